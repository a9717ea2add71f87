#include <duofrac/base/errors.h>
#include <duofrac/base/text.h>
#include <duofrac/driver/machine_memory.h>
#include <duofrac/driver/runaway.h>
#include <duofrac/forecast/cost.h>

#include <boost/serialization/vector.hpp>

namespace duofrac
{
RunawayGuard::RunawayGuard(const Parameters &parameters, MPI_Comm communicator)
    : affordable_cells(available_memory(communicator) / forecast::bytes_for_cells(parameters, 1))
{
}

template <int dim>
void RunawayGuard::check(const Medium<dim> &medium, const State<dim> &iterate) const
{
  // A crack that enters a coarse cell damages some of its corners. Only bulk damage takes them all.
  const Mesh<dim> &mesh = medium.mesh;
  double volume = 0;
  std::optional<double> least_phase_field;
  Point<dim> worst;
  for (const Element<dim> &element : mesh.elements()) {
    const PerCorner<dim> v = iterate.phase_field_on(element);
    if (element.is_finest || greatest(v) > medium.parameters.crack_flow.threshold)
      continue;
    volume += sum(element.shape->weights);
    if (mean(v) < least_phase_field.value_or(2)) {
      least_phase_field = mean(v);
      worst = element.cell->center();
    }
  }

  const double needed =
      MPI::sum(volume, mesh.communicator()) / std::pow(mesh.finest_cell_size(), dim);
  const double tolerable = std::max(1e6, 10. * mesh.triangulation().n_global_active_cells());
  if (needed <= std::min(tolerable, affordable_cells))
    return;
  const parameters::Coordinates place =
      MPI::broadcast(mesh.communicator(), to_coordinates(worst),
                     *rank_of_least(least_phase_field, mesh.communicator()));
  throw RunError(
      "The damage runs away in the step to t = " + to_text(iterate.time, 9) +
      ": the rock breaks in bulk around " + parameters::to_text(place) +
      ", and a mesh that follows it would need " + to_text(needed, 2) +
      " more cells. The results up to here stand. Check the loads at that time against the "
      "strength sqrt(3 E' Gc / (8 l)). If so much rock should break, raise Domain/Finest cell "
      "size.");
}

template void RunawayGuard::check(const Medium<2> &, const State<2> &) const;
template void RunawayGuard::check(const Medium<3> &, const State<3> &) const;
} // namespace duofrac
