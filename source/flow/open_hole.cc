#include <duofrac/base/errors.h>
#include <duofrac/flow/open_hole.h>
#include <duofrac/mesh/boundary_faces.h>

namespace duofrac
{
template <int dim>
OpenHole<dim>::OpenHole(const Medium<dim> &medium, const Wells<dim> &wells)
    : medium(medium), wells(wells)
{
  const Parameters &p = medium.parameters;
  const std::vector<parameters::Face> &faces = p.boundaries.well;
  if (faces.empty())
    return;
  const auto is_wall = [&](const parameters::Face id) {
    return std::count(faces.begin(), faces.end(), id) > 0;
  };
  const auto add_piece = [&](const Element<dim> &element, parameters::Face, const auto &values) {
    Piece &piece = pieces.emplace_back(Piece{&element, {}, {}});
    for (const unsigned int q : values.quadrature_point_indices()) {
      const Point<dim> &x = values.quadrature_point(q);
      const Tensor<1, dim> area = values.JxW(q) * values.normal_vector(q);
      const double head = follows_well() ? wells.head_at(x) : 0;
      const Tensor<1, dim> force =
          -head * area - p.in_situ.stress(x, element.cell->material_id()) * area;
      for (unsigned int i = 0; i < n_corners<dim>; ++i) {
        piece.area[i] += values.shape_value(i, q) * area;
        piece.at_rest[i] += values.shape_value(i, q) * force;
      }
    }
  };
  on_every_rank(medium.mesh.communicator(),
                [&] { for_each_boundary_face(medium.mesh, is_wall, add_piece); });
}

template <int dim>
bool OpenHole<dim>::follows_well() const
{
  return !medium.parameters.boundaries.well.empty() && !medium.parameters.injection.pressure;
}

template <int dim>
void OpenHole<dim>::add_residual(const State<dim> &state, Vector &residual) const
{
  if (medium.parameters.boundaries.well.empty())
    return;
  const double pressure = follows_well()
                              ? wells.pressure_of_first(state).value
                              : medium.parameters.injection.pressure->at_time(state.time);
  for (const Piece &piece : pieces) {
    PerCorner<dim, Tensor<1, dim>> resistance;
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      resistance[i] = pressure * piece.area[i] - piece.at_rest[i];
    piece.element->add(resistance, residual);
  }
}

template <int dim>
void OpenHole<dim>::add_jacobian(const State<dim> &state, BlockMatrix &jacobian) const
{
  if (!follows_well())
    return;
  const std::vector<double> slopes = wells.pressure_of_first(state).slopes;
  for (const Piece &piece : pieces) {
    const Element<dim> &element = *piece.element;
    for (unsigned int j = 0; j < n_corners<dim>; ++j) {
      PerCorner<dim> unit{};
      unit[j] = 1;
      const PerCorner<dim> weights = element.at_corners(unit);
      const auto area =
          std::inner_product(weights.begin(), weights.end(), piece.area.begin(), Tensor<1, dim>());
      for (unsigned int d = 0; d < dim; ++d)
        for (unsigned int k = 0; k < slopes.size(); ++k)
          jacobian.add({block::displacement, dim * element.nodes[j] + d, k, area[d] * slopes[k]});
    }
  }
}

template class OpenHole<2>;
template class OpenHole<3>;
} // namespace duofrac
