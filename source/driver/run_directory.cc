#include <duofrac/base/errors.h>
#include <duofrac/driver/inventory.h>
#include <duofrac/driver/run_directory.h>
#include <duofrac/output/files.h>

#include <algorithm>

namespace duofrac
{
namespace
{
namespace fs = std::filesystem;

using PathSet = std::set<fs::path>;

[[noreturn]] void refuse_to_touch(const fs::path &file, const std::string &reason)
{
  throw InputError("Output directory: \"" + file.string() + "\" " + reason +
                   ", or choose another Output directory.");
}

/// The name in the directory, or that of the folder there that holds it.
std::string top_name(const fs::path &file, const fs::path &directory)
{
  return *file.lexically_relative(directory).begin();
}

void protect_users_files(const Inventory &found, const Record &record, const RunStart start,
                         const ResultNames &writes)
{
  const auto is_written = [&](const fs::path &path) {
    const std::string top = top_name(path, record.directory);
    return writes.count(top) > 0 ||
           record.files.count(path.lexically_relative(record.directory)) > 0;
  };
  for (const fs::path &file : found.namesakes)
    if (is_written(file))
      refuse_to_touch(file, "is not as a run wrote it, and this run would write in its place. Give "
                            "it another name");

  // What lies behind a link may be another run's.
  for (const fs::path &link : found.links) {
    const auto is_behind = [&](const fs::path &result) {
      return top_name(result, record.directory) == link.filename();
    };
    if (start == RunStart::anew &&
        std::any_of(found.results.begin(), found.results.end(), is_behind))
      refuse_to_touch(link, "is a link to results, which a new run would move. Remove the link");
  }
}

/// Returns the results that the run reads, and that may therefore stay as they are.
PathSet protect_sources(const Inventory &found, const Record &record)
{
  PathSet kept;
  for (const fs::path &file : found.results) {
    const auto is_this_file = [&](const fs::path &source) {
      std::error_code is_missing;
      return fs::equivalent(source, file, is_missing);
    };
    if (std::none_of(record.sources.begin(), record.sources.end(), is_this_file))
      continue;
    const std::string top = top_name(file, record.directory);
    if (top == Record::parameter_file && !record.is_told_by(file))
      refuse_to_touch(file, "is read by this run, and cannot also record its changes. Run a copy "
                            "of it under another name");
    if (top != Record::parameter_file && top != InputCopies::folder)
      refuse_to_touch(file, "is read by this run, which would move or replace it as a result. Read "
                            "a copy of it under another name");
    kept.insert(file);
  }
  return kept;
}

bool holds_only(const fs::path &path, const PathSet &files)
{
  if (!fs::is_directory(fs::symlink_status(path)))
    return files.count(path) > 0;
  return !fs::is_empty(path) &&
         std::all_of(fs::directory_iterator(path), fs::directory_iterator(),
                     [&](const fs::path &child) { return holds_only(child, files); });
}

/// A folder that holds nothing else moves in one step. Returns the folder that took the files.
fs::path set_aside(const fs::path &directory, const Inventory::Paths &files, const PathSet &kept)
{
  fs::path earlier;
  for (unsigned int n = 1; earlier.empty() || fs::exists(fs::symlink_status(earlier)); ++n)
    earlier = directory / ("earlier-" + std::to_string(n));
  const auto place_for = [&](const fs::path &path) {
    fs::path place = earlier / path.lexically_relative(directory);
    fs::create_directories(place.parent_path());
    return place;
  };

  PathSet moving(files.begin(), files.end()), mixed_folders;
  for (const fs::path &file : kept) {
    fs::copy_file(file, place_for(file));
    moving.erase(file);
  }
  for (const fs::path &file : files) {
    fs::path path = directory;
    for (const fs::path &name : file.lexically_relative(directory)) {
      path /= name;
      if (mixed_folders.count(path) == 0 && holds_only(path, moving) && fs::exists(path)) {
        fs::rename(path, place_for(path));
        break;
      }
      mixed_folders.insert(path);
    }
  }
  return earlier;
}

/// Returns what to log.
std::string make_room(const Inventory &found, const fs::path &directory, const RunStart start,
                      PathSet kept)
{
  if (start == RunStart::anew && !found.results.empty())
    return "The results of an earlier run are now in " +
           set_aside(directory, found.results, kept).string();
  if (start != RunStart::resumed_with_changes || found.summaries.empty())
    return "";
  for (const fs::path &file : found.results)
    if (const std::string top = top_name(file, directory);
        top == Record::parameter_file || top == InputCopies::folder)
      kept.insert(file);
  return "The figures and summaries from before the change are now in " +
         set_aside(directory, found.summaries, kept).string();
}
} // namespace

RunStart start_of(const Resumption &resumption)
{
  if (!resumption.checkpoint)
    return RunStart::anew;
  return affecting(Change::Affects::details, resumption.edits).empty()
             ? RunStart::resumed
             : RunStart::resumed_with_changes;
}

OutputDirectory open_run_directory(const Record &record, const RunStart start,
                                   const ResultNames &writes, MPI_Comm communicator)
{
  PathSet kept;
  OutputDirectory directory(record.directory, communicator, [&] {
    const Inventory found(record.directory);
    protect_users_files(found, record, start, writes);
    kept = protect_sources(found, record);
    return make_room(found, record.directory, start, kept);
  });
  on_first_rank(communicator, [&] {
    for (const auto &[name, text] : record.files)
      if (const fs::path file = directory / name; kept.count(file) == 0) {
        fs::create_directories(file.parent_path());
        write_file(file, text);
      }
  });
  return directory;
}
} // namespace duofrac
