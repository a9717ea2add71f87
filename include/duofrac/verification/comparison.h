#pragma once

#include <duofrac/base/row.h>
#include <duofrac/verification/reference_case.h>

#include <functional>

namespace duofrac
{
/// Sets a run beside the sharp-crack solution of its case, where it has one.
class Comparison
{
public:
  using Log = std::function<void(const std::string &)>;

  /// Logs the regime, and what the run is compared with.
  Comparison(const Parameters &parameters, const Log &log);

  /// Adds the net pressure, any radii, the reference values and the relative errors to a row.
  void extend(Row &row) const;

  /// The sharp crack's profile, or no rows.
  std::vector<Row> profile(double time) const;

private:
  /// Returns the line for the log. Throws RunError if a solution that is required fails.
  std::string solve(bool is_required);

  /// If a face of the box is near enough to change the crack's compliance by about 1%.
  void warn_of_walls(const Parameters &parameters, const Log &log) const;

  std::unique_ptr<ReferenceCase> sharp_case;
  bool is_solved = false;
};

/// The columns that have a reference value and an error.
std::vector<std::string> compared_quantities(const Row &row);

} // namespace duofrac
