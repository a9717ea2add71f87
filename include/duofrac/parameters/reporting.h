#pragma once

#include <duofrac/parameters/geometry.h>

namespace duofrac::parameters
{
struct Output
{
  Output(Reader &reader, unsigned int dim, const Domain &domain);

  std::vector<Coordinates> probes;
  std::optional<double> interval;
  bool write_fields;
};

struct Verification
{
  enum class Reference { automatic, required, none };

  explicit Verification(Reader &reader);

  Reference reference;
  unsigned int n_levels;
};
} // namespace duofrac::parameters
