#include <duofrac/solvers/active_set.h>

namespace duofrac
{
namespace
{
/// Spreads the bits, so that sums over different sets differ.
std::uint64_t scrambled(std::uint64_t bits)
{
  for (unsigned int round = 0; round < 3; ++round)
    bits = (bits ^ (bits >> 31)) * 0x9E3779B97F4A7C15 + 1;
  return bits;
}
} // namespace

ActiveSet::ActiveSet(const Bounds &bounds, const BlockVector &x) : bounds(bounds)
{
  sides.reinit(x);
  for_each_owned(x, [&](const unsigned int b, const unsigned int i) {
    const double value = x.block(b).local_element(i);
    if (value <= bounds.lower.block(b).local_element(i))
      sides.block(b).local_element(i) = -1;
    else if (value >= bounds.upper.block(b).local_element(i))
      sides.block(b).local_element(i) = 1;
  });
}

std::vector<ActiveSet::Change> ActiveSet::find_changes(const BlockVector &x,
                                                       const BlockVector &residual) const
{
  std::vector<Change> changes;
  for_each_owned(x, [&](const unsigned int b, const unsigned int i) {
    const double side = sides.block(b).local_element(i), value = x.block(b).local_element(i);
    if (side != 0) {
      if (side * residual.block(b).local_element(i) > 0 && !bounds.is_prescribed(b, i))
        changes.push_back({b, i, 0});
    } else if (value < bounds.lower.block(b).local_element(i))
      changes.push_back({b, i, -1});
    else if (value > bounds.upper.block(b).local_element(i))
      changes.push_back({b, i, 1});
  });
  return changes;
}

std::uint64_t ActiveSet::key(const unsigned int block, const unsigned int index) const
{
  return (std::uint64_t(block) << 56) +
         sides.block(block).get_partitioner()->local_to_global(index);
}

void ActiveSet::keep_only_first(std::vector<Change> &changes) const
{
  const std::uint64_t mine = changes.empty() ? std::numeric_limits<std::int64_t>::max()
                                             : key(changes[0].block, changes[0].index);
  changes.resize(mine == MPI::min(mine, communicator()) ? 1 : 0);
}

unsigned int ActiveSet::update(const BlockVector &x, const BlockVector &residual)
{
  std::vector<Change> changes = find_changes(x, residual);
  const unsigned int n_wrong = MPI::sum<unsigned int>(changes.size(), communicator());
  if (n_wrong == 0)
    return 0;

  // In a nonlinear problem one return to a set proves no cycle.
  if (++visits[fingerprint] > 2 && single_changes_from == 0)
    single_changes_from = n_wrong;
  else if (n_wrong < single_changes_from)
    single_changes_from = 0;
  if (single_changes_from > 0)
    keep_only_first(changes);

  std::uint64_t difference = 0;
  for (const auto &[b, i, side] : changes) {
    const double old_side = std::exchange(sides.block(b).local_element(i), side);
    difference += scrambled(key(b, i)) * static_cast<std::int64_t>(side - old_side);
  }
  fingerprint += MPI::sum(difference, communicator());
  return n_wrong;
}

void ActiveSet::reduce(BlockMatrix &jacobian, const BlockVector &residual, BlockVector &x,
                       BlockVector &right_hand_side) const
{
  BlockVector move;
  move.reinit(x);
  for_each_owned(x, [&](const unsigned int b, const unsigned int i) {
    if (const double side = sides.block(b).local_element(i); side != 0) {
      const double bound = (side < 0 ? bounds.lower : bounds.upper).block(b).local_element(i);
      move.block(b).local_element(i) = bound - std::exchange(x.block(b).local_element(i), bound);
    }
  });

  right_hand_side = 0;
  if (move.linfty_norm() > 0)
    jacobian.vmult(right_hand_side, move);
  for_each_owned(x, [&](const unsigned int b, const unsigned int i) {
    double &entry = right_hand_side.block(b).local_element(i);
    entry = is_pinned(b, i) ? 0 : -entry - residual.block(b).local_element(i);
  });
  jacobian.eliminate(sides);
}
} // namespace duofrac
