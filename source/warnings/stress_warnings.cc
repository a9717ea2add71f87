#include <duofrac/base/errors.h>
#include <duofrac/base/text.h>
#include <duofrac/material/rock.h>
#include <duofrac/parameters/survey.h>
#include <duofrac/warnings/stress_warnings.h>

namespace duofrac
{
namespace
{
struct Tension
{
  double ratio() const { return tension / strength; }

  std::string describe() const
  {
    return "the rock is in effective tension. The pore pressure exceeds the least stress by " +
           to_text(tension, 3) + " Pa at " + parameters::to_text(place) + ", which is " +
           to_text(ratio(), 2) + " times the strength sqrt(3 E' Gc / (8 l)) of " +
           to_text(strength, 3) + " Pa";
  }

  double tension = 0, strength = 1;
  parameters::Coordinates place;
};

/// Damage is driven by the stress plus the fluid's pressure. An isotropic compression of any size
/// is thus harmless: only what the pressure exceeds the least stress by counts.
Tension find_worst_tension(const Parameters &p)
{
  Tension worst;
  if (!p.phase_field.evolves)
    return worst;
  for (const auto &[place, id] : samples_of_rock(p))
    try {
      const Point<3> x = to_point<3>(place);
      const Tension here{effective_tension(p, x, id),
                         Rock<3>::at(x, p.rock, p.fluid, id).strength(p.phase_field.length_scale),
                         place};
      if (here.ratio() > worst.ratio())
        worst = here;
    } catch (const InputError &) {
      continue; // A formula need not hold on the very boundary. The run checks it in the cells.
    }
  return worst;
}
} // namespace

void check_in_situ_tension(const Parameters &p)
{
  if (const Tension worst = find_worst_tension(p); worst.ratio() > 2)
    throw InputError("In-situ state/Compressive stress: " + worst.describe() +
                     ". It would break before the run begins. Count compression as positive, and "
                     "check the Pore pressure. If the stress rises with depth, end the Domain at "
                     "the ground.");
}

std::vector<std::string> find_stress_warnings(const Parameters &p)
{
  // The crack's own field comes on top of it.
  if (const Tension worst = find_worst_tension(p); worst.ratio() > 0.5)
    return {"In-situ state: " + worst.describe() +
            ", so a crack there may run by itself. Compressive stress counts compression as "
            "positive."};
  return {};
}
} // namespace duofrac
