#include <duofrac/base/mpi.h>
#include <duofrac/base/text.h>
#include <duofrac/checkpoints/checksums.h>
#include <duofrac/output/files.h>

#include <zlib.h>

#include <algorithm>
#include <array>
#include <fstream>
#include <set>
#include <vector>

namespace duofrac
{
namespace
{
constexpr const char *checksum_list = "checksums.txt";
constexpr std::array<const char *, 2> text_files{{"manifest.txt", "statistics.csv"}};

void extend(Checksum &checksum, const char *bytes, const std::size_t size)
{
  checksum.crc = crc32_z(checksum.crc, reinterpret_cast<const Bytef *>(bytes), size);
  checksum.size += size;
}

Checksum checksum_of(const std::filesystem::path &file)
{
  std::ifstream stream(file, std::ios::binary);
  std::vector<char> block(1 << 16);
  Checksum checksum;
  while (stream) {
    stream.read(block.data(), block.size());
    extend(checksum, block.data(), stream.gcount());
  }
  return checksum;
}

std::string line_for(const std::string &name, const Checksum &sum)
{
  return join({name, std::to_string(sum.size), std::to_string(sum.crc)}, " ");
}

/// A damaged line may name anything, but nothing outside the folder.
std::string name_in(const std::string &line)
{
  return std::filesystem::path(line.substr(0, line.find(' '))).filename();
}
} // namespace

Checksum checksum_in_turn(const std::string &piece, MPI_Comm communicator)
{
  Checksum own, whole;
  extend(own, piece.data(), piece.size());
  std::vector<Checksum> all(MPI::n_mpi_processes(communicator));
  MPI_Gather(&own, 2, MPI_UINT64_T, all.data(), 2, MPI_UINT64_T, 0, communicator);
  for (const auto &[size, crc] : all)
    whole = {whole.size + size, crc32_combine(whole.crc, crc, static_cast<z_off_t>(size))};
  return whole;
}

void write_checksums(const std::filesystem::path &folder,
                     const std::map<std::filesystem::path, Checksum> &known)
{
  std::vector<std::string> lines;
  for (const std::filesystem::path &file : std::filesystem::directory_iterator(folder))
    if (file.filename().string().front() != '.') // a network file system leaves such names
      lines.push_back(
          line_for(file.filename(), known.count(file) > 0 ? known.at(file) : checksum_of(file)));
  std::sort(lines.begin(), lines.end());
  write_file(folder / checksum_list, join(lines, "\n") + "\n");
}

std::string find_damaged_file(const std::filesystem::path &folder)
{
  std::set<std::string> listed;
  for (const std::string &line : read_lines(folder / checksum_list)) {
    const std::string name = name_in(line);
    if (!std::filesystem::is_regular_file(folder / name) ||
        line != line_for(name, checksum_of(folder / name)))
      return name.empty() ? checksum_list : name;
    listed.insert(name);
  }
  const auto is_listed = [&](const char *name) { return listed.count(name) > 0; };
  return std::all_of(text_files.begin(), text_files.end(), is_listed) ? "" : checksum_list;
}

std::vector<std::filesystem::path> files_of_checkpoint(const std::filesystem::path &folder)
{
  const auto is_there = [&](const std::string &name) {
    return std::filesystem::is_regular_file(folder / name);
  };
  if (!is_there(checksum_list) && !is_there("manifest.txt"))
    return {};
  std::set<std::string> names(text_files.begin(), text_files.end());
  for (const std::string &line : read_lines(folder / checksum_list))
    names.insert(name_in(line));

  std::vector<std::filesystem::path> files;
  for (const std::string &name : names)
    if (is_there(name))
      files.push_back(folder / name);
  if (is_there(checksum_list))
    files.push_back(folder / checksum_list);
  return files;
}
} // namespace duofrac
