#include <duofrac/fields/weak_forms.h>
#include <duofrac/flow/channel_flow.h>
#include <duofrac/flow/flow_drive.h>

namespace duofrac
{
template <int dim>
ChannelFlow<dim>::ChannelFlow(const Parameters &parameters, const CellFields<dim> &cell,
                              const PerCorner<dim> &volumes, const double old_fluid,
                              const double time_step)
    : parameters(parameters),
      cell(cell),
      time_step(time_step),
      channel(cell.model.channel(cell)),
      areas(channel.areas),
      aperture(channel.in_situ_aperture + sum(volumes) / sum(areas)),
      for_drag(mean_for_drag(volumes)),
      over_step(mean_over_step(old_fluid)),
      conductivity(cell.medium.rock, parameters.fluid, channel.floor,
                   parameters.phase_field.length_scale, for_drag.value, over_step.value)
{
}

/// For a linear w, the mean of 1 / w^2 is 1 / (1 - x) over the squared mean of w, where x is three
/// times the relative variance. Its series is cut where it matches the Gauss rule in a tip's cell.
template <int dim>
typename ChannelFlow<dim>::Mean ChannelFlow<dim>::mean_for_drag(const PerCorner<dim> &volumes) const
{
  Mean mean;
  if (parameters.crack_flow.conductivity == parameters::CrackFlow::Conductivity::published ||
      aperture <= 0)
    return mean;
  PerCorner<dim> excess{};
  double x = 0;
  for (unsigned int q = 0; q < n_corners<dim> && channel.has_profile; ++q)
    if (areas[q] > 0) {
      excess[q] = (channel.in_situ_aperture + volumes[q] / areas[q]) / aperture - 1;
      x += 3 * areas[q] / sum(areas) * excess[q] * excess[q];
    }
  const double series = 1 + x + x * x;
  mean.value = aperture / std::sqrt(series);
  for (unsigned int q = 0; q < n_corners<dim>; ++q)
    mean.slopes[q] =
        (1 - (1 + 2 * x) * (3 * excess[q] - x) / series) / (std::sqrt(series) * sum(areas));
  return mean;
}

/// A crack that closes has no front, and neither has a band that opens as a whole.
template <int dim>
typename ChannelFlow<dim>::Mean ChannelFlow<dim>::mean_over_step(const double old_fluid) const
{
  const double old_aperture = channel.in_situ_aperture + old_fluid / sum(areas);
  const double lag = cell.facet() && old_aperture < aperture ? 0.5 : 0;
  Mean mean{aperture + lag * (old_aperture - aperture)};
  mean.slopes.fill((1 - lag) / sum(areas));
  return mean;
}

template <int dim>
PerCorner<dim> ChannelFlow<dim>::outflow() const
{
  const Shape<dim> &shape = cell.shape;
  PerCorner<dim> volumes{};
  for (unsigned int q = 0; q < n_corners<dim>; ++q) {
    const Tensor<1, dim> gradient = flow_drive(parameters, cell, q).gradient;
    const Tensor<1, dim> flow = conductivity.backflow(channel.conduction[q], gradient).value;
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      volumes[i] += shape.corner_weights[q] * time_step * (flow * shape.corner_gradients[q][i]);
  }
  return volumes;
}

template <int dim>
PerCorner<dim, PerCorner<dim>> ChannelFlow<dim>::add_jacobian(const Linearization linearization,
                                                              CellMatrix<dim> &by_pressure) const
{
  const Shape<dim> &shape = cell.shape;
  PerCorner<dim> by_aperture{}, by_thickness{};
  for (unsigned int q = 0; q < n_corners<dim>; ++q) {
    const auto &gradients = shape.corner_gradients[q];
    const double weight = shape.corner_weights[q] * time_step;
    const auto [gradient, slope, upstream] = flow_drive(parameters, cell, q);
    const auto law = conductivity.backflow(channel.conduction[q], gradient);
    weak_form::add_diffusion<dim>(gradients, weight * law.by_gradient, by_pressure);
    for (unsigned int i = 0; i < n_corners<dim>; ++i) {
      by_pressure(i, upstream) += weight * (gradients[i] * (law.by_gradient * slope));
      by_aperture[i] += weight * (gradients[i] * law.by_aperture);
      by_thickness[i] += weight * (gradients[i] * law.by_thickness);
    }
  }

  // A front is steep where the pressure falls, over one cell, by more than a hundredth of the
  // stress that its opening has relieved.
  const double relief = cell.elasticity.constrained_modulus() *
                        (aperture - channel.in_situ_aperture) / parameters.domain.finest_cell_size;
  const bool omits_feedback =
      linearization == Linearization::monotone &&
      100 * (greatest(cell.crack_pressure) - least(cell.crack_pressure)) > relief;
  PerCorner<dim, PerCorner<dim>> by_volume;
  for (unsigned int i = 0; i < n_corners<dim>; ++i) {
    double inflow = 0; // for a unit of opening, which stores areas[i]
    for (unsigned int q = 0; q < n_corners<dim>; ++q) {
      by_volume[q][i] = by_aperture[i] * for_drag.slopes[q] + by_thickness[i] * over_step.slopes[q];
      inflow -= by_volume[q][i] * areas[q];
    }
    for (unsigned int q = 0; q < n_corners<dim> && omits_feedback && inflow > areas[i]; ++q)
      by_volume[q][i] *= areas[i] / inflow;
  }
  return by_volume;
}

/// A pressure that varies over the length d opens the crack by 4 d / E'. The length that matters is
/// the one over which flow evens out the pressure within a step, if the crack is that long; its
/// length follows from its opening. Partly damaged rock resists with its own stiffness too.
template <int dim>
double ChannelFlow<dim>::opening_compliance(const unsigned int q, const double openness) const
{
  const Rock<dim> &rock = cell.medium.rock;
  const double modulus = rock.elasticity.plane_strain_modulus();
  const double h = parameters.domain.finest_cell_size;
  const double fluidity = conductivity.fluidity(flow_drive(parameters, cell, q).gradient.norm());
  const double flow_length = aperture * std::cbrt(modulus * time_step * fluidity / 48);
  const double crack_length = 2 * std::pow(aperture / rock.tip_opening_factor(), 2);
  const double length = std::max(std::min(flow_length, crack_length), h / 2);
  const double loss = cell.model.loss(cell, q) * openness;
  return areas[q] * loss * loss /
         ((1 - loss) * cell.elasticity.constrained_modulus() / h + modulus / (4 * length));
}

template class ChannelFlow<2>;
template class ChannelFlow<3>;
} // namespace duofrac
