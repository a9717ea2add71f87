#pragma once

#include <duofrac/output/directory_lock.h>
#include <duofrac/parameters/parameters.h>

#include <mpi.h>

namespace duofrac
{
/// Where a run writes, and its log.
class OutputDirectory
{
public:
  /// Makes and locks the directory, and logs the versions. Unless this run resumes an earlier one,
  /// the results of that move into a folder of their own, so that nothing is lost and no two runs
  /// mix. Collective.
  OutputDirectory(const Parameters &parameters, MPI_Comm communicator, bool resumes = false);

  /// Writes parameters.prm, and in layered rock in-situ.csv. Collective.
  void record(const Parameters &parameters) const;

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
