#include <duofrac/base/text.h>
#include <duofrac/parameters/data_files.h>
#include <duofrac/warnings/coverage_warnings.h>
#include <duofrac/warnings/gravity_warnings.h>
#include <duofrac/warnings/mirror_warnings.h>
#include <duofrac/warnings/stress_warnings.h>
#include <duofrac/warnings/unit_warnings.h>
#include <duofrac/warnings/warnings.h>

#include <algorithm>

namespace duofrac
{
namespace
{
/// A number that is cut short reads the same, but a name becomes another name.
std::vector<std::string> find_cut_names(const Parameters &p)
{
  std::vector<std::string> warnings;
  for (const auto &[key, setting] : p.input.settings())
    if (!setting.cut_off.empty() && (key == "output directory" || data_files::is_file_entry(key)))
      warnings.push_back(setting.origin + ": " + setting.path + ": " + cited(setting.cut_off) +
                         " is taken for a comment, so the name is " + cited(setting.text) +
                         ". If it belongs to the name, put that in double quotes.");
  return warnings;
}
} // namespace

std::vector<std::string> find_warnings(const Parameters &parameters)
{
  std::vector<std::string> warnings;
  // The components of one entry may give the same warning.
  const auto add = [&](const std::vector<std::string> &more) {
    for (const std::string &warning : more)
      if (std::count(warnings.begin(), warnings.end(), warning) == 0)
        warnings.push_back(warning);
  };
  add(find_cut_names(parameters));
  add(find_unit_warnings(parameters));
  add(find_gravity_warnings(parameters));
  add(find_coverage_warnings(parameters));
  add(find_stress_warnings(parameters));
  add(find_mirror_warnings(parameters));
  if (parameters.crack_flow.lag == parameters::CrackFlow::Lag::published)
    warnings.emplace_back("Crack flow/Lag = published creates fluid wherever there is a lag. It "
                          "serves for comparison only.");

  for (std::string &warning : warnings)
    warning.insert(0, "Warning: ");
  return warnings;
}
} // namespace duofrac
