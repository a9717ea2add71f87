#include <duofrac/base/errors.h>
#include <duofrac/base/mpi.h>
#include <duofrac/base/version.h>
#include <duofrac/output/directory.h>
#include <duofrac/output/files.h>

#include <fstream>
#include <iostream>

namespace duofrac
{
namespace fs = std::filesystem;

OutputDirectory::OutputDirectory(fs::path folder, MPI_Comm communicator,
                                 const std::function<std::string()> &prepare)
    : path(std::move(folder)), communicator(communicator)
{
  std::string remark;
  on_first_rank(communicator, [&] {
    try {
      fs::create_directories(path);
      lock = std::make_shared<DirectoryLock>(path);
      remark = prepare();
      append_to_file(path / "log.txt", fs::exists(path / "log.txt") ? "\n" : "");
    } catch (const fs::filesystem_error &error) {
      throw InputError("Output directory: cannot write to \"" + path.string() +
                       "\": " + error.code().message() + ". Choose another.");
    }
  });
  const unsigned int n_ranks = MPI::n_mpi_processes(communicator);
  log(version() + " on " + std::to_string(n_ranks) + (n_ranks > 1 ? " ranks" : " rank") +
      (remark.empty() ? "" : "\n" + remark));
  if (MPI::logical_or(lock && !lock->is_held(), communicator))
    log("Warning: this file system has no locks. Start no other run in " + path.string() + ".");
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
