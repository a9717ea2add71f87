#include <duofrac/fields/cut_cell.h>
#include <duofrac/fields/weak_forms.h>
#include <duofrac/physics/crack_cell.h>
#include <duofrac/physics/damage_feedback.h>

namespace duofrac
{
template <int dim>
DamageFeedback<dim>::DamageFeedback(const Medium<dim> &medium)
    : medium(medium), force(make_block_vector({medium.mesh.layout()})), part_of_change(force)
{
}

template <int dim>
void DamageFeedback<dim>::linearize(const Damage<dim> &damage, const State<dim> &start,
                                    const State<dim> &state)
{
  change.reinit(state.phase_field);
  while (parts.size() < state.n_colours())
    parts.push_back({{medium.graph, {dim, 1, 1, 1}}, {}, {}});
  for (unsigned int colour = 0; colour < state.n_colours(); ++colour) {
    auto &[couplings, unknowns, inverse] = parts[colour];
    const BlockVector is_held =
        damage.find_held(start.phase_field.block(colour), state.phase_field.block(colour));
    inverse.reset();
    if (is_held.l1_norm() == static_cast<double>(is_held.size()))
      continue;
    unknowns.emplace(is_held, 0, 1);
    inverse = trilinos::make_multigrid(unknowns->entries_of(damage.last_matrix(colour)));

    couplings.reset();
    const CrackSet cracks = state.ridge.select(colour);
    for (const Element<dim> &element : medium.mesh.elements())
      if (const Facet<dim> *facet = state.ridge.find(element, cracks);
          facet && !facet->is_precut && least(element.values(is_held.block(0))) < 1)
        add_facet(element, facet - state.ridge.on(element).data(), start, state, couplings);
  }
}

/// The crack's part of each equation is linear in 1 - g(v), and the damage is driven by g'(v) psi.
template <int dim>
void DamageFeedback<dim>::add_facet(const Element<dim> &element, const unsigned int k,
                                    const State<dim> &start, const State<dim> &state,
                                    BlockMatrix &couplings) const
{
  const CellFields<dim> cell(medium, state, element);
  const CutCell<dim> cut(cell);
  if (k >= cut.n_active())
    return;
  const PerCorner<dim> v = cell.phase_field_of(cell.facets[k]);
  const Shape<dim> &shape = cell.shape;
  PerCorner<dim, PerCorner<dim>> balance_tests{};
  if (cell.conducts)
    balance_tests =
        CrackCell<dim>(medium, state, element).balance_by_content(start, state.time - start.time);

  // A name tells the column of B, or the row of C.
  CellMatrix<dim, 1, dim> by_u, forces;
  CellMatrix<dim> by_crack, by_pores, crack_balance, pore_balance;
  const double factor = driving_factor(medium.parameters, cell.medium, cell.facets[k]);
  for (unsigned int q = 0; q < n_corners<dim>; ++q) {
    const CrackResponse<dim> drive = cut.drive(k, q);
    const CrackResponse<dim> by_loss = cut.n_active() == 1 ? drive : cut.response_by_loss(k, q);
    PerCorner<dim> slopes, test; // of g, by the v of each corner
    for (unsigned int i = 0; i < n_corners<dim>; ++i) {
      slopes[i] = 2 * stiffness_loss(0) * shape.values[q][i] * v[i];
      test[i] = shape.weights[q] * slopes[i];
    }
    weak_form::add_dilation(shape, q, factor * drive.stress_relief, test, by_u);
    weak_form::add_dilation(shape, q, by_loss.stress_relief, test, forces);
    if (cell.conducts) {
      weak_form::add_dyad<dim>(factor * drive.content, test, cell.pressure_weights(q), by_crack);
      weak_form::add_dyad<dim>(-by_loss.content, balance_tests[q], slopes, crack_balance);
    }
    if (state.is_porous()) {
      weak_form::add_dyad<dim>(factor * cell.pore_content_of(drive), test, shape.values[q],
                               by_pores);
      weak_form::add_dyad<dim>(-cell.pore_content_of(by_loss), weak_form::test_values(shape, q),
                               slopes, pore_balance);
    }
  }

  using block::displacement, block::crack_pressure, block::pore_pressure;
  const Element<dim> &in_crack = state.flow_element(element);
  by_u.add_to(couplings, phase_field, displacement, element);
  forces.transposed().add_to(couplings, displacement, phase_field, element);
  by_crack.add_to(couplings, phase_field, crack_pressure, element, in_crack);
  crack_balance.add_to(couplings, crack_pressure, phase_field, in_crack, element);
  if (state.is_porous()) {
    by_pores.add_to(couplings, phase_field, pore_pressure, element);
    pore_balance.add_to(couplings, pore_pressure, phase_field, element);
  }
}

template <int dim>
const BlockVector &DamageFeedback<dim>::follow(const BlockVector &step, const double share) const
{
  const WithGhosts readable(step);
  for (unsigned int colour = 0; colour < change.n_blocks(); ++colour) {
    const auto &[couplings, unknowns, inverse] = parts[colour];
    if (!inverse)
      continue;
    force = 0;
    for (unsigned int b = 0; b < step.n_blocks(); ++b)
      couplings.add_product(phase_field, b, -share, step.block(b), force.block(0));
    force.compress(dealii::VectorOperation::add);
    unknowns->scatter(inverse->apply(unknowns->gather(force)), part_of_change);
    change.block(colour).swap(part_of_change.block(0));
  }
  return change;
}

template <int dim>
void DamageFeedback<dim>::add_product(const BlockVector &step, const double share,
                                      BlockVector &result) const
{
  const WithGhosts readable(follow(step, share));
  for (unsigned int colour = 0; colour < change.n_blocks(); ++colour)
    for (unsigned int b = 0; b < step.n_blocks() && parts[colour].inverse; ++b)
      parts[colour].couplings.add_product(b, phase_field, 1, change.block(colour), result.block(b));
  result.compress(dealii::VectorOperation::add);
}

template class DamageFeedback<2>;
template class DamageFeedback<3>;
} // namespace duofrac
