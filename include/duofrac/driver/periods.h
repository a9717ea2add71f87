#pragma once

#include <duofrac/driver/input_copies.h>
#include <duofrac/schedule/rounding.h>

// A case whose entries change on the way, as its subsections "Until TIME" say. Each period is run
// from the checkpoint that the one before leaves.

namespace duofrac
{
/// Throws InputError for an entry that cannot differ between periods.
void check_periods(const Parameters &parameters);

using schedule::has_reached;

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
