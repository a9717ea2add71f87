#pragma once

#include <duofrac/solvers/accuracy.h>

namespace duofrac
{
/// The work that a step took, failed attempts included.
struct Effort
{
  unsigned int substeps = 0;
  unsigned int staggered_iterations = 0;
  unsigned int split_iterations = 0; ///< of the fixed-stress split
  unsigned int newton_iterations = 0;
  unsigned int krylov_iterations = 0;
  unsigned int mesh_changes = 0;
  unsigned int failed_attempts = 0;
  unsigned int solves = 0; ///< of the hydromechanics, rough and full
};
} // namespace duofrac
