#include <duofrac/flow/flow_domain.h>
#include <duofrac/flow/node_claims.h>

namespace duofrac::flow_domain
{
namespace
{
template <int dim>
bool holds_fluid(const State<dim> &state, const Element<dim> &element)
{
  return state.crack_fluid[element.index] != PerCorner<dim>{};
}

template <int dim>
bool belongs(const Medium<dim> &medium, const State<dim> &state, const Element<dim> &element)
{
  return holds_fluid(state, element) || medium.model->admits_fluid(state, element);
}

/// Takes in those of the `waiting` elements that touch their own crack's part of the domain.
/// Returns whether any rank did.
template <int dim>
bool add_layer(const Mesh<dim> &mesh, std::vector<const Element<dim> *> &waiting, State<dim> &state)
{
  // For each colour at each node: the sum of the pressures that its cells have there, and their
  // number.
  const unsigned int width = 2 * state.n_colours();
  Vector &pressure = state.solution.block(block::crack_pressure);
  Vector known(mesh.layout(width));
  const auto colours_in = [&](const Element<dim> &element) {
    std::vector<unsigned int> colours(std::max<std::size_t>(state.ridge.on(element).size(), 1));
    std::transform(state.ridge.on(element).begin(), state.ridge.on(element).end(), colours.begin(),
                   [&](const Facet<dim> &facet) { return state.ridge.colour_of(facet); });
    return colours;
  };
  for (const Element<dim> &element : mesh.elements())
    if (state.conducts[element.index]) {
      const PerCorner<dim> values = state.flow_element(element).values(pressure);
      for (const unsigned int colour : colours_in(element))
        for (unsigned int i = 0; i < n_corners<dim>; ++i) {
          known.local_element(width * element.nodes[i] + 2 * colour) += values[i];
          known.local_element(width * element.nodes[i] + 2 * colour + 1) += 1;
        }
    }
  known.compress(dealii::VectorOperation::add);
  known.update_ghost_values();

  const Vector is_inside = mark_nodes(mesh, state);
  Vector sums(mesh.layout()), counts(mesh.layout());
  for (const Element<dim> *element : std::exchange(waiting, {})) {
    double known_sum = 0, n_known = 0;
    for (const unsigned int node : element->nodes)
      if (const double *at_node = &known.local_element(width * node + 2 * colours_in(*element)[0]);
          at_node[1] > 0) {
        known_sum += at_node[0] / at_node[1];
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

  state.detours.clear();
  state.conducts.clear();
  for (const Element<dim> &element : elements)
    state.conducts.push_back(belongs(medium, state, element) ||
                             (start != nullptr && start->conducts[element.index]) ||
                             (drains_band && medium.is_in_band(state, element)));
  settle_node_claims(medium, state);
}

template <int dim>
void shrink(const Medium<dim> &medium, State<dim> &state)
{
  for (const Element<dim> &element : medium.mesh.elements())
    if (!belongs(medium, state, element))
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
  while (some_wait() && add_layer(medium.mesh, waiting, state)) {
  }
  // New damage, apart from any crack.
  for (const Element<dim> *element : waiting)
    state.conducts[element->index] = true;
  settle_node_claims(medium, state);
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
