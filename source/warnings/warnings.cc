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
  std::vector<std::string> warnings;
  // The components of one entry may give the same warning.
  const auto add = [&](const std::vector<std::string> &more) {
    for (const std::string &warning : more)
      if (std::count(warnings.begin(), warnings.end(), warning) == 0)
        warnings.push_back(warning);
  };
  add(find_unit_warnings(parameters));
  add(find_gravity_warnings(parameters));
  add(find_coverage_warnings(parameters));
  add(find_stress_warnings(parameters));
  if (parameters.crack_flow.lag == parameters::CrackFlow::Lag::published)
    warnings.emplace_back("Crack flow/Lag = published creates fluid wherever there is a lag. It "
                          "serves for comparison only.");

  for (std::string &warning : warnings)
    warning.insert(0, "Warning: ");
  return warnings;
}
} // namespace duofrac
