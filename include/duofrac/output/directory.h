#pragma once

#include <duofrac/output/directory_lock.h>

#include <mpi.h>

#include <functional>
#include <memory>

namespace duofrac
{
/// Where a run writes, and its log.
class OutputDirectory
{
public:
  /// Makes and locks the directory, has rank 0 call `prepare`, and logs the versions and what that
  /// returns. Collective.
  OutputDirectory(std::filesystem::path folder, MPI_Comm communicator,
                  const std::function<std::string()> &prepare);

  std::filesystem::path operator/(const std::filesystem::path &name) const { return path / name; }

  /// Writes a line to log.txt and to the screen. Collective.
  void log(const std::string &line) const;

  /// Writes a line to log.txt alone, if it can: for the error that ends a run.
  void log_quietly(const std::string &line) const noexcept;

private:
  std::filesystem::path path;
  MPI_Comm communicator;
  std::shared_ptr<const DirectoryLock> lock; ///< on the first rank
};
} // namespace duofrac
