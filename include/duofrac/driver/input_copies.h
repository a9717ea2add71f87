#pragma once

#include <duofrac/checkpoints/stored_case.h>
#include <duofrac/parameters/parameters.h>

#include <mpi.h>

namespace duofrac
{
/// The tables, logs and meshes of a case as they are now, so that a later edit cannot change what
/// the record of a run means. A copy is input-copies/CHECKSUM/NAME in the output directory.
struct InputCopies
{
  static constexpr const char *folder = "input-copies";

  /// Reads the files, and writes nothing. Collective; throws InputError.
  InputCopies(const Parameters &parameters, MPI_Comm communicator);

  /// The text of an entry, with the copies in place of its files.
  std::string text_of(const std::string &path, const std::string &text) const;

  /// Notes the copies that these entries read, and where all came from.
  void enter_in(History &history, const std::vector<Entry> &entries) const;

  std::map<std::string, std::string> names;    ///< of the copies, by those of the originals
  std::map<std::string, std::string> contents; ///< by the names of the copies; on rank 0
};
} // namespace duofrac
