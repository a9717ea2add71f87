#pragma once

#include <duofrac/measures/crack_measures.h>

#include <set>

namespace duofrac
{
/// What only the run can show to be doubtful, each with its remedy, and each said once.
class RunWarnings
{
public:
  /// After each step. Collective.
  template <int dim>
  std::vector<std::string> find_new(const Medium<dim> &medium, const State<dim> &state,
                                    const CrackMeasures<dim> &crack);

private:
  std::set<std::string> said;
};
} // namespace duofrac
