#include <duofrac/base/errors.h>
#include <duofrac/base/mpi.h>
#include <duofrac/base/version.h>
#include <duofrac/output/directory.h>
#include <duofrac/output/files.h>
#include <duofrac/output/fracture_list.h>
#include <duofrac/output/in_situ_log.h>
#include <duofrac/parameters/listing.h>

#include <fstream>
#include <iostream>

namespace duofrac
{
namespace
{
namespace fs = std::filesystem;

/// The checkpoints lead, so that a run killed meanwhile cannot be resumed amid half of its results.
constexpr const char *result_names[]{"restart",        "levels",
                                     "statistics.csv", "convergence.csv",
                                     "log.txt",        "parameters.prm",
                                     "solution.pvd",   "solution",
                                     "profiles",       "plots",
                                     "in-situ.csv",    "crack-surface.pvd",
                                     "crack-surface",  "natural-fractures.csv"};

/// Returns the folder that took the results, if there were any.
fs::path set_earlier_run_aside(const fs::path &directory)
{
  std::vector<fs::path> results;
  for (const char *name : result_names)
    if (fs::exists(fs::symlink_status(directory / name)))
      results.push_back(directory / name);
  if (results.empty())
    return {};

  fs::path folder;
  for (unsigned int n = 1; folder.empty() || fs::exists(folder); ++n)
    folder = directory / ("earlier-" + std::to_string(n));
  fs::create_directory(folder);
  for (const fs::path &result : results)
    fs::rename(result, folder / result.filename());
  return folder;
}
} // namespace

OutputDirectory::OutputDirectory(const Parameters &parameters, MPI_Comm communicator,
                                 const bool resumes)
    : path(parameters.output_directory), communicator(communicator)
{
  fs::path earlier;
  on_first_rank(communicator, [&] {
    try {
      fs::create_directories(path);
      lock = std::make_shared<DirectoryLock>(path);
      if (!resumes)
        earlier = set_earlier_run_aside(path);
      append_to_file(path / "log.txt", resumes ? "\n" : "");
    } catch (const fs::filesystem_error &error) {
      throw InputError("Output directory: cannot write to \"" + path.string() +
                       "\": " + error.code().message() + ". Choose another.");
    }
  });
  const unsigned int n_ranks = MPI::n_mpi_processes(communicator);
  log(version() + " on " + std::to_string(n_ranks) + (n_ranks > 1 ? " ranks" : " rank") +
      (earlier.empty() ? "" : "\nThe results of an earlier run are now in " + earlier.string()));
  if (MPI::logical_or(lock && !lock->is_held(), communicator))
    log("Warning: this file system has no locks. Start no other run in " + path.string() + ".");
}

void OutputDirectory::record(const Parameters &parameters) const
{
  on_first_rank(communicator, [&] {
    write_file(path / "parameters.prm", list_as_prm(parameters.entries));
    if (const std::string log = in_situ_log(parameters); !log.empty())
      write_file(path / "in-situ.csv", log);
    if (const std::string list = list_natural_fractures(parameters); !list.empty())
      write_file(path / "natural-fractures.csv", list);
  });
}

void OutputDirectory::log(const std::string &line) const
{
  on_first_rank(communicator, [&] {
    std::cout << line << std::endl;
    append_to_file(path / "log.txt", line + "\n");
  });
}

void OutputDirectory::log_quietly(const std::string &line) const noexcept
{
  if (MPI::this_mpi_process(communicator) == 0)
    std::ofstream(path / "log.txt", std::ios::app) << line << '\n';
}
} // namespace duofrac
