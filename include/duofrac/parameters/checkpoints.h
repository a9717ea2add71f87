#pragma once

#include <duofrac/parameters/reader.h>

namespace duofrac::parameters
{
struct Checkpoints
{
  enum class Resume { never, required, if_possible };

  explicit Checkpoints(Reader &reader);

  unsigned int steps_between;
  double seconds_between;
  Resume resume;
};
} // namespace duofrac::parameters
