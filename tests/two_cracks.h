#pragma once

#include <duofrac/base/text.h>
#include <duofrac/physics/initial_state.h>

#include "support.h"

namespace duofrac::test
{
/// A case of two cracks in the unit square, at time 0.
struct TwoCracks
{
  static constexpr double h = 1. / 32;

  /// `angles` are to the mesh. The second one's centre lies so many cells beside the first's.
  TwoCracks(const std::array<double, 2> &angles, const double cells_apart)
      : p(make_case(2, {"Domain/Finest cell size = 0.03125", "Boundaries/Fixed = left",
                        "Initial cracks/Segments = " + segment(angles[0], 0, 0.35) + ";" +
                            segment(angles[1], cells_apart * h, 0.3)})),
        mesh(MPI_COMM_WORLD, p.domain, p.initial_cracks),
        state(make_initial_state(p, mesh)),
        medium(p, mesh)
  {
    for (const Element<2> &element : mesh.elements())
      for (Facet<2> &facet : state.ridge.on(element))
        facet.has_parted = true;
  }

  static Tensor<1, 2> normal(const double angle)
  {
    return Point<2>(-std::sin(angle), std::cos(angle));
  }

  static std::string segment(const double angle, const double offset, const double half_length)
  {
    const Point<2> centre = Point<2>(0.5, 0.5) + offset * normal(angle);
    const Tensor<1, 2> arm = half_length * normal(angle - M_PI / 2);
    return parameters::to_text(
        {centre[0] - arm[0], centre[1] - arm[1], centre[0] + arm[0], centre[1] + arm[1]});
  }

  const Parameters p;
  Mesh<2> mesh;
  State<2> state;
  const Medium<2> medium;
};
} // namespace duofrac::test
