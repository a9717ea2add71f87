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

/// A crack that is not sheared has no cause to turn, although the least stress lies along it.
template <int dim>
bool is_balanced_unstably(const Parameters &p, const parameters::Coordinates &inlet)
{
  const Tensor<1, dim> normal = to_point<dim>(p.initial_cracks.nearest(inlet).normal);
  const SymmetricTensor<2, dim> stress = p.in_situ.stress(to_point<dim>(inlet));
  const double across = normal * stress * normal, rounding = 1e-6 * stress.norm();
  return (stress * normal - across * normal).norm() <= rounding &&
         principal_axes(stress)[0].first > across + rounding;
}

/// At its centre. Its fluid is at the pore pressure.
template <int dim>
bool slides_in_situ(const Parameters &p, const parameters::InitialCracks::Piece &crack)
{
  const Point<dim> x = to_point<dim>(crack.centre);
  const Tensor<1, dim> n = to_point<dim>(crack.normal);
  const Tensor<1, dim> traction = p.in_situ.stress(x, material_near(crack.centre, p.domain)) * n;
  return crack.contact.margin_to_slip<dim>(traction + p.in_situ.pore_pressure(x) * n, n) <
         -1e-9 * traction.norm();
}

std::optional<std::string> find_sliding_cracks(const Parameters &p)
{
  std::vector<std::string> names;
  for (const auto &crack : p.initial_cracks.pieces)
    if (crack.contact.friction &&
        (p.dimension == 2 ? slides_in_situ<2>(p, crack) : slides_in_situ<3>(p, crack)))
      names.push_back(crack.name);
  if (names.empty())
    return std::nullopt;
  return "Initial cracks/Friction coefficient: the in-situ stress alone makes " +
         (names.size() == 1 ? "the crack " : std::to_string(names.size()) + " cracks ") +
         (names.size() == 1 ? names[0] + " slip in the first step"
                            : "slip in the first step: " + join(names, "; ")) +
         ". If the rock is meant to be at rest, raise the friction or the Cohesion, or check the "
         "stresses and the Pore pressure.";
}
} // namespace

void check_moduli(const Parameters &p)
{
  if (p.rock.bedding)
    for (const auto &[place, id] : inner_samples_of_rock(p))
      Rock<3>::at(to_point<3>(place), p.rock, p.fluid, id);
}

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
  std::vector<std::string> warnings;
  // The crack's own field comes on top of it.
  if (const Tension worst = find_worst_tension(p); worst.ratio() > 0.5)
    warnings.push_back("In-situ state: " + worst.describe() +
                       ", so a crack there may run by itself. Compressive stress counts "
                       "compression as positive.");
  if (const auto sliding = find_sliding_cracks(p))
    warnings.push_back(*sliding);
  if (!p.phase_field.evolves || p.initial_cracks.pieces.empty() || p.domain.mesh_file)
    return warnings;
  for (const parameters::Coordinates &inlet : p.injection.locations)
    if (p.dimension == 2 ? is_balanced_unstably<2>(p, inlet) : is_balanced_unstably<3>(p, inlet)) {
      warnings.push_back("In-situ state/Compressive stress: the crack at " +
                         parameters::to_text(inlet) +
                         " does not open against the least stress. Only symmetry keeps it "
                         "straight, and a real one would turn. Check the order of the stresses, or "
                         "tilt the crack a little.");
      break;
    }
  return warnings;
}
} // namespace duofrac
