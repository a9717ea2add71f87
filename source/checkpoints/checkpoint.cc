#include <duofrac/base/errors.h>
#include <duofrac/base/mpi.h>
#include <duofrac/base/version.h>
#include <duofrac/checkpoints/checkpoint.h>
#include <duofrac/checkpoints/checksums.h>
#include <duofrac/checkpoints/migration.h>
#include <duofrac/output/file_series.h>
#include <duofrac/output/files.h>

namespace duofrac
{
namespace
{
namespace fs = std::filesystem;

constexpr unsigned int checkpoint_format = 2;

/// Numbered in the order of writing, so that a new one never replaces an old one.
FileSeries checkpoints_in(const fs::path &output_directory)
{
  return {output_directory / "restart", "checkpoint-", ""};
}

/// The list of files may be damaged or not yet written, so the names in `data` count too. The
/// folder stays if a user has put something into it.
void remove_checkpoint(const fs::path &folder, const CheckpointData &data)
{
  if (!fs::is_directory(fs::symlink_status(folder)))
    return;
  std::vector<fs::path> files = files_of_checkpoint(folder);
  for (const auto &[name, bytes] : data.arrays)
    files.insert(files.begin(), Checkpoint{folder, {}, {}}.array_file(name));
  for (const char *name : {"manifest.txt", "statistics.csv", "checksums.txt"})
    files.push_back(folder / name);
  for (const fs::path &file : files) {
    fs::remove(file.string() + ".partial");
    fs::remove(file);
  }
  if (fs::is_empty(folder))
    fs::remove(folder);
}

/// An empty folder, since all that is in it will be moved. Collective.
fs::path make_draft_folder(const FileSeries &series, const CheckpointData &data,
                           MPI_Comm communicator)
{
  const auto folder = [&](const unsigned int n) {
    return series.folder / (n == 1 ? "partial" : "partial-" + std::to_string(n));
  };
  unsigned int number = 0;
  on_first_rank(communicator, [&] {
    do
      remove_checkpoint(folder(++number), data);
    while (fs::exists(fs::symlink_status(folder(number))));
    fs::create_directories(folder(number));
  });
  return folder(MPI::broadcast(communicator, number));
}

void write_contents(Checkpoint draft, const CheckpointData &data, MPI_Comm communicator)
{
  std::map<fs::path, Checksum> checksums;
  for (const auto &[name, bytes] : data.arrays) {
    write_in_turn(draft.array_file(name), bytes, communicator);
    checksums[draft.array_file(name)] = checksum_in_turn(bytes, communicator);
  }
  on_first_rank(communicator, [&] {
    draft.manifest.set_number("format", checkpoint_format);
    draft.manifest.set_text("written by", version());
    draft.manifest.write(draft.folder / "manifest.txt");
    write_csv(draft.folder / "statistics.csv", draft.statistics);
    write_checksums(draft.folder, checksums);
    for (const fs::directory_entry &file : fs::directory_iterator(draft.folder))
      flush_to_disk(file);
    flush_to_disk(draft.folder);
  });
}

/// Returns the new checkpoint's number.
unsigned int publish_checkpoint(const fs::path &draft, const FileSeries &series,
                                const CheckpointData &data, const fs::path &last_good)
{
  const auto older = series.list();
  const unsigned int number = older.empty() ? 1 : older.rbegin()->first + 1;
  fs::rename(draft, series[number]);
  flush_to_disk(series.folder);
  for (const auto &[other, folder] : older)
    if (folder.filename() != last_good.filename() && !files_of_checkpoint(folder).empty())
      remove_checkpoint(folder, data);
  return number;
}

/// 0 for none.
unsigned int find_newest_sound(const FileSeries &series, std::string &remarks)
{
  const auto all = series.list();
  for (auto candidate = all.rbegin(); candidate != all.rend(); ++candidate) {
    if (files_of_checkpoint(candidate->second).empty())
      continue;
    const std::string damaged_file = find_damaged_file(candidate->second);
    if (damaged_file.empty())
      return candidate->first;
    remarks += "Warning: " + candidate->second.string() + " is damaged (" + damaged_file +
               "), and is passed over.\n";
  }
  return 0;
}

Checkpoint read_checkpoint(const fs::path &folder)
{
  const Manifest manifest = Manifest::read(folder / "manifest.txt");
  if (manifest.text("format").empty())
    throw RunError("Not every rank can read " + folder.string() +
                   ". Put the Output directory on a file system that all nodes share.");
  if (manifest.number("format") > checkpoint_format)
    throw InputError("Checkpoints/Resume: " + folder.string() + " has format " +
                     manifest.text("format") + ", which is newer than this program. Resume with " +
                     manifest.text("written by") + " or later.");
  Checkpoint checkpoint{folder, manifest, read_own_csv(folder / "statistics.csv")};
  migration::complete(checkpoint);
  return checkpoint;
}
} // namespace

fs::path Checkpoint::array_file(const std::string &name) const
{
  return folder / (name + ".bin");
}

fs::path write_checkpoint(const fs::path &output_directory, const CheckpointData &data,
                          const std::vector<Row> &statistics, const fs::path &last_good,
                          MPI_Comm communicator)
{
  const FileSeries series = checkpoints_in(output_directory);
  const fs::path draft = make_draft_folder(series, data, communicator);
  try {
    write_contents({draft, data.manifest, statistics}, data, communicator);
  } catch (const RunError &) {
    on_first_rank(communicator, [&] {
      try {
        remove_checkpoint(draft, data);
      } catch (const fs::filesystem_error &) {
        return; // the first failure is the one to report
      }
    });
    throw;
  }
  unsigned int number = 0;
  on_first_rank(communicator, [&] { number = publish_checkpoint(draft, series, data, last_good); });
  return series[MPI::broadcast(communicator, number)];
}

std::optional<Checkpoint> find_checkpoint(const fs::path &output_directory, std::string &remarks,
                                          MPI_Comm communicator)
{
  const FileSeries series = checkpoints_in(output_directory);
  unsigned int number = 0;
  on_first_rank(communicator, [&] { number = find_newest_sound(series, remarks); });
  number = MPI::broadcast(communicator, number);

  std::optional<Checkpoint> checkpoint;
  if (number > 0)
    on_every_rank(communicator, [&] { checkpoint = read_checkpoint(series[number]); });
  return checkpoint;
}

std::vector<fs::path> files_of_checkpoints(const fs::path &output_directory)
{
  std::vector<fs::path> all;
  for (const auto &[number, folder] : checkpoints_in(output_directory).list())
    if (!fs::is_symlink(folder))
      for (const fs::path &file : files_of_checkpoint(folder))
        all.push_back(file);
  return all;
}
} // namespace duofrac
