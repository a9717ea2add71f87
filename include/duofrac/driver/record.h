#pragma once

#include <duofrac/driver/input_copies.h>

namespace duofrac
{
/// The files that say what was run: parameters.prm, which repeats the run from t = 0, the copies
/// that it names, in-situ.csv and natural-fractures.csv.
struct Record
{
  static constexpr const char *parameter_file = "parameters.prm";

  /// The history has the periods to come too. Collective.
  Record(const Parameters &parameters, const InputCopies &copies, const History &history,
         MPI_Comm communicator);

  /// Whether this is the text of a parameters.prm that no one has edited.
  static bool is_sealed(const std::string &text);

  /// Whether a parameters.prm that the run has read says all that this record does.
  bool is_told_by(const std::filesystem::path &file) const;

  std::filesystem::path directory;
  std::map<std::filesystem::path, std::string> files; ///< by name; on rank 0
  std::vector<std::filesystem::path> sources;         ///< the files that the run reads

private:
  Input input;
  std::vector<double> period_ends;
};
} // namespace duofrac
