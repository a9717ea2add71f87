#include <duofrac/flow/flow_domain.h>

namespace duofrac::flow_domain
{
namespace
{
template <int dim>
bool holds_fluid(const State<dim> &state, const Element<dim> &element)
{
  return state.crack_fluid[element.index] != PerCorner<dim>{};
}

/// Slip wedges the rock at a natural fracture's tips open a little, where a sharp tip would stay
/// shut. That room must not draw fluid until it has broken, or the fluid presses into it.
template <int dim>
bool is_idle_tip(const Medium<dim> &medium, const State<dim> &state, const Element<dim> &element)
{
  const Parameters &p = medium.parameters;
  const auto &cracks = p.initial_cracks.cracks;
  for (const Facet<dim> &facet : state.ridge.on(element))
    if (facet.is_fixed || facet.crack >= cracks.size() || !cracks[facet.crack].contact.friction ||
        cracks[facet.crack].is_fed)
      return false;
  const CellMedium<dim> &cell = medium.on(element);
  const PerCorner<dim> pressure = element.values(state.solution.block(block::crack_pressure));
  return greatest(pressure) <
         greatest(cell.initial_pore_pressure) + cell.rock.strength(p.phase_field.length_scale);
}

template <int dim>
bool belongs(const Medium<dim> &medium, const State<dim> &state, const Element<dim> &element)
{
  if (holds_fluid(state, element) || state.ridge.has_natural(element))
    return true;
  return medium.opens_on_ridge ? state.ridge.cuts(element) && medium.is_in_band(state, element) &&
                                     !is_idle_tip(medium, state, element)
                               : medium.is_in_band(state, element);
}

/// Takes in those of the `waiting` elements that touch the domain. Returns whether any rank did.
template <int dim>
bool add_layer(const Mesh<dim> &mesh, std::vector<const Element<dim> *> &waiting, State<dim> &state)
{
  const Vector is_inside = mark_nodes(mesh, state);
  Vector &pressure = state.solution.block(block::crack_pressure);
  Vector sums(mesh.layout()), counts(mesh.layout());
  for (const Element<dim> *element : std::exchange(waiting, {})) {
    double known_sum = 0, n_known = 0;
    for (const unsigned int node : element->nodes)
      if (is_inside.local_element(node) > 0) {
        known_sum += pressure.local_element(node);
        ++n_known;
      }
    if (n_known == 0) {
      waiting.push_back(element);
      continue;
    }
    state.conducts[element->index] = true;
    for (const unsigned int node : element->nodes) {
      sums.local_element(node) += known_sum;
      counts.local_element(node) += n_known;
    }
  }
  sums.compress(dealii::VectorOperation::add);
  counts.compress(dealii::VectorOperation::add);

  for (unsigned int node = 0; node < counts.locally_owned_size(); ++node)
    if (is_inside.local_element(node) == 0 && counts.local_element(node) > 0)
      pressure.local_element(node) = sums.local_element(node) / counts.local_element(node);
  pressure.update_ghost_values();
  return counts.l1_norm() > 0;
}
} // namespace

template <int dim>
void reset(const Medium<dim> &medium, State<dim> &state, const State<dim> *start)
{
  // Fluid beside the ridge was left by a run in which the band opened. It needs the band to get
  // out.
  const auto &elements = medium.mesh.elements();
  const bool drains_band =
      MPI::logical_or(start == nullptr && std::any_of(elements.begin(), elements.end(),
                                                      [&](const auto &element) {
                                                        return holds_fluid(state, element) &&
                                                               !state.ridge.cuts(element);
                                                      }),
                      medium.mesh.communicator());

  state.conducts.clear();
  for (const Element<dim> &element : elements)
    state.conducts.push_back(belongs(medium, state, element) ||
                             (start != nullptr && start->conducts[element.index]) ||
                             (drains_band && medium.is_in_band(state, element)));
}

template <int dim>
void shrink(const Medium<dim> &medium, State<dim> &state)
{
  for (const Element<dim> &element : medium.mesh.elements())
    if (!medium.opens_on_ridge && !belongs(medium, state, element))
      state.conducts[element.index] = false;
}

template <int dim>
void grow(const Medium<dim> &medium, State<dim> &state)
{
  std::vector<const Element<dim> *> waiting;
  for (const Element<dim> &element : medium.mesh.elements())
    if (!state.conducts[element.index] && belongs(medium, state, element))
      waiting.push_back(&element);

  const auto some_wait = [&] {
    return MPI::logical_or(!waiting.empty(), medium.mesh.communicator());
  };
  if (!some_wait())
    return;
  while (add_layer(medium.mesh, waiting, state) && some_wait()) {
  }
  // New damage, apart from any crack.
  for (const Element<dim> *element : waiting)
    state.conducts[element->index] = true;
}

template <int dim>
Vector mark_nodes(const Mesh<dim> &mesh, const State<dim> &state)
{
  return mesh.mark_nodes([&](const Element<dim> &e) { return state.conducts[e.index]; });
}

template void reset(const Medium<2> &, State<2> &, const State<2> *);
template void reset(const Medium<3> &, State<3> &, const State<3> *);
template void shrink(const Medium<2> &, State<2> &);
template void shrink(const Medium<3> &, State<3> &);
template void grow(const Medium<2> &, State<2> &);
template void grow(const Medium<3> &, State<3> &);
template Vector mark_nodes(const Mesh<2> &, const State<2> &);
template Vector mark_nodes(const Mesh<3> &, const State<3> &);
} // namespace duofrac::flow_domain
