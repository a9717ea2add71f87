#pragma once

#include <duofrac/checkpoints/manifest.h>
#include <duofrac/output/table.h>

#include <mpi.h>

#include <optional>

// The folder restart/ of an output directory. doc/checkpoints.md defines its format.

namespace duofrac
{
/// What a rank contributes to a checkpoint.
struct CheckpointData
{
  Manifest manifest;                         ///< the same on every rank
  std::map<std::string, std::string> arrays; ///< by name, the bytes of this rank's cells
};

/// A sound checkpoint on the disk.
struct Checkpoint
{
  std::filesystem::path array_file(const std::string &name) const;
  double time() const { return manifest.number("time"); }

  std::filesystem::path folder;
  Manifest manifest;
  std::vector<Row> statistics;
};

/// Adds a checkpoint in one atomic step, then removes all others but `last_good`. Files that
/// a user has put there stay. Returns its folder. Collective.
std::filesystem::path write_checkpoint(const std::filesystem::path &output_directory,
                                       const CheckpointData &data,
                                       const std::vector<Row> &statistics,
                                       const std::filesystem::path &last_good,
                                       MPI_Comm communicator);

/// The newest sound one. On rank 0, `remarks` gains a line for each that is passed over.
/// Collective.
std::optional<Checkpoint> find_checkpoint(const std::filesystem::path &output_directory,
                                          std::string &remarks, MPI_Comm communicator);

/// All files that belong to the checkpoints, be they sound or not.
std::vector<std::filesystem::path>
files_of_checkpoints(const std::filesystem::path &output_directory);
} // namespace duofrac
