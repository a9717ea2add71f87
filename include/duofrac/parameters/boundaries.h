#pragma once

#include <duofrac/parameters/geometry.h>

#include <map>

namespace duofrac::parameters
{
using FaceValues = std::map<Face, Expression>;

struct Boundaries
{
  Boundaries(Reader &reader, unsigned int dim, const Domain &domain);

  std::map<Face, std::string> names; ///< of all faces
  std::vector<Face> roller, fixed, drained, well;
  std::vector<FaceValues> displacement, traction; ///< by component
  FaceValues pressure, flux;
};
} // namespace duofrac::parameters
