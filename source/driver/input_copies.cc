#include <duofrac/base/errors.h>
#include <duofrac/base/limits.h>
#include <duofrac/base/mpi.h>
#include <duofrac/driver/input_copies.h>
#include <duofrac/formats/text_file.h>
#include <duofrac/parameters/data_files.h>

#include <boost/serialization/map.hpp>
#include <boost/serialization/string.hpp>

namespace duofrac
{
InputCopies::InputCopies(const Parameters &parameters, MPI_Comm communicator)
{
  const auto take = [&](const std::filesystem::path &file) {
    if (names.count(file) == 0) {
      std::string bytes = read_bytes(file, limits::mesh_megabytes);
      names[file] = std::filesystem::path(folder) / data_files::checksum(bytes) / file.filename();
      contents[names[file]] = std::move(bytes);
    }
    return file;
  };
  const auto take_all = [&](const Parameters &period) {
    for (const Entry &entry : period.entries)
      data_files::replace(entry.path(), entry.text, take);
  };
  on_first_rank(communicator, [&] {
    std::for_each(parameters.earlier.begin(), parameters.earlier.end(), take_all);
    take_all(parameters);
  });
  names = MPI::broadcast(communicator, names);
}

std::string InputCopies::text_of(const std::string &path, const std::string &text) const
{
  return data_files::replace(path, text,
                             [&](const std::filesystem::path &file) { return names.at(file); });
}

void InputCopies::enter_in(History &history, const std::vector<Entry> &entries) const
{
  history.with_copies.clear();
  for (const Entry &entry : entries)
    if (const std::string text = text_of(entry.path(), entry.text); text != entry.text)
      history.with_copies[entry.path()] = text;

  // A run that reads a copy still knows the file that it was first taken from.
  for (const auto &[original, copy] : names) {
    std::string &known = history.originals[std::filesystem::path(copy).parent_path().filename()];
    if (known.empty() || original.find(copy) == std::string::npos)
      known = original;
  }
}
} // namespace duofrac
