#pragma once

#include <duofrac/base/row.h>
#include <duofrac/reference/sharp_crack.h>
#include <duofrac/verification/crack_setting.h>

#include <memory>
#include <optional>
#include <string>

namespace duofrac
{
/// A case read as a problem that has a sharp-crack solution.
class ReferenceCase
{
public:
  /// Null unless the case has one crack and one inlet, with a pressure or a rate from time 0.
  static std::unique_ptr<ReferenceCase> find(const Parameters &parameters);

  explicit ReferenceCase(const Parameters &parameters) : setting(parameters) {}
  virtual ~ReferenceCase() = default;

  /// One line for the log.
  virtual std::string regime() const = 0;

  /// What keeps the sharp-crack solution from describing the case, or nothing.
  std::string obstacle() const
  {
    return setting.obstacle.empty() ? own_obstacle() : setting.obstacle;
  }

  /// Needs a case with no obstacle. Names the method, or throws std::runtime_error.
  virtual std::string solve() = 0;

  /// After solve(). Empty at a time when the solution does not hold.
  virtual std::optional<reference::SharpCrack> crack_at(double time) const = 0;

  /// After solve(). The columns to compare, with their values for the part of the crack in the box.
  /// They are the same columns at all times, and NaN where the solution does not hold.
  virtual Row expected(double time) const = 0;

  /// Adds the columns that follow from the measured ones and the setting.
  virtual void add_measures(Row &row) const;

  const CrackSetting setting;

protected:
  /// As crack_at(), with NaN for each figure in place of no crack.
  reference::SharpCrack figures_at(double time) const;

private:
  virtual std::string own_obstacle() const = 0;
};

/// Throws InputError if the case asks for a reference solution and has none.
void check_reference_request(const Parameters &parameters);
} // namespace duofrac
