#include <duofrac/base/mpi.h>
#include <duofrac/base/text.h>
#include <duofrac/checkpoints/checksums.h>
#include <duofrac/output/files.h>

#include <zlib.h>

#include <algorithm>
#include <fstream>
#include <vector>

namespace duofrac
{
namespace
{
constexpr const char *checksum_list = "checksums.txt";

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

/// "name size checksum", of the files that are there, but for those that a file manager or an
/// editor leaves.
std::vector<std::string> checksum_lines(const std::filesystem::path &folder,
                                        const std::map<std::filesystem::path, Checksum> &known = {})
{
  std::vector<std::string> lines;
  std::error_code ignored; // a folder that cannot be read has no files
  for (const auto &entry : std::filesystem::directory_iterator(folder, ignored)) {
    const std::string name = entry.path().filename(), kind = entry.path().extension();
    if (name != checksum_list && name.front() != '.' &&
        (kind == ".bin" || kind == ".csv" || kind == ".txt")) {
      const Checksum sum = known.count(entry) > 0 ? known.at(entry) : checksum_of(entry);
      lines.push_back(join({name, std::to_string(sum.size), std::to_string(sum.crc)}, " "));
    }
  }
  std::sort(lines.begin(), lines.end());
  return lines;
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
  write_file(folder / checksum_list, join(checksum_lines(folder, known), "\n") + "\n");
}

std::string find_damaged_file(const std::filesystem::path &folder)
{
  const std::vector<std::string> listed = read_lines(folder / checksum_list),
                                 found = checksum_lines(folder);
  if (listed.empty())
    return checksum_list;
  if (listed == found)
    return "";
  const auto line = std::mismatch(listed.begin(), listed.end(), found.begin(), found.end()).first;
  const std::string name = line == listed.end() ? "" : line->substr(0, line->find(' '));
  return name.empty() ? checksum_list : name;
}
} // namespace duofrac
