#pragma once

#include <duofrac/output/directory.h>
#include <duofrac/output/kgd_case.h>
#include <duofrac/output/table.h>
#include <duofrac/reference/kgd_history.h>

namespace duofrac
{
/// Sets a run beside the sharp-crack solution of its case, where it has one.
class Comparison
{
public:
  /// The columns that have a reference value and an error.
  static const std::vector<std::string> &quantities();

  /// Logs the regime, and what the run is compared with.
  Comparison(const Parameters &parameters, const OutputDirectory &directory);

  /// Adds the net pressure, the reference values and the relative errors to a row of statistics.
  void extend(Row &row) const;

  /// The sharp crack's profile, or no rows.
  std::vector<Row> profile(double time) const;

private:
  std::optional<KgdCase> kgd;
  std::optional<reference::KgdHistory> history;
};

/// The mean of a column over the last 40% of a run, weighted by the length of the steps.
double late_mean(const std::vector<Row> &statistics, const std::string &column);
} // namespace duofrac
