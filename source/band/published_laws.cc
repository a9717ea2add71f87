#include <duofrac/band/published_laws.h>
#include <duofrac/fields/weak_forms.h>
#include <duofrac/flow/flow_drive.h>

namespace duofrac::published_laws
{
namespace
{
bool conduct(const Parameters &parameters)
{
  return parameters.crack_flow.conductivity == parameters::CrackFlow::Conductivity::published;
}

template <int dim>
published::Conductivity<dim> conductivity(const Parameters &parameters, const CellFields<dim> &cell,
                                          const unsigned int q)
{
  return {cell.total_strain(q), parameters.domain.finest_cell_size, parameters.fluid.consistency};
}
} // namespace

template <int dim>
void add_flow(const Parameters &parameters, const CellFields<dim> &cell, const double time_step,
              Vector &residual)
{
  if (!conduct(parameters))
    return;
  const Shape<dim> &shape = cell.shape;
  PerCorner<dim> volumes{};
  for (unsigned int q = 0; q < n_corners<dim>; ++q) {
    const Tensor<1, dim> flow =
        conductivity(parameters, cell, q).mobility() * flow_drive(parameters, cell, q).gradient;
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      volumes[i] += shape.corner_weights[q] * time_step * (flow * shape.corner_gradients[q][i]);
  }
  cell.state.flow_element(cell.element).add(volumes, residual);
}

template <int dim>
void add_jacobian(const Parameters &parameters, const CellFields<dim> &cell, const double time_step,
                  const Linearization linearization, BlockMatrix &jacobian)
{
  if (!conduct(parameters))
    return;
  const Element<dim> &in_crack = cell.state.flow_element(cell.element);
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
  flow_by_u.add_to(jacobian, block::crack_pressure, block::displacement, in_crack, cell.element);
  flow.add_to(jacobian, block::crack_pressure, block::crack_pressure, in_crack);
}

template void add_flow(const Parameters &, const CellFields<2> &, double, Vector &);
template void add_flow(const Parameters &, const CellFields<3> &, double, Vector &);
template void add_jacobian(const Parameters &, const CellFields<2> &, double, Linearization,
                           BlockMatrix &);
template void add_jacobian(const Parameters &, const CellFields<3> &, double, Linearization,
                           BlockMatrix &);
} // namespace duofrac::published_laws
