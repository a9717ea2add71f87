#pragma once

namespace duofrac
{
/// The energies of a run, counted from the in-situ state: see doc/energy.md.
struct EnergyBudget
{
  double dissipated() const { return by_flow + by_friction + by_jumps; }

  double elastic = 0;
  double surface = 0; ///< Gc times the area that has broken
  double by_flow = 0, by_friction = 0;
  double by_jumps = 0; ///< what unstable cracks have released beyond Gc, and waves would carry off
  double external_work = 0;
};
} // namespace duofrac
