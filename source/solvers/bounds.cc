#include <duofrac/solvers/bounds.h>

namespace duofrac
{
Bounds::Bounds(const BlockVector &model)
{
  lower.reinit(model);
  upper.reinit(model);
  for_each_owned(model, [&](const unsigned int b, const unsigned int i) {
    lower.block(b).local_element(i) = -std::numeric_limits<double>::infinity();
    upper.block(b).local_element(i) = std::numeric_limits<double>::infinity();
  });
}

void Bounds::project(BlockVector &x) const
{
  for_each_owned(x, [&](const unsigned int b, const unsigned int i) {
    double &value = x.block(b).local_element(i);
    value = std::clamp(value, lower.block(b).local_element(i), upper.block(b).local_element(i));
  });
}
} // namespace duofrac
