#include <duofrac/mesh/distance.h>
#include <duofrac/mesh/grading.h>
#include <duofrac/mesh/refinement.h>

namespace duofrac
{
namespace
{
/// For cells of about one size, whether each is too large for its distance from the seeds.
template <int dim>
std::vector<bool> find_too_near(const std::vector<typename Mesh<dim>::Cell> &cells,
                                const Mesh<dim> &mesh, const std::vector<Point<dim>> &seeds,
                                const Grading &grading)
{
  std::vector<Point<dim>> centres;
  double largest = 0;
  for (const auto &cell : cells) {
    centres.push_back(cell->center());
    largest = std::max(largest, Mesh<dim>::cell_size(cell));
  }
  largest = MPI::max(largest, mesh.communicator());
  std::vector<bool> too_coarse(cells.size(), false);
  if (mesh.is_finest(largest))
    return too_coarse;

  const double resolution = grading.h * std::exp2(std::floor(std::log2(largest / grading.h) - 1.6));
  const std::vector<double> distances =
      nearest_distances(centres, seeds, grading.clearance(largest),
                        resolution > grading.h ? resolution : 0, mesh.communicator());
  for (std::size_t i = 0; i < cells.size(); ++i)
    too_coarse[i] = distances[i] < grading.clearance(Mesh<dim>::cell_size(cells[i]));
  return too_coarse;
}

template <int dim>
bool overlaps(const typename Mesh<dim>::Cell &cell, const parameters::Coordinates &region)
{
  const auto [lower, upper] = cell->bounding_box().get_boundary_points();
  for (unsigned int d = 0; d < dim; ++d)
    if (upper[d] < region[d] || lower[d] > region[dim + d])
      return false;
  return true;
}

template <int dim>
struct Criteria
{
  /// For cells of about one size. Collective.
  std::vector<bool> find_too_coarse(const std::vector<typename Mesh<dim>::Cell> &cells) const
  {
    std::vector<bool> too_coarse = find_too_near(cells, mesh, seeds, grading);
    for (std::size_t i = 0; i < cells.size(); ++i) {
      const double size = Mesh<dim>::cell_size(cells[i]);
      const bool is_steep = resolution.field != nullptr &&
                            transfer.variation(*resolution.field, cells[i]) > resolution.variation;
      const bool is_in_region =
          std::any_of(regions.begin(), regions.end(),
                      [&](const auto &region) { return overlaps<dim>(cells[i], region); });
      too_coarse[i] = !mesh.is_finest(size) &&
                      (too_coarse[i] || is_steep || is_in_region || size > largest_size);
    }
    return too_coarse;
  }

  const Mesh<dim> &mesh;
  const std::vector<Point<dim>> &seeds;
  Grading grading;
  double largest_size;
  const std::vector<parameters::Coordinates> &regions;
  const Transfer<dim> &transfer;
  FieldResolution resolution;
};

/// Returns whether any cell of any rank is to be refined.
template <int dim>
bool set_flags(Mesh<dim> &mesh, const Criteria<dim> &criteria, const bool may_coarsen)
{
  // The cells to judge, the active ones and their parents if they may return, by octave of size.
  std::vector<std::vector<typename Mesh<dim>::Cell>> by_size;
  const auto judge = [&](const typename Mesh<dim>::Cell &cell) {
    const std::size_t octave =
        std::lround(std::log2(std::max(Mesh<dim>::cell_size(cell) / mesh.finest_cell_size(), 1.)));
    by_size.resize(std::max(by_size.size(), octave + 1));
    by_size[octave].push_back(cell);
  };
  for (const auto &cell : mesh.triangulation().active_cell_iterators()) {
    if (!cell->is_locally_owned())
      continue;
    judge(cell);
    if (may_coarsen && cell->level() > 0 && cell->parent()->child(0) == cell)
      judge(cell->parent());
  }
  by_size.resize(MPI::max<unsigned int>(by_size.size(), mesh.communicator()));

  bool refines = false;
  for (const auto &cells : by_size) {
    const auto too_coarse = criteria.find_too_coarse(cells);
    for (std::size_t i = 0; i < cells.size(); ++i)
      if (cells[i]->is_active() && too_coarse[i]) {
        cells[i]->set_refine_flag();
        refines = true;
      } else if (!cells[i]->is_active() && !too_coarse[i])
        for (const auto &child : cells[i]->child_iterators())
          if (child->is_active() && child->is_locally_owned())
            child->set_coarsen_flag();
  }
  return MPI::logical_or(refines, mesh.communicator());
}
} // namespace

template <int dim>
void refine_around(Mesh<dim> &mesh, const std::vector<Point<dim>> &seeds,
                   const parameters::Domain &domain, const typename Transfer<dim>::Fields &fields,
                   const FieldResolution resolution)
{
  const auto box = box_around(seeds, mesh.communicator());
  const Grading grading{mesh.finest_cell_size(), domain.grading, box ? longest_side(*box) : 0, dim};
  const double largest_size =
      1.501 * domain.largest_cell_size.value_or(std::numeric_limits<double>::infinity());

  Transfer<dim> transfer(mesh, fields);
  const Criteria<dim> criteria{mesh,     seeds,     grading, largest_size, domain.refined_regions,
                               transfer, resolution};
  set_flags(mesh, criteria, true);
  do
    transfer.execute_flags();
  while (set_flags(mesh, criteria, false));
  transfer.finish();
}

template void refine_around(Mesh<2> &, const std::vector<Point<2>> &, const parameters::Domain &,
                            const Transfer<2>::Fields &, FieldResolution);
template void refine_around(Mesh<3> &, const std::vector<Point<3>> &, const parameters::Domain &,
                            const Transfer<3>::Fields &, FieldResolution);
} // namespace duofrac
