#pragma once

#include <duofrac/driver/input_copies.h>

// A case whose entries change on the way, as its subsections "Until TIME" say. Each period is run
// from the checkpoint that the one before leaves.

namespace duofrac
{
/// Throws InputError for an entry that cannot differ between periods.
void check_periods(const Parameters &parameters);

/// Whether only rounding could part the time from `end`, or it is later.
inline bool has_reached(const double time, const double end)
{
  return time > end * (1 - 1e-12);
}

/// How a case goes on from some time.
struct Periods
{
  Periods(const Parameters &parameters, const InputCopies &copies, double time);

  /// The input's periods that are over, and the others.
  std::vector<Period> past, future;

  /// The case in each period that is left before the end time. A finished run keeps its last.
  std::vector<Parameters> cases;
};
} // namespace duofrac
