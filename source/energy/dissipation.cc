#include <duofrac/band/published_laws.h>
#include <duofrac/energy/dissipation.h>
#include <duofrac/fields/cut_cell.h>
#include <duofrac/flow/channel_flow.h>

namespace duofrac::dissipation
{
namespace
{
/// The fluid that leaves each node, times its pressure less its head.
template <int dim>
double along_cracks(const Medium<dim> &medium, const State<dim> &start, const State<dim> &state)
{
  const Parameters &p = medium.parameters;
  const double time_step = state.time - start.time;
  Vector outflow(medium.mesh.layout());
  for (const Element<dim> &element : medium.mesh.elements()) {
    if (!state.conducts[element.index])
      continue;
    const CellFields<dim> cell(medium, state, element);
    PerCorner<dim> volumes;
    for (unsigned int q = 0; q < n_corners<dim>; ++q)
      volumes[q] = cell.shape.weights[q] * cell.response(q).content;
    const ChannelFlow<dim> flow(p, cell, volumes, sum(start.crack_fluid[element.index]), time_step);
    state.flow_element(element).add(flow.outflow(), outflow);
    published_laws::add_flow(p, cell, time_step, outflow);
  }
  outflow.compress(dealii::VectorOperation::add);

  double heat = 0;
  for (unsigned int node = 0; node < outflow.locally_owned_size(); ++node)
    heat += outflow.local_element(node) *
            (state.solution.block(block::crack_pressure).local_element(node) -
             p.fluid_weight<dim>() * medium.mesh.node_positions()[node]);
  return heat;
}

/// The flow has the pressures of the step's end, and the rock takes its work at the step's mean.
/// Where fluid arrives while the pressure rises, more than in the cracks as a whole, the difference
/// is heat that the flow has missed. Collective.
template <int dim>
double missed_by_backward_euler(const Medium<dim> &medium, const State<dim> &start,
                                const State<dim> &state)
{
  double by_gain = 0, by_fluid = 0, gain = 0, fluid = 0;
  for (const Element<dim> &element : medium.mesh.elements()) {
    if (!state.conducts[element.index])
      continue;
    const CellFields<dim> before(medium, start, element), after(medium, state, element);
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      if (const double old = start.crack_fluid[element.index][i]; old > 0) {
        const double now = state.crack_fluid[element.index][i];
        const double rise = (after.crack_pressure[i] - before.crack_pressure[i]) / 2;
        by_gain += rise * (now - old);
        by_fluid += rise * now;
        gain += now - old;
        fluid += now;
      }
  }
  const auto sums = sum_each(medium.mesh.communicator(), by_gain, by_fluid, gain, fluid);
  return sums[3] > 0 ? sums[0] - sums[1] * sums[2] / sums[3] : 0;
}
} // namespace

template <int dim>
double by_flow(const Medium<dim> &medium, const State<dim> &start, const State<dim> &state,
               const CellAmounts<dim> &losses)
{
  double heat = along_cracks(medium, start, state);
  for (const Element<dim> &element : medium.mesh.elements()) {
    if (losses[element.index] != PerCorner<dim>{}) {
      const CellFields<dim> cell(medium, state, element);
      for (unsigned int i = 0; i < n_corners<dim>; ++i)
        heat += losses[element.index][i] * (cell.crack_pressure[i] - cell.pore_pressure(i));
    }
    if (!state.is_porous())
      continue;
    const PerCorner<dim> pressure = state.pore_pressure_change_on(element);
    for (unsigned int i = 0; i < n_corners<dim>; ++i) {
      const Tensor<1, dim> slope = element.shape->corner_gradient(i, pressure);
      heat += (state.time - start.time) * element.shape->corner_weights[i] *
              (slope * medium.on(element).rock.mobility * slope);
    }
  }
  return MPI::sum(heat, medium.mesh.communicator()) +
         missed_by_backward_euler(medium, start, state);
}

/// The friction force times the slip of this step. The force is the shear that the rock still puts
/// on the faces after they have slid.
template <int dim>
double by_friction(const Medium<dim> &medium, const State<dim> &state)
{
  double heat = 0;
  for (const Element<dim> &element : medium.mesh.elements()) {
    if (!state.ridge.has_natural(element) &&
        !(state.ridge.cuts(element) && medium.parameters.rock.friction))
      continue;
    const CellFields<dim> cell(medium, state, element);
    const CutCell<dim> cut(cell);
    const Facet<dim> &facet = cell.facets[0];
    for (unsigned int q = 0; q < n_corners<dim> && cut.friction(facet) && !cut.is_junction(); ++q) {
      const CrackResponse<dim> broken =
          cut.n_active() > 1 ? cut.response_together(q) : cut.response_alone(0, q);
      const Tensor<1, dim> pull =
          cut.faces(facet, q).force(cell.elasticity.stress(cell.strain(q)) - broken.stress_relief);
      heat += cell.shape.weights[q] * cut.loss(facet, q) *
              (pull * perpendicular_part(broken.jump - facet.rest[q], facet.plane.normal));
    }
  }
  return MPI::sum(heat, medium.mesh.communicator());
}

template double by_flow(const Medium<2> &, const State<2> &, const State<2> &,
                        const CellAmounts<2> &);
template double by_flow(const Medium<3> &, const State<3> &, const State<3> &,
                        const CellAmounts<3> &);
template double by_friction(const Medium<2> &, const State<2> &);
template double by_friction(const Medium<3> &, const State<3> &);
} // namespace duofrac::dissipation
