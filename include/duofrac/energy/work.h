#pragma once

#include <duofrac/fields/medium.h>

namespace duofrac
{
/// What loads do to the rock in a step, beyond what the in-situ stress does.
struct Work
{
  Work &operator+=(const Work &other)
  {
    in_step += other.in_step;
    stored += other.stored;
    return *this;
  }

  double in_step = 0; ///< by the trapezoidal rule

  /// Half of each load times its displacement at the step's end. Over all loads that is the elastic
  /// energy (Clapeyron's theorem), which so needs no pass over the intact rock.
  double stored = 0;
};

/// That of the loads on the boundary, of body forces, on the faces of cracks and in the pores.
/// Collective.
template <int dim>
Work measure_work(const Medium<dim> &medium, const State<dim> &start, const State<dim> &state);
} // namespace duofrac
