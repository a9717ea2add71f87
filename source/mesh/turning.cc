#include <duofrac/mesh/turning.h>

#include <deal.II/grid/grid_tools.h>

#include <bitset>

namespace duofrac
{
unsigned int axes_to_reverse(const parameters::Domain &domain,
                             const parameters::InitialCracks &initial)
{
  if (domain.mesh_file || domain.lower_corner.size() != 3 || initial.pieces.empty())
    return 0;
  const auto &crack = initial.anchor;
  std::bitset<3> corner;
  for (unsigned int d = 0; d < 3; ++d) {
    corner[d] = domain.upper_corner[d] - crack.centre[d] < crack.radius;
    if (!corner[d] && crack.centre[d] - domain.lower_corner[d] >= crack.radius)
      return 0;
  }
  // Corners 3 and 4 are in the middle. Reversing one axis or three would turn a cell inside out.
  return corner.to_ulong() ^ (corner.count() % 2 == 0 ? 3 : 4);
}

template <int dim>
void reverse_axes(dealii::Triangulation<dim> &triangulation, const unsigned int axes)
{
  auto [vertices, cells, faces] = dealii::GridTools::get_coarse_mesh_description(triangulation);
  for (dealii::CellData<dim> &cell : cells)
    for (unsigned int i = 0; i < cell.vertices.size(); ++i)
      if (i < (i ^ axes))
        std::swap(cell.vertices[i], cell.vertices[i ^ axes]);

  std::map<dealii::types::manifold_id, std::unique_ptr<dealii::Manifold<dim>>> manifolds;
  for (const auto id : triangulation.get_manifold_ids())
    if (id != dealii::numbers::flat_manifold_id)
      manifolds[id] = triangulation.get_manifold(id).clone();
  triangulation.clear();
  triangulation.create_triangulation(vertices, cells, faces);
  for (const auto &[id, manifold] : manifolds)
    triangulation.set_manifold(id, *manifold);
}

template void reverse_axes(dealii::Triangulation<2> &, unsigned int);
template void reverse_axes(dealii::Triangulation<3> &, unsigned int);
} // namespace duofrac
