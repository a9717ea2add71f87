#include <duofrac/fields/weak_forms.h>
#include <duofrac/flow/flow_drive.h>
#include <duofrac/flow/published_flow.h>

namespace duofrac::published_flow
{
template <int dim>
void add_jacobian(const Parameters &parameters, const CellFields<dim> &cell,
                  const Element<dim> &element, const double time_step,
                  const Linearization linearization, BlockMatrix &jacobian)
{
  const Shape<dim> &shape = cell.shape;
  CellMatrix<dim, 1, dim> flow_by_u;
  CellMatrix<dim> flow;
  for (unsigned int q = 0; q < n_corners<dim>; ++q) {
    const published::Conductivity<dim> law = conductivity(parameters, cell, q);
    const auto &gradients = shape.corner_gradients[q];
    const double weight = shape.corner_weights[q] * time_step;
    const auto [gradient, slope, upstream] = flow_drive(parameters, cell, q);
    weak_form::add_diffusion<dim>(gradients, weight * law.mobility(), flow);
    for (unsigned int i = 0; i < n_corners<dim>; ++i) {
      flow(i, upstream) += weight * (gradients[i] * law.mobility() * slope);
      const SymmetricTensor<2, dim> change = law.derivative(gradients[i], gradient);
      PerCorner<dim> test{};
      test[i] = weight;
      if (linearization == Linearization::monotone && weight * trace(change) < 0)
        test[i] = std::min(weight, -shape.weights[q] * shape.values[q][i] / trace(change));
      weak_form::add_dilation(shape, q, change, test, flow_by_u);
    }
  }
  flow_by_u.add_to(jacobian, block::crack_pressure, block::displacement, element);
  flow.add_to(jacobian, block::crack_pressure, block::crack_pressure, element);
}

template void add_jacobian(const Parameters &, const CellFields<2> &, const Element<2> &, double,
                           Linearization, BlockMatrix &);
template void add_jacobian(const Parameters &, const CellFields<3> &, const Element<3> &, double,
                           Linearization, BlockMatrix &);
} // namespace duofrac::published_flow
