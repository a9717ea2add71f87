#pragma once

#include <duofrac/parameters/parameters.h>
#include <duofrac/reference/kgd_problem.h>

namespace duofrac
{
/// A case read as a plane-strain fracture in uniform rock, fed at a constant rate.
struct KgdCase
{
  /// Empty unless the case has one 2D crack with one point of injection.
  static std::optional<KgdCase> from(const Parameters &parameters);

  /// With the values at the injection point and at time 0.
  reference::KgdProblem problem;

  double normal_stress; ///< on the crack, compression positive
  unsigned int n_wings; ///< in the computed domain
  double room;          ///< from the injection point to the nearest face that is no mirror

  /// What keeps the sharp-crack solution from describing the case, or nothing.
  std::string obstacle;
};

/// Throws InputError if the case asks for a reference solution and has none.
void check_reference_request(const Parameters &parameters);
} // namespace duofrac
