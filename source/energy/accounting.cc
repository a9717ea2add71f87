#include <duofrac/energy/accounting.h>
#include <duofrac/energy/work.h>

namespace duofrac
{
namespace
{
/// Gc times the area that has broken, and times that of the ways ahead. Collective.
template <int dim>
std::array<double, 2> measure_surfaces(const Medium<dim> &medium, const Ridge<dim> &ridge)
{
  double broken = 0, ahead = 0;
  for (const Element<dim> &element : medium.mesh.elements())
    for (const Facet<dim> &facet : ridge.on(element)) {
      const double energy = medium.on(element).rock.energy_release_rate * sum(facet.areas);
      broken += facet.broken * energy;
      ahead += facet.is_fixed ? 0 : energy;
    }
  const auto [all_broken, all_ahead] = sum_each(medium.mesh.communicator(), broken, ahead);
  return {{all_broken, all_ahead}};
}
} // namespace

template <int dim>
void account_for_energy(const Medium<dim> &medium, const State<dim> &start, State<dim> &state)
{
  const EnergyBudget &before = start.energy.value();
  EnergyBudget &after = state.energy.value();
  const Work work = measure_work(medium, start, state);
  const auto [broken, ahead] = measure_surfaces(medium, state.ridge);
  const double new_surface = broken - measure_surfaces(medium, start.ridge)[0];
  after.external_work += work.in_step + after.dissipated() - before.dissipated();
  after.elastic = work.stored;
  after.surface += new_surface;

  // In stable growth the balance is off by less than the surface energy of the process zone, which
  // `ahead` bounds. A larger surplus means that the crack ran unstably, at G > Gc.
  const double surplus = work.in_step - (after.elastic - before.elastic) - new_surface;
  if (new_surface > ahead && surplus > ahead)
    after.by_jumps += surplus;
}

template void account_for_energy(const Medium<2> &, const State<2> &, State<2> &);
template void account_for_energy(const Medium<3> &, const State<3> &, State<3> &);
} // namespace duofrac
