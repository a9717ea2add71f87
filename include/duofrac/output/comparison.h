#pragma once

#include <duofrac/output/directory.h>
#include <duofrac/output/reference_case.h>
#include <duofrac/output/table.h>

namespace duofrac
{
/// Sets a run beside the sharp-crack solution of its case, where it has one.
class Comparison
{
public:
  /// Logs the regime, and what the run is compared with.
  Comparison(const Parameters &parameters, const OutputDirectory &directory);

  /// Adds the net pressure, any radii, the reference values and the relative errors to a row.
  void extend(Row &row) const;

  /// The sharp crack's profile, or no rows.
  std::vector<Row> profile(double time) const;

private:
  /// Returns the line for the log. Throws RunError if a solution that is required fails.
  std::string solve(bool is_required);

  /// If a face of the box is near enough to change the crack's compliance by about 1%.
  void warn_of_walls(const Parameters &parameters, const OutputDirectory &directory) const;

  std::unique_ptr<ReferenceCase> sharp_case;
  bool is_solved = false;
};

/// The columns that have a reference value and an error.
std::vector<std::string> compared_quantities(const Row &row);

} // namespace duofrac
