#include <duofrac/mesh/shape.h>

#include <deal.II/base/quadrature_lib.h>
#include <deal.II/fe/fe_values.h>

namespace duofrac
{
template <int dim>
Shape<dim> Shape<dim>::of(const typename dealii::Triangulation<dim>::cell_iterator &cell,
                          const dealii::FiniteElement<dim> &fe)
{
  const auto flags = dealii::update_values | dealii::update_gradients | dealii::update_JxW_values;
  dealii::FEValues<dim> gauss(fe, dealii::QGauss<dim>(2), flags);
  dealii::FEValues<dim> corners(fe, dealii::QTrapezoid<dim>(), flags);
  gauss.reinit(cell);
  corners.reinit(cell);

  Shape<dim> shape;
  for (unsigned int q = 0; q < n_corners<dim>; ++q) {
    for (unsigned int d = 0; d < dim; ++d)
      shape.edges[d] += (cell->vertex(q | 1 << d) - cell->vertex(q & ~(1 << d))) / n_corners<dim>;
    shape.weights[q] = gauss.JxW(q);
    shape.corner_weights[q] = corners.JxW(q);
    for (unsigned int i = 0; i < n_corners<dim>; ++i) {
      shape.values[q][i] = gauss.shape_value(i, q);
      shape.gradients[q][i] = gauss.shape_grad(i, q);
      shape.corner_gradients[q][i] = corners.shape_grad(i, q);
    }
  }
  for (unsigned int q = 0; q < n_corners<dim>; ++q)
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      shape.mean_gradients[i] += shape.gradients[q][i] / n_corners<dim>;
  return shape;
}

template struct Shape<2>;
template struct Shape<3>;
} // namespace duofrac
