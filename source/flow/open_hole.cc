#include <duofrac/base/errors.h>
#include <duofrac/flow/open_hole.h>

#include <deal.II/base/quadrature_lib.h>
#include <deal.II/fe/fe_values.h>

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
  dealii::FEFaceValues<dim> values(medium.mesh.dof_handler().get_fe(), dealii::QGauss<dim - 1>(2),
                                   dealii::update_values | dealii::update_JxW_values |
                                       dealii::update_quadrature_points |
                                       dealii::update_normal_vectors);
  const auto add_piece = [&](const Element<dim> &element) {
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
  on_every_rank(medium.mesh.communicator(), [&] {
    for (const Element<dim> &element : medium.mesh.elements())
      for (const unsigned int f : element.cell->face_indices())
        if (std::count(faces.begin(), faces.end(), element.cell->face(f)->boundary_id()) > 0) {
          values.reinit(element.cell, f);
          add_piece(element);
        }
  });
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
