#pragma once

#include <filesystem>
#include <vector>

namespace duofrac
{
/// Tells the files of a run in an output directory from the user's. A file is a run's if it has
/// the name of a result and begins as that does, in a directory where a run has been.
struct Inventory
{
  using Paths = std::vector<std::filesystem::path>;

  explicit Inventory(const std::filesystem::path &directory);

  /// The checkpoints come first and the log last. Moved in this order, they cannot be resumed amid
  /// half of their results, and the rest is still recognised.
  Paths results;

  /// Those of the results that were made from others: figures, and the table of a study.
  Paths summaries;

  /// The user's files that have the name of a result.
  Paths namesakes;

  /// Links that stand in the place of a folder of results.
  Paths links;
};
} // namespace duofrac
