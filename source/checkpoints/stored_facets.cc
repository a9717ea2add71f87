#include <duofrac/checkpoints/mapped_array.h>
#include <duofrac/checkpoints/stored_facets.h>

namespace duofrac
{
namespace
{
/// The names are part of the format: add to them, and change none.
template <int dim, typename Visitor>
void for_each_member(const Visitor &visit)
{
  using Record = FacetRecord<dim>;
  visit("facet_crack", &Record::crack);
  visit("facet_piece", &Record::piece);
  visit("facet_layer", &Record::layer);
  visit("facet_levels", &Record::levels);
  visit("facet_normal", &Record::given_normal);
  visit("facet_broken", &Record::broken);
  visit("facet_is_fixed", &Record::is_fixed);
  visit("facet_is_precut", &Record::is_precut);
  visit("facet_is_seed", &Record::is_seed);
  visit("facet_is_natural", &Record::is_natural);
  visit("facet_has_parted", &Record::has_parted);
  visit("facet_has_moved", &Record::has_moved);
  visit("facet_rest", &Record::rest);
  visit("facet_widest", &Record::widest);
}
} // namespace

template <int dim>
void store_facets(const Ridge<dim> &ridge, const std::vector<const Element<dim> *> &elements,
                  MPI_Comm communicator, CheckpointData &data)
{
  std::vector<FacetRecord<dim>> records;
  std::string &cells = data.arrays["facet_cell"];
  std::uint64_t place = sum_before(elements.size(), communicator);
  for (const Element<dim> *element : elements) {
    for (const Facet<dim> &facet : ridge.on(*element)) {
      records.push_back(facet.record(*element));
      append_bytes(place, cells);
    }
    ++place;
  }
  for_each_member<dim>([&](const char *name, const auto member) {
    std::string &bytes = data.arrays[name];
    for (const FacetRecord<dim> &record : records)
      append_bytes(record.*member, bytes);
  });
  data.manifest.set_numbers("crack colours", {ridge.colours.begin(), ridge.colours.end()});
}

template <int dim>
void restore_facets(const Checkpoint &checkpoint, const Mesh<dim> &mesh, const Mirrors &mirrors,
                    const std::vector<std::size_t> &places, Ridge<dim> &ridge)
{
  const std::vector<double> colours = checkpoint.manifest.numbers("crack colours");
  ridge.colours.assign(colours.begin(), colours.end());
  const std::filesystem::path file = checkpoint.array_file("facet_cell");
  if (!std::filesystem::exists(file) || std::filesystem::is_empty(file))
    return;

  const MappedArray<std::uint64_t> cells(file);
  std::vector<std::tuple<const Element<dim> *, std::size_t, FacetRecord<dim>>> found;
  for (const Element<dim> &element : mesh.elements())
    for (auto [cell, end] = std::equal_range(cells.begin(), cells.end(), places[element.index]);
         cell != end; ++cell)
      found.emplace_back(&element, cell - cells.begin(), FacetRecord<dim>());
  for_each_member<dim>([&](const char *name, const auto member) {
    const MappedArray<std::decay_t<decltype(FacetRecord<dim>().*member)>> values(
        checkpoint.array_file(name));
    for (auto &[element, place, record] : found)
      record.*member = values[place];
  });
  for (const auto &[element, place, record] : found)
    if (const auto facet = Facet<dim>::restore(*element, record, mirrors))
      ridge.on(*element).push_back(*facet);
}

template void store_facets(const Ridge<2> &, const std::vector<const Element<2> *> &, MPI_Comm,
                           CheckpointData &);
template void store_facets(const Ridge<3> &, const std::vector<const Element<3> *> &, MPI_Comm,
                           CheckpointData &);
template void restore_facets(const Checkpoint &, const Mesh<2> &, const Mirrors &,
                             const std::vector<std::size_t> &, Ridge<2> &);
template void restore_facets(const Checkpoint &, const Mesh<3> &, const Mirrors &,
                             const std::vector<std::size_t> &, Ridge<3> &);
} // namespace duofrac
