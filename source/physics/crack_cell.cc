#include <duofrac/band/published_laws.h>
#include <duofrac/fields/cut_cell.h>
#include <duofrac/fields/weak_forms.h>
#include <duofrac/physics/crack_cell.h>

namespace duofrac
{
namespace
{
template <std::size_t n>
void add_multiple(const double factor, const std::array<double, n> &values,
                  std::array<double, n> &sums)
{
  for (std::size_t i = 0; i < n; ++i)
    sums[i] += factor * values[i];
}
} // namespace

template <int dim>
CrackCell<dim>::CrackCell(const Medium<dim> &medium, const State<dim> &state,
                          const Element<dim> &element, const Order order)
    : parameters(medium.parameters),
      element(element),
      in_crack(state.flow_element(element)),
      shape(*element.shape),
      cell(medium, state, element)
{
  for (unsigned int q = 0; q < n_corners<dim>; ++q)
    responses[q] = cell.response(q, order);
}

template <int dim>
double CrackCell<dim>::compression(const unsigned int q) const
{
  return parameters.fluid.compressibility *
         (cell.at_gauss_point(q, cell.crack_pressure) -
          cell.at_gauss_point(q, cell.medium.initial_pore_pressure));
}

template <int dim>
ChannelFlow<dim> CrackCell<dim>::channel(const State<dim> &start, const double time_step) const
{
  PerCorner<dim> volumes;
  for (unsigned int q = 0; q < n_corners<dim>; ++q)
    volumes[q] = shape.weights[q] * responses[q].content;
  return {parameters, cell, volumes, sum(start.crack_fluid[element.index]), time_step};
}

template <int dim>
PerCorner<dim> CrackCell<dim>::crack_volume() const
{
  PerCorner<dim> volume{};
  for (unsigned int q = 0; q < n_corners<dim>; ++q)
    add_multiple(shape.weights[q] * responses[q].content, cell.pressure_weights(q), volume);
  return volume;
}

template <int dim>
PerCorner<dim> CrackCell<dim>::resident_fluid() const
{
  PerCorner<dim> volumes{};
  for (const Facet<dim> &facet : cell.facets)
    for (unsigned int q = 0; q < n_corners<dim> && cell.facet(); ++q)
      volumes[q] += CutCell<dim>(cell).resident_aperture(facet, q) * facet.areas[q];
  return volumes;
}

template <int dim>
PerCorner<dim> CrackCell<dim>::crack_content() const
{
  const PerCorner<dim> resident = resident_fluid();
  PerCorner<dim> content{};
  for (unsigned int q = 0; q < n_corners<dim> && cell.conducts; ++q)
    add_multiple((1 + compression(q)) * shape.weights[q] * responses[q].content +
                     compression(q) * resident[q],
                 cell.pressure_weights(q), content);
  return content;
}

template <int dim>
PerCorner<dim> CrackCell<dim>::pore_content() const
{
  PerCorner<dim> content{};
  for (unsigned int q = 0; q < n_corners<dim>; ++q)
    weak_form::add_density(shape, q, cell.pore_content_of(responses[q]), content);
  return content;
}

template <int dim>
void CrackCell<dim>::add_residual(const State<dim> &start, const double time_step,
                                  BlockVector &residual) const
{
  PerCorner<dim, Tensor<1, dim>> force{};
  for (unsigned int q = 0; q < n_corners<dim>; ++q)
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      force[i] -= shape.weights[q] * (responses[q].stress_relief * shape.gradients[q][i]);
  const double excess = cell.facet() ? cell.medium.excess_bulk_modulus : 0;
  for (unsigned int i = 0; i < n_corners<dim> && excess > 0; ++i)
    force[i] -= excess * sum(shape.weights) * trace(shape.mean_strain(cell.displacement)) *
                shape.mean_gradients[i];
  element.add(force, residual.block(block::displacement));
  if (cell.conducts) {
    in_crack.add(crack_content(), residual.block(block::crack_pressure));
    in_crack.add(channel(start, time_step).outflow(), residual.block(block::crack_pressure));
    published_laws::add_flow(parameters, cell, time_step, residual.block(block::crack_pressure));
  }
  if (parameters.rock.is_porous())
    element.add(pore_content(), residual.block(block::pore_pressure));
}

template <int dim>
PerCorner<dim, PerCorner<dim>>
CrackCell<dim>::with_storage(PerCorner<dim, PerCorner<dim>> by_volume) const
{
  for (unsigned int q = 0; q < n_corners<dim>; ++q) {
    add_multiple(1 + compression(q), cell.pressure_weights(q), by_volume[q]);
    for (double &entry : by_volume[q])
      entry *= shape.weights[q];
  }
  return by_volume;
}

template <int dim>
PerCorner<dim, PerCorner<dim>> CrackCell<dim>::balance_by_content(const State<dim> &start,
                                                                  const double time_step) const
{
  CellMatrix<dim> by_pressure;
  return with_storage(channel(start, time_step).add_jacobian(Linearization::exact, by_pressure));
}

template <int dim>
PerCorner<dim, PerCorner<dim>>
CrackCell<dim>::add_crack_blocks(const State<dim> &start, const double time_step,
                                 const Linearization linearization, BlockMatrix &jacobian,
                                 BlockVector &compliance) const
{
  const ChannelFlow<dim> flow = channel(start, time_step);
  CellMatrix<dim, 1, dim> relief_by_p, balance_by_u;
  CellMatrix<dim> balance_by_p;
  const auto balance_tests = with_storage(flow.add_jacobian(linearization, balance_by_p));
  PerCorner<dim> node_compliance{};
  const PerCorner<dim> resident = resident_fluid();
  for (unsigned int q = 0; q < n_corners<dim>; ++q) {
    const CrackResponse<dim> &response = responses[q];
    balance_by_p(q, q) += parameters.fluid.compressibility * resident[q];
    if (response.openness == 0 && response.content == 0 &&
        response.unclamping == SymmetricTensor<2, dim>())
      continue;
    const PerCorner<dim> shares = cell.pressure_weights(q);
    PerCorner<dim> volume_test{};
    add_multiple(shape.weights[q], shares, volume_test);

    weak_form::add_dilation(shape, q, response.relief_by_pressure(), volume_test, relief_by_p);
    weak_form::add_dilation(shape, q, response.biot_tensor, balance_tests[q], balance_by_u);
    // Pressure frees a shut joint to slide, which can press it tighter at a step of the mesh. That
    // negative storage would send Newton's method away from the solution.
    weak_form::add_dyad<dim>(linearization == Linearization::monotone
                                 ? std::abs(response.storativity)
                                 : response.storativity,
                             balance_tests[q], shares, balance_by_p);
    weak_form::add_dyad<dim>(parameters.fluid.compressibility * response.content, volume_test,
                             shares, balance_by_p);
    if (response.openness > 0)
      add_multiple(flow.opening_compliance(q, response.is_open ? 1 : response.openness), shares,
                   node_compliance);
  }

  using block::displacement, block::crack_pressure;
  relief_by_p.scaled(-1).transposed().add_to(jacobian, displacement, crack_pressure, element,
                                             in_crack);
  balance_by_u.add_to(jacobian, crack_pressure, displacement, in_crack, element);
  balance_by_p.add_to(jacobian, crack_pressure, crack_pressure, in_crack);
  in_crack.add(node_compliance, compliance.block(crack_pressure));
  published_laws::add_jacobian(parameters, cell, time_step, linearization, jacobian);
  return balance_tests;
}

/// The pore pressure acts as a strain, and outside the crack-flow domain as the crack's pressure
/// too.
template <int dim>
void CrackCell<dim>::add_pore_blocks(const PerCorner<dim, PerCorner<dim>> &balance_tests,
                                     BlockMatrix &jacobian) const
{
  const SymmetricTensor<2, dim> strain = cell.strain_by_pore_pressure();
  const double pressure = cell.conducts ? 0 : 1;
  CellMatrix<dim, 1, dim> pores_by_u, relief_by_pores;
  CellMatrix<dim> pores_by_pores, pores_by_crack, crack_by_pores;
  for (unsigned int q = 0; q < n_corners<dim>; ++q) {
    const CrackResponse<dim> &response = responses[q];
    const auto relief = response.softening * strain + pressure * response.relief_by_pressure();
    const double content = response.biot_tensor * strain + pressure * response.storativity;
    const PerCorner<dim> test = weak_form::test_values(shape, q);
    weak_form::add_dilation(shape, q, relief, test, relief_by_pores);
    weak_form::add_dilation(shape, q, strain * response.softening + pressure * response.biot_tensor,
                            test, pores_by_u);
    weak_form::add_mass(shape, q, relief * strain + pressure * content, pores_by_pores);
    weak_form::add_dyad<dim>(response.relief_by_pressure() * strain, test, cell.pressure_weights(q),
                             pores_by_crack);
    weak_form::add_dyad<dim>(content, balance_tests[q], shape.values[q], crack_by_pores);
  }

  using block::displacement, block::crack_pressure, block::pore_pressure;
  relief_by_pores.scaled(-1).transposed().add_to(jacobian, displacement, pore_pressure, element);
  pores_by_u.add_to(jacobian, pore_pressure, displacement, element);
  pores_by_pores.add_to(jacobian, pore_pressure, pore_pressure, element);
  if (cell.conducts) {
    crack_by_pores.add_to(jacobian, crack_pressure, pore_pressure, in_crack, element);
    pores_by_crack.add_to(jacobian, pore_pressure, crack_pressure, element, in_crack);
  }
}

template <int dim>
void CrackCell<dim>::add_jacobian(const State<dim> &start, const double time_step,
                                  const Linearization linearization, BlockMatrix &jacobian,
                                  BlockVector &compliance) const
{
  CellMatrix<dim, dim, dim> stiffness;
  const double excess = cell.facet() ? cell.medium.excess_bulk_modulus : 0;
  weak_form::add_mean_dilatation(shape, -excess, stiffness);
  bool is_softened = excess > 0;
  for (unsigned int q = 0; q < n_corners<dim>; ++q)
    if (responses[q].is_open || responses[q].softening != SymmetricTensor<4, dim>()) {
      weak_form::add_stiffness(shape, q, -responses[q].softening, stiffness);
      is_softened = true;
    }
  if (is_softened)
    stiffness.add_to(jacobian, block::displacement, block::displacement, element);

  PerCorner<dim, PerCorner<dim>> balance_tests{};
  if (cell.conducts)
    balance_tests = add_crack_blocks(start, time_step, linearization, jacobian, compliance);
  if (parameters.rock.is_porous())
    add_pore_blocks(balance_tests, jacobian);
}

template class CrackCell<2>;
template class CrackCell<3>;
} // namespace duofrac
