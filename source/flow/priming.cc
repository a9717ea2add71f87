#include <duofrac/base/errors.h>
#include <duofrac/flow/priming.h>

namespace duofrac
{
template <int dim>
void prime_cracks(const Medium<dim> &medium, const double start_time, State<dim> &state)
{
  const Parameters &parameters = medium.parameters;
  const double l = parameters.phase_field.length_scale;
  const double last_step = std::min(state.last_step, start_time);
  Vector &pressure = state.solution.block(block::crack_pressure);
  std::vector<unsigned int> starting;
  for (const auto &well : parameters.injection.wells)
    if (well.rate.integral(start_time - last_step, start_time) <= 0 &&
        well.rate.integral(start_time, state.time) > 0)
      starting.insert(starting.end(), well.inlets.begin(), well.inlets.end());

  for (const unsigned int k : starting) {
    const parameters::Coordinates &inlet = parameters.injection.locations[k];
    const auto &crack = parameters.initial_cracks.nearest(inlet);
    const Tensor<1, dim> normal = to_point<dim>(crack.normal);
    const unsigned int id = medium.mesh.material_at(to_point<dim>(inlet));
    if (crack.contact.hydraulic_aperture)
      continue;
    const double strength = medium.rock_at(to_point<dim>(inlet)).strength(l);
    CellAmounts<dim> marks(medium.mesh.elements().size());
    for (const Element<dim> &element : medium.mesh.elements())
      if (state.conducts[element.index] &&
          (medium.opens_on_ridge
               ? state.ridge.cuts(element) && state.ridge.on(element)[0].crack == crack.crack
               : crack.distance(to_coordinates(element.cell->center())) < 4 * l))
        marks[element.index].fill(1);
    const Vector is_in_crack = state.sums_in_cracks(medium.mesh, marks);
    on_every_rank(medium.mesh.communicator(), [&] {
      for (unsigned int i = 0; i < pressure.locally_owned_size(); ++i) {
        const Point<dim> &x = medium.mesh.node_positions()[i];
        const double closure = -(normal * parameters.in_situ.stress(x, id) * normal);
        if (is_in_crack.local_element(i) > 0)
          pressure.local_element(i) = std::max(pressure.local_element(i), closure + 0.1 * strength);
      }
    });
  }
  pressure.update_ghost_values();
}

template void prime_cracks(const Medium<2> &, double, State<2> &);
template void prime_cracks(const Medium<3> &, double, State<3> &);
} // namespace duofrac
