#include <duofrac/solvers/active_set.h>
#include <duofrac/solvers/scrambled.h>

namespace duofrac
{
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
  for (unsigned int b = 0; b < x.n_blocks(); ++b) {
    const double *side = sides.block(b).begin(), *value = x.block(b).begin();
    const double *lower = bounds.lower.block(b).begin(), *upper = bounds.upper.block(b).begin();
    const double *pull = residual.block(b).begin();
    for (unsigned int i = 0, n = x.block(b).locally_owned_size(); i < n; ++i)
      if (side[i] != 0) {
        if (side[i] * pull[i] > 0 && lower[i] != upper[i])
          changes.push_back({b, i, 0});
      } else if (value[i] < lower[i] || value[i] > upper[i])
        changes.push_back({b, i, value[i] < lower[i] ? -1. : 1.});
  }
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

void ActiveSet::reduce(const BlockMatrix &jacobian, const BlockVector &residual, BlockVector &x,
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

  std::vector<bool> rests(x.n_blocks());
  for (unsigned int b = 0; b < x.n_blocks(); ++b)
    rests[b] = move.block(b).linfty_norm() == 0;
  jacobian.vmult(right_hand_side, move, [&](unsigned int, unsigned int c) { return rests[c]; });
  for_each_owned(x, [&](const unsigned int b, const unsigned int i) {
    double &entry = right_hand_side.block(b).local_element(i);
    entry = is_pinned(b, i) ? 0 : -entry - residual.block(b).local_element(i);
  });
}
} // namespace duofrac
