#include <duofrac/physics/band_cell.h>
#include <duofrac/flow/flow_drive.h>
#include <duofrac/flow/published_flow.h>
#include <duofrac/fields/weak_forms.h>

namespace duofrac
{
template <int dim>
BandCell<dim>::BandCell(const Medium<dim> &medium, const State<dim> &state,
                        const Element<dim> &element)
    : parameters(medium.parameters),
      element(element),
      shape(*element.shape),
      cell(medium, state, element),
      conductivity(cell.medium.rock, parameters.fluid, parameters.crack_flow.floor,
                   parameters.phase_field.length_scale, cell.frame),
      uses_published_law(parameters.crack_flow.conductivity ==
                         parameters::CrackFlow::Conductivity::published)
{
}

template <int dim>
double BandCell<dim>::pore_share() const
{
  return (cell.conducts ? 0 : 1) - cell.medium.rock.biot_coefficient;
}

template <int dim>
double BandCell<dim>::compression(const unsigned int q) const
{
  return 1 + parameters.fluid.compressibility * (shape.value(q, cell.crack_pressure) -
                                                 shape.value(q, cell.medium.initial_pore_pressure));
}

template <int dim>
double BandCell<dim>::conducting_content(const CrackResponse<dim> &response) const
{
  return uses_published_law ? 0 : response.content();
}

template <int dim>
typename CrackConductivity<dim>::Backflow
BandCell<dim>::backflow(const CrackResponse<dim> &response, const unsigned int q,
                        const Tensor<1, dim> &gradient) const
{
  return conductivity.backflow(conducting_content(response), shape.value(q, cell.phase_field),
                               gradient);
}

template <int dim>
double BandCell<dim>::mirror_stiffness(const unsigned int q) const
{
  return shape.weights[q] * cell.medium.rock.elasticity.mu *
         stiffness_loss(shape.value(q, cell.phase_field));
}

template <int dim>
void BandCell<dim>::add_residual(const double time_step, BlockVector &residual) const
{
  PerCorner<dim, Tensor<1, dim>> force{};
  PerCorner<dim> crack_balance{}, pore_balance{};
  for (unsigned int q = 0; q < n_corners<dim>; ++q) {
    if (cell.frame.is_half_row)
      weak_form::add_sliding_force(shape, q, mirror_stiffness(q), cell.frame.normal,
                                   cell.displacement, force);
    const CrackResponse<dim> response = cell.response(q);
    if (response.is_open()) {
      const SymmetricTensor<2, dim> relief = shape.weights[q] * response.stress_relief();
      for (unsigned int i = 0; i < n_corners<dim>; ++i)
        force[i] -= relief * shape.gradients[q][i];
      weak_form::add_density(shape, q, compression(q) * response.content(), crack_balance);
      weak_form::add_density(shape, q, pore_share() * response.content(), pore_balance);
    }
    if (cell.conducts) {
      const Tensor<1, dim> gradient = flow_drive(parameters, cell, q).gradient;
      Tensor<1, dim> flow = backflow(response, q, gradient).value;
      if (uses_published_law)
        flow += published_flow::conductivity(parameters, cell, q).mobility() * gradient;
      for (unsigned int i = 0; i < n_corners<dim>; ++i)
        crack_balance[i] +=
            shape.corner_weights[q] * time_step * (flow * shape.corner_gradients[q][i]);
    }
  }

  element.add(force, residual.block(block::displacement));
  if (cell.conducts)
    element.add(crack_balance, residual.block(block::crack_pressure));
  if (parameters.rock.is_porous())
    element.add(pore_balance, residual.block(block::pore_pressure));
}

/// A pressure that varies over the length d opens the crack by 4 d / E'. The length that matters is
/// the one over which flow evens out the pressure within a step, if the crack is that long; its
/// length follows from its opening. Partly damaged rock resists with its own stiffness too.
template <int dim>
double BandCell<dim>::opening_compliance(const CrackResponse<dim> &response, const unsigned int q,
                                         const double time_step) const
{
  const Rock<dim> &rock = cell.medium.rock;
  const double modulus = rock.elasticity.plane_strain_modulus(), h = cell.frame.row_width;
  const double w = conductivity.aperture(response.content());
  const double fluidity =
      conductivity.fluidity(response.content(), flow_drive(parameters, cell, q).gradient.norm());
  const double flow_length = w * std::cbrt(modulus * time_step * fluidity / 48);
  const double crack_length = 2 * std::pow(w / rock.tip_opening_factor(), 2);
  const double length = std::max(std::min(flow_length, crack_length), h / 2);
  const double loss = stiffness_loss(shape.value(q, cell.phase_field));
  return loss * loss /
         ((1 - loss) * rock.elasticity.constrained_modulus() + modulus * h / (4 * length));
}

template <int dim>
void BandCell<dim>::add_jacobian(const double time_step, const Linearization linearization,
                                 BlockMatrix &jacobian, BlockVector &compliance) const
{
  // The derivatives of the cracks' volume and of their fluid balance, by the displacement and by
  // the pressure that opens them; and what else the crack pressure does to that balance.
  CellMatrix<dim, dim, dim> stiffness;
  CellMatrix<dim, 1, dim> volume_by_u, balance_by_u;
  CellMatrix<dim> volume_by_p, balance_by_p, flow;
  PerCorner<dim> node_compliance{};

  for (unsigned int q = 0; q < n_corners<dim>; ++q) {
    const CrackResponse<dim> response = cell.response(q);
    if (cell.frame.is_half_row)
      weak_form::add_sliding_stiffness(shape, q, mirror_stiffness(q), cell.frame.normal, stiffness);
    const PerCorner<dim> volume_test = weak_form::test_values(shape, q);
    const auto &gradients = shape.corner_gradients[q];
    const double flow_weight = shape.corner_weights[q] * time_step;
    const auto [gradient, slope, upstream] = flow_drive(parameters, cell, q);

    const auto law = cell.conducts ? backflow(response, q, gradient)
                                   : typename CrackConductivity<dim>::Backflow();
    weak_form::add_diffusion<dim>(gradients, flow_weight * law.by_gradient, flow);
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      flow(i, upstream) += flow_weight * (gradients[i] * (law.by_gradient * slope));
    if (!response.is_open())
      continue;

    // A front is steep where the pressure falls, over one cell, by more than a hundredth of the
    // stress that its opening has relieved.
    const bool omits_feedback =
        linearization == Linearization::monotone &&
        100 * gradient.norm() * cell.frame.row_width >
            cell.medium.rock.elasticity.constrained_modulus() * response.content();
    const Tensor<1, dim> backflow_slope = flow_weight * law.by_content;
    PerCorner<dim> balance_test;
    for (unsigned int i = 0; i < n_corners<dim>; ++i) {
      balance_test[i] = compression(q) * volume_test[i] + backflow_slope * gradients[i];
      if (omits_feedback)
        balance_test[i] = std::max(balance_test[i], 0.);
    }

    const SymmetricTensor<2, dim> biot_tensor = response.biot_tensor();
    const double storativity = response.storativity();
    weak_form::add_stiffness(shape, q, -response.softening(), stiffness);
    weak_form::add_dilation(shape, q, biot_tensor, volume_test, volume_by_u);
    weak_form::add_dilation(shape, q, biot_tensor, balance_test, balance_by_u);
    weak_form::add_mass(shape, q, storativity, volume_by_p);
    weak_form::add_mass(shape, q, parameters.fluid.compressibility * response.content(), flow);
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      for (unsigned int j = 0; j < n_corners<dim>; ++j)
        balance_by_p(i, j) += balance_test[i] * storativity * shape.values[q][j];
    if (cell.conducts)
      weak_form::add_density(shape, q, opening_compliance(response, q, time_step), node_compliance);
  }

  using block::displacement, block::crack_pressure, block::pore_pressure;
  const CellMatrix<dim, dim, 1> force_by_p = volume_by_u.scaled(-1).transposed();
  stiffness.add_to(jacobian, displacement, displacement, element);
  if (cell.conducts) {
    force_by_p.add_to(jacobian, displacement, crack_pressure, element);
    balance_by_u.add_to(jacobian, crack_pressure, displacement, element);
    flow.add(1, balance_by_p).add_to(jacobian, crack_pressure, crack_pressure, element);
    if (uses_published_law)
      published_flow::add_jacobian(parameters, cell, element, time_step, linearization, jacobian);
    element.add(node_compliance, compliance.block(crack_pressure));
  }
  if (!parameters.rock.is_porous())
    return;
  const double share = pore_share();
  force_by_p.scaled(share).add_to(jacobian, displacement, pore_pressure, element);
  volume_by_u.scaled(share).add_to(jacobian, pore_pressure, displacement, element);
  volume_by_p.scaled(share * share).add_to(jacobian, pore_pressure, pore_pressure, element);
  if (cell.conducts) {
    balance_by_p.scaled(share).add_to(jacobian, crack_pressure, pore_pressure, element);
    volume_by_p.scaled(share).add_to(jacobian, pore_pressure, crack_pressure, element);
  }
}

template <int dim>
PerCorner<dim> BandCell<dim>::crack_volume() const
{
  PerCorner<dim> volume{};
  for (unsigned int q = 0; q < n_corners<dim>; ++q)
    weak_form::add_density(shape, q, cell.response(q).content(), volume);
  return volume;
}

template <int dim>
PerCorner<dim> BandCell<dim>::crack_content() const
{
  PerCorner<dim> content{};
  for (unsigned int q = 0; q < n_corners<dim> && cell.conducts; ++q)
    weak_form::add_density(shape, q, compression(q) * cell.response(q).content(), content);
  return content;
}

template <int dim>
PerCorner<dim> BandCell<dim>::pore_content() const
{
  PerCorner<dim> content = crack_volume();
  for (double &amount : content)
    amount *= pore_share();
  return content;
}

template class BandCell<2>;
template class BandCell<3>;
} // namespace duofrac
