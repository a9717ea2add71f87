#include <duofrac/energy/work.h>
#include <duofrac/fields/cell_fields.h>

namespace duofrac
{
namespace
{
std::set<parameters::Face> find_loaded_faces(const parameters::Boundaries &boundaries)
{
  std::set<parameters::Face> faces(boundaries.well.begin(), boundaries.well.end());
  for (const auto *given : {&boundaries.displacement, &boundaries.traction})
    for (const parameters::FaceValues &of_component : *given)
      for (const auto &[face, value] : of_component)
        faces.insert(face);
  return faces;
}

/// The state at time 0 is that of the input, and no solution: what will move has not yet moved.
template <int dim>
bool is_in_situ(const CellFields<dim> &cell)
{
  return cell.state.time == 0;
}

template <int dim>
double virtual_work(const CellFields<dim> &cell, const PerCorner<dim, Tensor<1, dim>> &motion)
{
  if (is_in_situ(cell))
    return 0;
  const double excess = cell.facet() ? 0 : cell.medium.excess_bulk_modulus;
  const auto mean_part =
      excess * trace(cell.shape.mean_strain(cell.displacement)) * identity<dim>();
  double work = 0;
  for (unsigned int q = 0; q < n_corners<dim>; ++q)
    work += cell.shape.weights[q] *
            ((cell.stress_change(q) + mean_part) * cell.shape.strain(q, motion));
  return work;
}

/// The force on a node is the virtual work of the stress around it. That holds for a given
/// displacement as for a given traction, and for the state at the start on a new mesh.
template <int dim>
Work work_on_nodes(const Medium<dim> &medium, const State<dim> &start, const State<dim> &state)
{
  const std::set<parameters::Face> faces = find_loaded_faces(medium.parameters.boundaries);
  const bool loads_all = !medium.parameters.sources.body_force.empty();
  if (faces.empty() && !loads_all)
    return {};
  const Vector is_loaded = medium.mesh.mark_nodes([&](const Element<dim> &element) {
    const auto of_cell = element.cell->face_iterators();
    return loads_all || std::any_of(of_cell.begin(), of_cell.end(), [&](const auto &face) {
             return faces.count(face->boundary_id()) > 0;
           });
  });
  Vector end = state.solution.block(block::displacement), change = end;
  change -= start.solution.block(block::displacement);
  for (Vector *motion : {&end, &change}) {
    for (unsigned int i = 0; i < motion->locally_owned_size(); ++i)
      motion->local_element(i) *= is_loaded.local_element(i / dim) > 0 ? 1 : 0;
    motion->update_ghost_values();
  }

  Work work;
  for (const Element<dim> &element : medium.mesh.elements())
    if (greatest(element.values(is_loaded)) > 0) {
      const CellFields<dim> before(medium, start, element), after(medium, state, element);
      const auto step = element.vector_values(change);
      work += {(virtual_work(before, step) + virtual_work(after, step)) / 2,
               virtual_work(after, element.vector_values(end)) / 2};
    }
  return work;
}

/// The share of the rock at a Gauss point that has broken, the change in its stress, and the strain
/// that the cracks take up. The stress times that strain is minus the work on the faces.
template <int dim>
struct BrokenRock
{
  BrokenRock(const CellFields<dim> &cell, const unsigned int q)
      : share(std::max(cell.model.loss(cell, q), 0.))
  {
    if (share == 0 || is_in_situ(cell))
      return;
    const SymmetricTensor<2, dim> relief = cell.response(q).stress_relief;
    stress = cell.elasticity.stress(cell.strain(q)) - relief / share;
    opening = cell.elasticity.strain(relief);
  }

  double share;
  SymmetricTensor<2, dim> stress, opening;
};

/// Faces that break within the step have borne no earlier load.
template <int dim>
Work work_on_faces(const CellFields<dim> &before, const CellFields<dim> &after)
{
  Work work;
  for (unsigned int q = 0; q < n_corners<dim>; ++q) {
    const BrokenRock<dim> old(before, q), now(after, q);
    const double weight_of_old = old.share < now.share ? old.share / now.share / 2 : 0.5;
    const auto stress = now.stress + weight_of_old * (old.stress - now.stress);
    work += {-after.shape.weights[q] * (stress * (now.opening - old.opening)),
             -after.shape.weights[q] * (now.stress * now.opening) / 2};
  }
  return work;
}

template <int dim>
Work work_in_pores(const State<dim> &start, const State<dim> &state, const Element<dim> &element)
{
  const PerCorner<dim> before = start.pore_pressure_change_on(element),
                       after = state.pore_pressure_change_on(element);
  const PerCorner<dim> &old_fluid = start.pore_fluid[element.index],
                       &fluid = state.pore_fluid[element.index];
  Work work;
  for (unsigned int i = 0; i < n_corners<dim>; ++i)
    work += {(before[i] + after[i]) / 2 * (fluid[i] - old_fluid[i]), after[i] * fluid[i] / 2};
  return work;
}
} // namespace

template <int dim>
Work measure_work(const Medium<dim> &medium, const State<dim> &start, const State<dim> &state)
{
  Work work = work_on_nodes(medium, start, state);
  for (const Element<dim> &element : medium.mesh.elements()) {
    if (medium.model->can_open(state, element) || medium.model->can_open(start, element))
      work += work_on_faces<dim>({medium, start, element}, {medium, state, element});
    if (state.is_porous())
      work += work_in_pores(start, state, element);
  }
  const auto [in_step, stored] = sum_each(medium.mesh.communicator(), work.in_step, work.stored);
  return {in_step, stored};
}

template Work measure_work(const Medium<2> &, const State<2> &, const State<2> &);
template Work measure_work(const Medium<3> &, const State<3> &, const State<3> &);
} // namespace duofrac
