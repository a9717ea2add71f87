#include <duofrac/base/text.h>
#include <duofrac/checkpoints/checksums.h>
#include <duofrac/output/files.h>

#include <boost/crc.hpp>

#include <algorithm>
#include <fstream>
#include <vector>

namespace duofrac
{
namespace
{
constexpr const char *checksum_list = "checksums.txt";

/// "name size checksum"
std::string checksum_line(const std::filesystem::path &file)
{
  std::ifstream stream(file, std::ios::binary);
  std::vector<char> block(1 << 16);
  boost::crc_32_type crc;
  std::size_t size = 0;
  while (stream) {
    stream.read(block.data(), block.size());
    crc.process_bytes(block.data(), stream.gcount());
    size += stream.gcount();
  }
  return join({file.filename(), std::to_string(size), std::to_string(crc.checksum())}, " ");
}

/// Of the files that are there, but for those that a file manager or an editor leaves.
std::vector<std::string> checksum_lines(const std::filesystem::path &folder)
{
  std::vector<std::string> lines;
  std::error_code ignored; // a folder that cannot be read has no files
  for (const auto &entry : std::filesystem::directory_iterator(folder, ignored)) {
    const std::string name = entry.path().filename(), kind = entry.path().extension();
    if (name != checksum_list && name.front() != '.' &&
        (kind == ".bin" || kind == ".csv" || kind == ".txt"))
      lines.push_back(checksum_line(entry.path()));
  }
  std::sort(lines.begin(), lines.end());
  return lines;
}
} // namespace

void write_checksums(const std::filesystem::path &folder)
{
  write_file(folder / checksum_list, join(checksum_lines(folder), "\n") + "\n");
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
