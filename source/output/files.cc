#include <duofrac/base/errors.h>
#include <duofrac/base/mpi.h>
#include <duofrac/output/files.h>

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <fstream>
#include <optional>

namespace duofrac
{
namespace
{
namespace fs = std::filesystem;

constexpr int chunk_tag = 7;
constexpr std::size_t longest_chunk = 1 << 24; // MPI counts in int

std::error_code last_system_error()
{
  return {errno, std::generic_category()};
}

fs::path draft_of(const fs::path &file)
{
  return file.string() + ".partial";
}

/// Grows beside a file, and takes its place once it is whole.
class Draft
{
public:
  explicit Draft(const fs::path &file)
      : file(file), path(draft_of(file)), stream(path, std::ios::binary)
  {
    note_failure();
  }

  /// A failure waits for publish().
  void add(const std::string_view text)
  {
    stream << text;
    note_failure();
  }

  void publish()
  {
    stream.close();
    note_failure();
    if (!stream.fail())
      return fs::rename(path, file);
    std::error_code ignored;
    fs::remove(path, ignored);
    throw fs::filesystem_error("cannot write", file, failure);
  }

private:
  void note_failure()
  {
    if (stream.fail() && !failure)
      failure = last_system_error();
  }

  fs::path file, path;
  std::ofstream stream;
  std::error_code failure;
};

/// An empty chunk marks the end.
void send_to_first_rank(const std::string_view piece, MPI_Comm communicator)
{
  std::size_t sent = 0, size = 0;
  do {
    size = std::min(piece.size() - sent, longest_chunk);
    MPI_Ssend(piece.data() + sent, size, MPI_CHAR, 0, chunk_tag, communicator);
    sent += size;
  } while (size > 0);
}

void receive_piece(const int rank, MPI_Comm communicator, Draft &draft)
{
  int size = 0;
  do {
    MPI_Status status;
    MPI_Probe(rank, chunk_tag, communicator, &status);
    MPI_Get_count(&status, MPI_CHAR, &size);
    std::string chunk(size, '\0');
    MPI_Recv(chunk.data(), size, MPI_CHAR, rank, chunk_tag, communicator, MPI_STATUS_IGNORE);
    draft.add(chunk);
  } while (size > 0);
}

bool write_at(const int descriptor, std::string_view piece, std::uint64_t offset)
{
  while (!piece.empty()) {
    const ssize_t written =
        ::pwrite(descriptor, piece.data(), piece.size(), static_cast<off_t>(offset));
    if (written <= 0)
      return false;
    piece.remove_prefix(written);
    offset += written;
  }
  return true;
}

/// Returns whether all ranks have written all of their pieces.
///
/// MPI-IO does not serve here. Open MPI's aborts on a long path, and can wait for ever on a lock
/// that it shares with every job on the node that writes a file of the same name.
bool write_side_by_side(const fs::path &path, const std::vector<std::string_view> &pieces,
                        MPI_Comm communicator)
{
  on_first_rank(communicator, [&] { std::ofstream(path, std::ios::binary); });
  std::vector<std::uint64_t> offsets;
  std::uint64_t section_start = 0;
  for (const std::string_view piece : pieces) {
    offsets.push_back(section_start + sum_before(piece.size(), communicator));
    section_start += MPI::sum(piece.size(), communicator);
  }

  // Without O_DSYNC, NFS may send whole pages, and so overwrite the piece of another node.
  const int descriptor = ::open(path.c_str(), O_WRONLY | O_DSYNC | O_CLOEXEC);
  bool has_failed = descriptor < 0;
  for (std::size_t k = 0; k < pieces.size() && !has_failed; ++k)
    has_failed = !write_at(descriptor, pieces[k], offsets[k]);
  if (descriptor >= 0)
    has_failed |= ::close(descriptor) != 0;
  return !MPI::logical_or(has_failed, communicator);
}
} // namespace

void write_file(const fs::path &file, const std::string &text)
{
  Draft draft(file);
  draft.add(text);
  draft.publish();
}

void append_to_file(const fs::path &file, const std::string &text)
{
  std::error_code ignored;
  const auto old_size = fs::is_regular_file(file) ? fs::file_size(file) : 0;
  std::ofstream stream(file, std::ios::app);
  stream << text;
  stream.close();
  if (stream)
    return;
  const std::error_code failure = last_system_error();
  fs::resize_file(file, old_size, ignored);
  throw fs::filesystem_error("cannot write", file, failure);
}

void write_in_turn(const fs::path &file, const std::string &piece, MPI_Comm communicator)
{
  write_sections_in_turn(file, {piece}, communicator);
}

void write_sections_in_turn(const fs::path &file, const std::vector<std::string_view> &pieces,
                            MPI_Comm communicator)
{
  if (MPI::n_mpi_processes(communicator) > 1 &&
      write_side_by_side(draft_of(file), pieces, communicator))
    return on_first_rank(communicator, [&] { fs::rename(draft_of(file), file); });

  std::optional<Draft> draft;
  if (MPI::this_mpi_process(communicator) == 0)
    draft.emplace(file);
  for (const std::string_view piece : pieces)
    if (draft) {
      draft->add(piece);
      for (unsigned int other = 1; other < MPI::n_mpi_processes(communicator); ++other)
        receive_piece(other, communicator, *draft);
    } else
      send_to_first_rank(piece, communicator);
  on_first_rank(communicator, [&] { draft->publish(); });
}

void flush_to_disk(const fs::path &path)
{
  const int descriptor = ::open(path.c_str(), O_RDONLY);
  // Some file systems cannot flush a folder, and say so by EINVAL.
  const bool has_failed = descriptor < 0 || (::fsync(descriptor) != 0 && errno != EINVAL);
  const std::error_code failure = last_system_error();
  if (descriptor >= 0)
    ::close(descriptor);
  if (has_failed)
    throw fs::filesystem_error("cannot flush", path, failure);
}

std::vector<std::string> read_lines(const fs::path &file)
{
  std::ifstream stream(file);
  std::vector<std::string> lines;
  for (std::string line; std::getline(stream, line);)
    lines.push_back(line);
  return lines;
}
} // namespace duofrac
