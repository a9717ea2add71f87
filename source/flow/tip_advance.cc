#include <duofrac/flow/flow_drive.h>
#include <duofrac/flow/tip_advance.h>

namespace duofrac
{
template <int dim>
double viscous_tip_advance(const Medium<dim> &medium, const State<dim> &start,
                           const State<dim> &state)
{
  const double l = medium.parameters.phase_field.length_scale;
  double advance = 0;
  for (const Element<dim> &element : medium.mesh.elements()) {
    if (!state.conducts[element.index])
      continue;
    const CellFields<dim> cell(medium, state, element);
    double fall = 0;
    for (unsigned int colour = 0; colour < state.n_colours(); ++colour)
      fall = std::max(fall, mean(element.values(start.phase_field.block(colour))) -
                                mean(element.values(state.phase_field.block(colour))));
    double slope = 0;
    for (unsigned int q = 0; q < n_corners<dim>; ++q)
      slope += flow_drive(medium.parameters, cell, q).gradient.norm() / n_corners<dim>;
    // In full where the pressure drops by a fifth of the strength over one length scale.
    const double resistance = std::min(5 * slope * l / cell.medium.rock.strength(l), 1.);
    advance = std::max(advance, -resistance * std::log1p(-std::min(fall, 0.99)));
  }
  return MPI::max(advance, medium.mesh.communicator());
}

template double viscous_tip_advance(const Medium<2> &, const State<2> &, const State<2> &);
template double viscous_tip_advance(const Medium<3> &, const State<3> &, const State<3> &);
} // namespace duofrac
