#include <duofrac/base/errors.h>
#include <duofrac/checkpoints/migration.h>
#include <duofrac/checkpoints/stored_cells.h>
#include <duofrac/checkpoints/stored_mesh.h>

#include <boost/crc.hpp>

#include <cmath>
#include <cstdint>
#include <map>
#include <optional>

namespace duofrac
{
namespace
{
template <int dim>
CellKey key_of(typename Mesh<dim>::Cell cell)
{
  CellKey key{0, static_cast<std::uint32_t>(cell->level()), 0};
  for (; cell->level() > 0; cell = cell->parent()) {
    const std::uint64_t child = cell->parent()->child_iterator_to_index(cell);
    key.path |= child << (64 - dim * cell->level());
  }
  key.coarse_cell = cell->index();
  return key;
}

/// Of the corners and the face names. Rounded off any round number, so that all compilers agree.
template <int dim>
double coarse_mesh_checksum(const Mesh<dim> &mesh)
{
  boost::crc_32_type crc;
  const auto add = [&](const std::int64_t number) { crc.process_bytes(&number, sizeof(number)); };
  for (const auto &cell : mesh.triangulation().cell_iterators_on_level(0)) {
    for (const unsigned int i : cell->vertex_indices())
      for (unsigned int d = 0; d < dim; ++d)
        add(std::llround(1024 * cell->vertex(i)[d] / mesh.finest_cell_size() + 0.123));
    for (const unsigned int f : cell->face_indices())
      if (cell->at_boundary(f))
        add(cell->face(f)->boundary_id());
  }
  return crc.checksum();
}

template <int dim>
double checksum_of_materials(const Mesh<dim> &mesh)
{
  boost::crc_32_type crc;
  for (const auto &cell : mesh.triangulation().cell_iterators_on_level(0)) {
    const std::int64_t id = cell->material_id();
    crc.process_bytes(&id, sizeof(id));
  }
  return crc.checksum();
}

/// Turns the coarse cells as the checkpoint has them.
template <int dim>
void match_coarse_mesh(const Checkpoint &checkpoint, Mesh<dim> &mesh)
{
  const Manifest &manifest = checkpoint.manifest;
  mesh.turn_cells(static_cast<unsigned int>(manifest.number("reversed axes")));
  const bool has_other_materials =
      !manifest.text("materials checksum").empty() &&
      manifest.number("materials checksum") != checksum_of_materials(mesh);
  on_every_rank(mesh.communicator(), [&] {
    if (manifest.number("coarse mesh checksum") != coarse_mesh_checksum(mesh) ||
        has_other_materials)
      throw InputError("Domain: the coarse mesh is not that of " + checkpoint.folder.string() +
                       ". Restore the mesh, or start anew with Checkpoints/Resume = false.");
  });
}

/// Returns whether any rank has a cell to refine.
template <int dim>
bool flag_stored_parents(const StoredCells &stored, Mesh<dim> &mesh)
{
  bool refines = false;
  on_every_rank(mesh.communicator(), [&] {
    for (const auto &cell : mesh.triangulation().active_cell_iterators())
      if (cell->is_locally_owned() && stored.is_refined(key_of<dim>(cell))) {
        cell->set_refine_flag();
        refines = true;
      }
  });
  return MPI::logical_or(refines, mesh.communicator());
}
} // namespace

template <int dim>
MeshStore<dim>::MeshStore(const Mesh<dim> &mesh)
    : mesh(mesh),
      coarse_checksum(coarse_mesh_checksum(mesh)),
      material_checksum(checksum_of_materials(mesh))
{
}

template <int dim>
void MeshStore<dim>::list_cells()
{
  // The ranks follow one another along p4est's curve, so each lists its cells along it too.
  const auto &coarse_cells = mesh.triangulation().get_p4est_tree_to_coarse_cell_permutation();
  const auto trees = dealii::Utilities::invert_permutation(coarse_cells);
  std::map<std::pair<std::uint64_t, std::uint64_t>, std::pair<CellKey, const Element<dim> *>>
      along_curve;
  for (const Element<dim> &element : mesh.elements()) {
    const CellKey key = key_of<dim>(element.cell);
    along_curve[{trees[key.coarse_cell], key.path}] = {key, &element};
  }
  keys.clear();
  elements.clear();
  for (const auto &[place, cell] : along_curve) {
    append_bytes(cell.first, keys);
    elements.push_back(cell.second);
  }
}

template <int dim>
const std::vector<const Element<dim> *> &MeshStore<dim>::store(CheckpointData &data)
{
  if (std::exchange(revision, mesh.revision()) != mesh.revision())
    list_cells();
  data.manifest.set_number("coarse mesh checksum", coarse_checksum);
  data.manifest.set_number("materials checksum", material_checksum);
  data.manifest.set_number("reversed axes", mesh.reversed_axes());
  data.manifest.set_numbers("anchor centre", mesh.anchor().centre);
  data.manifest.set_numbers("anchor normal", mesh.anchor().normal);
  data.manifest.set_number("anchor radius", mesh.anchor().radius);
  data.arrays["cells"] = keys;
  return elements;
}

template <int dim>
std::vector<std::size_t> restore_mesh(const Checkpoint &checkpoint, Mesh<dim> &mesh)
{
  match_coarse_mesh(checkpoint, mesh);
  std::optional<StoredCells> stored;
  on_every_rank(mesh.communicator(), [&] { stored.emplace(checkpoint.array_file("cells")); });
  while (flag_stored_parents(*stored, mesh))
    mesh.triangulation().execute_coarsening_and_refinement();
  mesh.update();

  std::vector<std::size_t> places;
  for (const Element<dim> &element : mesh.elements())
    places.push_back(stored->find(key_of<dim>(element.cell)));
  return places;
}

void restore_anchor(const Checkpoint &checkpoint, Parameters &parameters)
{
  const Manifest &manifest = checkpoint.manifest;
  if (auto &cracks = parameters.initial_cracks; !cracks.listed.empty()) {
    if (manifest.numbers("anchor centre").size() != parameters.dimension)
      cracks.anchor = migration::anchor(cracks);
    else
      cracks.anchor = {manifest.numbers("anchor centre"), manifest.numbers("anchor normal"),
                       manifest.number("anchor radius")};
  }
  for (Parameters &period : parameters.earlier)
    restore_anchor(checkpoint, period);
}

void check_mesh_file(const Checkpoint &checkpoint, const Parameters &p, MPI_Comm communicator)
{
  const auto check = [&](auto &&mesh) { match_coarse_mesh(checkpoint, mesh); };
  if (p.dimension == 2)
    check(Mesh<2>(communicator, p.domain, p.initial_cracks));
  else
    check(Mesh<3>(communicator, p.domain, p.initial_cracks));
}

template class MeshStore<2>;
template class MeshStore<3>;
template std::vector<std::size_t> restore_mesh(const Checkpoint &, Mesh<2> &);
template std::vector<std::size_t> restore_mesh(const Checkpoint &, Mesh<3> &);
} // namespace duofrac
