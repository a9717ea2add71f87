#include <duofrac/base/errors.h>
#include <duofrac/base/text.h>
#include <duofrac/driver/machine_memory.h>
#include <duofrac/driver/runaway.h>
#include <duofrac/forecast/cost.h>
#include <duofrac/parameters/survey.h>

#include <boost/serialization/vector.hpp>

namespace duofrac
{
namespace
{
/// A crack that a pump drives cannot outrun its fluid, and one that a grip drives relieves itself.
bool has_given_force(const Parameters &p)
{
  const auto &tractions = p.boundaries.traction;
  return p.injection.wells.empty() &&
         (p.injection.pressure || !p.sources.body_force.empty() || !p.boundaries.pressure.empty() ||
          std::any_of(tractions.begin(), tractions.end(), [](auto &t) { return !t.empty(); }));
}

bool is_driven_unhindered(const Parameters &p)
{
  return p.injection.pressure && has_uniform_rock(p) && !p.domain.mesh_file &&
         !p.rock.is_porous() && !p.initial_cracks.any_is_natural() && p.sources.body_force.empty();
}

RunError runs_away(const double start_time, const std::string &evidence)
{
  return RunError("A crack runs away after t = " + to_text(start_time, 9) + ": " + evidence +
                  ". The results up to here stand. A given pressure or traction drives a crack "
                  "ever harder as it grows, so give a rate or a displacement instead.");
}
} // namespace

RunawayGuard::RunawayGuard(const Parameters &parameters, MPI_Comm communicator)
    : affordable_cells(available_memory(communicator) / forecast::bytes_for_cells(parameters, 1)),
      has_no_barrier(is_driven_unhindered(parameters))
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

template <int dim>
void RunawayGuard::check_jump(const Medium<dim> &medium, const State<dim> &start,
                              const State<dim> &iterate) const
{
  if (!has_no_barrier)
    return;
  const double area = iterate.ridge.fixed_area(medium.mesh);
  // The faces of a box that is not far larger than the crack might stop it.
  bool is_far = true;
  for (unsigned int d = 0; d < dim; ++d)
    is_far &= std::pow(medium.parameters.domain.side(d) / 10, dim - 1) > area;
  if (is_far && area > 2 * start.ridge.fixed_area(medium.mesh))
    throw runs_away(start.time, "it has doubled, and the rock has nothing that could stop it");
}

template <int dim>
void RunawayGuard::check_failure(const Medium<dim> &medium, const State<dim> &start,
                                 const State<dim> &iterate)
{
  if (!has_given_force(medium.parameters))
    return;
  double gain = 0;
  for (const Element<dim> &element : medium.mesh.elements())
    if (mean(iterate.phase_field_on(element)) < 0.1 && mean(start.phase_field_on(element)) > 0.9)
      ++gain;
  gain = MPI::sum(gain, medium.mesh.communicator());
  const double step = iterate.time - start.time;
  const bool is_alike = step < last_step && gain > 0.75 * last_gain;
  n_like_failures = is_alike ? n_like_failures + 1 : 1;
  std::tie(last_step, last_gain) = std::pair(step, gain);
  if (n_like_failures >= 3)
    throw runs_away(start.time, "it broke " + to_text(gain) +
                                    " cells without coming to rest, and as many in longer steps. "
                                    "More Solver/Staggered iterations would follow it further");
}

template void RunawayGuard::check_failure(const Medium<2> &, const State<2> &, const State<2> &);
template void RunawayGuard::check_failure(const Medium<3> &, const State<3> &, const State<3> &);
template void RunawayGuard::check_jump(const Medium<2> &, const State<2> &, const State<2> &) const;
template void RunawayGuard::check_jump(const Medium<3> &, const State<3> &, const State<3> &) const;
template void RunawayGuard::check(const Medium<2> &, const State<2> &) const;
template void RunawayGuard::check(const Medium<3> &, const State<3> &) const;
} // namespace duofrac
