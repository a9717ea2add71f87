#include <duofrac/physics/crack_frames.h>
#include <duofrac/flow/flow_domain.h>

namespace duofrac::flow_domain
{
namespace
{
template <int dim>
bool belongs(const Medium<dim> &medium, const State<dim> &state, const Element<dim> &element)
{
  return least(state.phase_field_on(element)) <= medium.parameters.crack_flow.threshold ||
         state.crack_fluid[element.index] != PerCorner<dim>{};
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
void reset(const Medium<dim> &medium, State<dim> &state)
{
  state.conducts.clear();
  for (const Element<dim> &element : medium.mesh.elements())
    state.conducts.push_back(belongs(medium, state, element));
  crack_frames::reset(medium, state);
}

template <int dim>
void shrink(const Medium<dim> &medium, State<dim> &state)
{
  for (const Element<dim> &element : medium.mesh.elements())
    if (!belongs(medium, state, element)) {
      state.conducts[element.index] = false;
      state.frames[element.index] = {};
    }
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
  crack_frames::follow_growth(medium, state);
}

template <int dim>
Vector mark_nodes(const Mesh<dim> &mesh, const State<dim> &state)
{
  Vector marks(mesh.layout());
  for (const Element<dim> &element : mesh.elements())
    if (state.conducts[element.index])
      for (const unsigned int node : element.nodes)
        marks.local_element(node) = 1;
  marks.compress(dealii::VectorOperation::add);
  marks.update_ghost_values();
  return marks;
}

template void reset(const Medium<2> &, State<2> &);
template void reset(const Medium<3> &, State<3> &);
template void shrink(const Medium<2> &, State<2> &);
template void shrink(const Medium<3> &, State<3> &);
template void grow(const Medium<2> &, State<2> &);
template void grow(const Medium<3> &, State<3> &);
template Vector mark_nodes(const Mesh<2> &, const State<2> &);
template Vector mark_nodes(const Mesh<3> &, const State<3> &);
} // namespace duofrac::flow_domain
