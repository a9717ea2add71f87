#include <duofrac/warnings/coverage_warnings.h>
#include <duofrac/warnings/gravity_warnings.h>
#include <duofrac/warnings/stress_warnings.h>
#include <duofrac/warnings/unit_warnings.h>
#include <duofrac/warnings/warnings.h>

#include <algorithm>

namespace duofrac
{
std::vector<std::string> find_warnings(const Parameters &parameters)
{
  std::vector<std::string> warnings = find_unit_warnings(parameters);
  const auto add = [&](const std::vector<std::string> &more) {
    warnings.insert(warnings.end(), more.begin(), more.end());
  };
  add(find_gravity_warnings(parameters));
  add(find_coverage_warnings(parameters));
  add(find_stress_warnings(parameters));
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
