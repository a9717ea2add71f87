#include <duofrac/base/text.h>
#include <duofrac/material/rock.h>
#include <duofrac/parameters/survey.h>
#include <duofrac/warnings/coverage_warnings.h>
#include <duofrac/warnings/gravity_warnings.h>
#include <duofrac/warnings/stress_warnings.h>
#include <duofrac/warnings/unit_warnings.h>
#include <duofrac/warnings/warnings.h>

#include <algorithm>

namespace duofrac
{
namespace
{
/// Darcy leak-off is right only once the pressure has spread beyond the cells next to the crack.
void check_diffusion_length(const Parameters &p, std::vector<std::string> &warnings)
{
  if (p.leak_off.model != parameters::LeakOff::Model::darcy || p.leak_off.shape_factor == 0)
    return;
  for (const parameters::Coordinates &inlet : p.injection.locations) {
    const Rock<3> rock = Rock<3>::at(to_point<3>(inlet), p.rock, p.fluid);
    const double storage = rock.storativity + rock.uniaxial_compliance();
    const double length = std::sqrt(rock.mobility / storage * p.time.end);
    if (rock.mobility > 0 && length < 2 * p.domain.finest_cell_size) {
      warnings.push_back(
          "the pore pressure diffuses only " + to_text(length, 2) +
          " m in the whole run, less than two cells, so Darcy leak-off will be too small. Lower "
          "Domain/Finest cell size, or set Leak-off/Model = Carter with a Carter coefficient of " +
          to_text(std::sqrt(rock.mobility * storage / dealii::numbers::PI), 3) +
          " times the excess of the crack pressure over the pore pressure.");
      return;
    }
  }
}

bool needs_mesh_to_know_rock(const Parameters &p)
{
  const auto fields = fields_of_rock(p);
  return std::any_of(fields.begin(), fields.end(),
                     [](const auto &field) { return field.second.uses_material_id(); });
}
} // namespace

std::vector<std::string> find_warnings(const Parameters &parameters)
{
  std::vector<std::string> warnings = find_unit_warnings(parameters);
  const auto add = [&](const std::vector<std::string> &more) {
    warnings.insert(warnings.end(), more.begin(), more.end());
  };
  add(find_gravity_warnings(parameters));
  add(find_coverage_warnings(parameters));
  if (!needs_mesh_to_know_rock(parameters)) {
    add(find_stress_warnings(parameters));
    check_diffusion_length(parameters, warnings);
  }
  if (parameters.crack_flow.lag == parameters::CrackFlow::Lag::published)
    warnings.emplace_back("Crack flow/Lag = published creates fluid wherever there is a lag. It "
                          "serves for comparison only.");

  // The components of one entry may give the same warning.
  warnings.erase(std::unique(warnings.begin(), warnings.end()), warnings.end());
  for (std::string &warning : warnings)
    warning.insert(0, "Warning: ");
  return warnings;
}
} // namespace duofrac
