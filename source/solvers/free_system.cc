#include <duofrac/solvers/free_system.h>

namespace duofrac
{
FreeSystem::FreeSystem(const BlockVector &mask, const unsigned int first, const unsigned int end)
    : first(first), end(end)
{
  for (unsigned int b = first; b < end; ++b) {
    numbers[b].reinit(mask.block(b));
    for (unsigned int i = 0; i < mask.block(b).locally_owned_size(); ++i)
      if (mask.block(b).local_element(i) == 0)
        unknowns.emplace_back(b, i);
  }
  std::uint64_t number = sum_before(unknowns.size(), mask.block(0).get_mpi_communicator());
  for (const auto &[b, i] : unknowns)
    numbers[b].local_element(i) = static_cast<double>(++number);
  for (unsigned int b = first; b < end; ++b)
    numbers[b].update_ghost_values();
}

trilinos::Entries FreeSystem::entries_of(const BlockMatrix &matrix, const BlockVector *shift) const
{
  trilinos::Entries entries{numbers[first].get_mpi_communicator(),
                            static_cast<int>(unknowns.size())};
  const auto add = [&](const double row, const double column, const double value) {
    if (row > 0 && column > 0)
      entries.add(static_cast<int>(row) - 1, static_cast<int>(column) - 1, value);
  };
  for (unsigned int r = first; r < end; ++r)
    for (unsigned int c = first; c < end; ++c)
      matrix.for_each_entry(r, c, numbers[c], [&](auto i, auto value, auto column) {
        add(numbers[r].local_element(i), column, value);
      });
  for (const auto &[b, i] : unknowns)
    add(numbers[b].local_element(i), numbers[b].local_element(i),
        shift != nullptr ? shift->block(b).local_element(i) : 0);
  return entries;
}

std::vector<double> FreeSystem::gather(const BlockVector &vector) const
{
  std::vector<double> values;
  values.reserve(unknowns.size());
  for (const auto &[b, i] : unknowns)
    values.push_back(vector.block(b).local_element(i));
  return values;
}

void FreeSystem::scatter(const std::vector<double> &values, BlockVector &vector) const
{
  for (unsigned int b = first; b < end; ++b)
    vector.block(b) = 0;
  for (std::size_t k = 0; k < unknowns.size(); ++k)
    vector.block(unknowns[k].first).local_element(unknowns[k].second) = values[k];
}
} // namespace duofrac
