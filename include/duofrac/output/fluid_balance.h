#pragma once

#include <duofrac/base/row.h>
#include <duofrac/fields/state.h>
#include <duofrac/parameters/parameters.h>

#include <set>

namespace duofrac
{
/// Tells where the fluid went, and whether the wells kept their rates.
class FluidBalance
{
public:
  explicit FluidBalance(const Parameters &parameters) : parameters(parameters) {}

  /// Takes the state that a run starts from.
  void start(double time, const FluidBudget &budget);

  /// After each step: a warning for each well that has missed its rate for the first time.
  std::vector<std::string> check_wells(double time, const FluidBudget &budget,
                                       const std::vector<double> &well_pressures);

  /// For the log: the amounts at the last row, and the worst imbalance of any.
  std::string describe(const std::vector<Row> &statistics) const;

private:
  const Parameters &parameters;
  double last_time = 0, not_withdrawn = 0;
  std::set<std::size_t> dry_wells;
};
} // namespace duofrac
