#include <duofrac/fields/weak_forms.h>
#include <duofrac/flow/channel_flow.h>
#include <duofrac/flow/flow_drive.h>
#include <duofrac/flow/published_flow.h>

namespace duofrac
{
namespace
{
/// A cell without a facet counts as one of a row.
template <int dim>
PerCorner<dim> channel_areas(const CellFields<dim> &cell, const double h)
{
  if (cell.facet())
    return cell.facet()->areas;
  PerCorner<dim> areas = cell.shape.weights;
  for (double &area : areas)
    area /= h;
  return areas;
}
} // namespace

template <int dim>
ChannelFlow<dim>::ChannelFlow(const Parameters &parameters, const CellFields<dim> &cell,
                              const double volume, const double old_fluid, const double time_step)
    : parameters(parameters),
      cell(cell),
      time_step(time_step),
      uses_published_law(parameters.crack_flow.conductivity ==
                         parameters::CrackFlow::Conductivity::published),
      areas(channel_areas(cell, parameters.domain.finest_cell_size)),
      aperture(volume / sum(areas)),
      conductivity(cell.medium.rock, parameters.fluid, parameters.crack_flow.floor,
                   parameters.phase_field.length_scale, uses_published_law ? 0 : aperture,
                   cell.opens_on_ridge && [] { static const bool m = knob("MEAN", 1); return m; }() ? old_fluid / sum(areas) : aperture)
{
}

template <int dim>
SymmetricTensor<2, dim> ChannelFlow<dim>::conduction(const unsigned int corner) const
{
  if (!cell.facet())
    return identity<dim>() / parameters.domain.finest_cell_size;
  const SymmetricTensor<2, dim> &first = cell.facet()->conduction[corner];
  return cell.is_junction() ? first + cell.facets[1].conduction[corner] : first;
}

template <int dim>
PerCorner<dim> ChannelFlow<dim>::outflow() const
{
  const Shape<dim> &shape = cell.shape;
  PerCorner<dim> volumes{};
  for (unsigned int q = 0; q < n_corners<dim>; ++q) {
    const Tensor<1, dim> gradient = flow_drive(parameters, cell, q).gradient;
    Tensor<1, dim> flow =
        conductivity.backflow(conduction(q), shape.value(q, cell.phase_field), gradient).value;
    if (uses_published_law)
      flow += published_flow::conductivity(parameters, cell, q).mobility() * gradient;
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      volumes[i] += shape.corner_weights[q] * time_step * (flow * shape.corner_gradients[q][i]);
  }
  return volumes;
}

template <int dim>
PerCorner<dim> ChannelFlow<dim>::add_jacobian(const Linearization linearization,
                                              CellMatrix<dim> &by_pressure) const
{
  const Shape<dim> &shape = cell.shape;
  PerCorner<dim> by_volume{};
  for (unsigned int q = 0; q < n_corners<dim>; ++q) {
    const auto &gradients = shape.corner_gradients[q];
    const double weight = shape.corner_weights[q] * time_step;
    const auto [gradient, slope, upstream] = flow_drive(parameters, cell, q);
    const auto law = conductivity.backflow(conduction(q), shape.value(q, cell.phase_field), gradient);
    weak_form::add_diffusion<dim>(gradients, weight * law.by_gradient, by_pressure);
    for (unsigned int i = 0; i < n_corners<dim>; ++i) {
      by_pressure(i, upstream) += weight * (gradients[i] * (law.by_gradient * slope));
      by_volume[i] += weight * (gradients[i] * law.by_aperture) / sum(areas);
    }
  }

  // A front is steep where the pressure falls, over one cell, by more than a hundredth of the stress
  // that its opening has relieved.
  const double relief = cell.medium.rock.elasticity.constrained_modulus() * aperture /
                        parameters.domain.finest_cell_size;
  static const double steep = knob("STEEP", 100);
  if (linearization == Linearization::monotone &&
      steep * (greatest(cell.crack_pressure) - least(cell.crack_pressure)) > relief)
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      by_volume[i] = std::max(by_volume[i], -areas[i] / sum(areas));
  return by_volume;
}

/// A pressure that varies over the length d opens the crack by 4 d / E'. The length that matters is
/// the one over which flow evens out the pressure within a step, if the crack is that long; its
/// length follows from its opening. Partly damaged rock resists with its own stiffness too.
template <int dim>
double ChannelFlow<dim>::opening_compliance(const unsigned int q) const
{
  const Rock<dim> &rock = cell.medium.rock;
  const double modulus = rock.elasticity.plane_strain_modulus();
  const double h = parameters.domain.finest_cell_size;
  const double fluidity = conductivity.fluidity(flow_drive(parameters, cell, q).gradient.norm());
  const double flow_length = aperture * std::cbrt(modulus * time_step * fluidity / 48);
  const double crack_length = 2 * std::pow(aperture / rock.tip_opening_factor(), 2);
  const double length = std::max(std::min(flow_length, crack_length), h / 2);
  const double loss = stiffness_loss(cell.shape.value(q, cell.phase_field));
  return areas[q] * loss * loss /
         ((1 - loss) * rock.elasticity.constrained_modulus() / h + modulus / (4 * length));
}

template class ChannelFlow<2>;
template class ChannelFlow<3>;
} // namespace duofrac
