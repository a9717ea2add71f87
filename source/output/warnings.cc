#include <duofrac/base/text.h>
#include <duofrac/material/rock.h>
#include <duofrac/output/warnings.h>

namespace duofrac
{
namespace
{
/// Darcy leak-off is right only once the pressure has spread beyond the cells next to the crack.
void check_diffusion_length(const Parameters &p, std::vector<std::string> &warnings)
{
  if (p.leak_off.model != parameters::LeakOff::Model::darcy || p.leak_off.shape_factor == 0)
    return;
  for (parameters::Coordinates inlet : p.injection.locations) {
    inlet.resize(3);
    const Rock<3> rock = Rock<3>::at(to_point<3>(inlet), p.rock, p.fluid);
    const double storage = rock.storativity + std::pow(rock.biot_coefficient, 2) /
                                                  rock.elasticity.constrained_modulus();
    const double length = std::sqrt(rock.mobility / storage * p.time.end);
    if (rock.mobility > 0 && length < 2 * p.domain.finest_cell_size) {
      warnings.push_back(
          "Warning: the pore pressure diffuses only " + to_text(length, 2) +
          " m in the whole run, less than two cells, so Darcy leak-off will be too small. Lower "
          "Domain/Finest cell size, or set Leak-off/Model = Carter with a Carter coefficient of " +
          to_text(std::sqrt(rock.mobility * storage / dealii::numbers::PI), 3) +
          " times the excess of the crack pressure over the pore pressure.");
      return;
    }
  }
}
} // namespace

std::vector<std::string> find_warnings(const Parameters &parameters)
{
  std::vector<std::string> warnings;
  check_diffusion_length(parameters, warnings);
  if (parameters.crack_flow.lag == parameters::CrackFlow::Lag::published)
    warnings.emplace_back("Warning: Crack flow/Lag = published creates fluid wherever there is a "
                          "lag. It serves for comparison only.");
  return warnings;
}
} // namespace duofrac
