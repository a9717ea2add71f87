#include <duofrac/band/band_model.h>
#include <duofrac/checkpoints/mapped_array.h>
#include <duofrac/checkpoints/migration.h>
#include <duofrac/checkpoints/stored_case.h>
#include <duofrac/growth/crack_colours.h>
#include <duofrac/physics/initial_state.h>
#include <duofrac/stepping/step_control.h>

namespace duofrac::migration
{
namespace
{
/// Format 1 has two facets for each cell, as rows of labels. Each listed piece was a crack of its
/// own, and only the first facet of a cell had a slip.
template <int dim>
void read_facets_of_format_1(const Checkpoint &checkpoint, const Medium<dim> &medium,
                             const std::vector<std::size_t> &places, Ridge<dim> &ridge)
{
  std::map<std::string, MappedArray<PerCorner<dim>>> arrays;
  const auto read = [&](const std::string &name, const Element<dim> &element) {
    const std::filesystem::path file = checkpoint.array_file("facet_" + name);
    if (arrays.count(name) == 0 && !std::filesystem::exists(file))
      return PerCorner<dim>{};
    return arrays.try_emplace(name, file).first->second[places[element.index]];
  };
  const parameters::InitialCracks &initial = medium.parameters.initial_cracks;

  for (const Element<dim> &element : medium.mesh.elements())
    for (const unsigned int k : {0, 1}) {
      const PerCorner<dim> label = read("labels_" + std::to_string(k + 1), element);
      if (label[0] == 0)
        continue;
      const auto listed = static_cast<unsigned int>(label[0] - 1);
      const PerCorner<dim> contact = read("contact", element);
      FacetRecord<dim> record;
      record.crack = listed < initial.listed.size()
                         ? initial.listed[listed].crack
                         : listed - initial.listed.size() + initial.pieces.size();
      record.levels = read("levels_" + std::to_string(k + 1), element);
      record.broken = label[1];
      record.is_fixed = label[2] != 0;
      record.has_parted = label[3] != 0;
      record.has_moved = contact[2 * k] != 0;
      record.is_natural = contact[2 * k + 1] != 0;
      for (unsigned int d = 0; d < dim && k == 0; ++d) {
        const PerCorner<dim> rest = read(std::string("rest_") + "xyz"[d], element);
        for (unsigned int q = 0; q < n_corners<dim>; ++q)
          record.rest[q][d] = rest[q];
      }
      if (const auto facet = Facet<dim>::restore(element, record, medium.mirrors))
        ridge.on(element).push_back(*facet);
    }
}

/// A typed facet was fixed and wholly broken from the start, which no grown one ever is. Where
/// pieces are now one crack, a cell keeps one facet of it, and the tips at their joint go.
template <int dim>
void assign_pieces(const Medium<dim> &medium, Ridge<dim> &ridge)
{
  const auto &pieces = medium.parameters.initial_cracks.pieces;
  unsigned int n_cracks = pieces.size();
  for (const Element<dim> &element : medium.mesh.elements()) {
    const parameters::Coordinates centre = to_coordinates(element.cell->center());
    std::vector<Facet<dim>> kept;
    for (Facet<dim> facet : ridge.on(element)) {
      n_cracks = std::max(n_cracks, facet.crack + 1);
      double least_distance = element.cell->diameter();
      for (const unsigned int k : medium.typed_cracks.pieces_near(element))
        if (const double distance = pieces[k].distance(centre);
            (facet.broken == 1 || facet.is_natural) && pieces[k].crack == facet.crack &&
            pieces[k].contact.is_natural() == facet.is_natural && distance < least_distance)
          std::tie(least_distance, facet.piece) = std::pair(distance, k);
      facet.is_precut = facet.is_typed();
      facet.is_natural &= facet.is_typed();
      if (kept.empty() || kept[0].crack != facet.crack)
        kept.push_back(facet);
      else if (facet.is_fixed && !kept[0].is_fixed)
        kept[0] = facet;
    }
    ridge.on(element) = kept;
  }
  ridge.colours.assign(MPI::max(n_cracks, medium.mesh.communicator()), 0);
}
} // namespace

void complete(Checkpoint &checkpoint)
{
  StoredCase stored(checkpoint.manifest);

  // An entry that is newer than the checkpoint was at its default.
  for (const Entry &entry : Parameters::default_entries())
    stored.values.try_emplace(entry.path(), StoredCase::Value{entry.text, ""});

  // Up to commit fa17b84, a checkpoint noted that the case had changed, but not how.
  if (stored.history.problem_has_changed && stored.history.periods.empty())
    stored.history.is_incomplete = true;

  stored.write(checkpoint.manifest);

  // Up to that commit too, all steps were as long as the last, unless they failed.
  if (Manifest &manifest = checkpoint.manifest; manifest.numbers("pace").empty()) {
    const double time = checkpoint.time(), step = manifest.number("last step");
    const StepControl::Pace pace{
        time, time, 0, time, step > 0 ? step : time, manifest.number("tip advance"), step};
    manifest.set_numbers("pace", pace.to_numbers());
  }

  // No crack vented in commit 934579e. A run that went on from there has nan in those rows.
  for (Row &row : checkpoint.statistics)
    row.add("vented_volume", 0);
}

template <int dim>
void complete(const Checkpoint &checkpoint, const Parameters &parameters, const Mesh<dim> &mesh,
              const std::vector<std::size_t> &places, State<dim> &state)
{
  if (checkpoint.manifest.number("format") > 1)
    return;
  const Medium<dim> medium(parameters, mesh);
  if (MPI::logical_or(std::filesystem::exists(checkpoint.array_file("facet_labels_1")),
                      mesh.communicator())) {
    on_every_rank(mesh.communicator(),
                  [&] { read_facets_of_format_1(checkpoint, medium, places, state.ridge); });
    assign_pieces(medium, state.ridge);
  } else { // commit 934579e knew a crack by its phase field alone
    lay_initial_cracks(medium, cracks_at_start(parameters), state.ridge);
    BandModel<dim>(medium).trace(state);
  }

  // All cracks shared one phase field. Each takes the part around it.
  crack_colours::update(medium, state);
}

template void complete(const Checkpoint &, const Parameters &, const Mesh<2> &,
                       const std::vector<std::size_t> &, State<2> &);
template void complete(const Checkpoint &, const Parameters &, const Mesh<3> &,
                       const std::vector<std::size_t> &, State<3> &);
} // namespace duofrac::migration
