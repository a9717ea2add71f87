#include <duofrac/base/errors.h>
#include <duofrac/base/limits.h>
#include <duofrac/base/text.h>
#include <duofrac/formats/text_file.h>
#include <duofrac/parameters/data_files.h>
#include <duofrac/parameters/table_call.h>

#include <boost/crc.hpp>

#include <iomanip>
#include <sstream>

namespace duofrac::data_files
{
bool is_file_entry(const std::string &entry_path)
{
  const std::string name = normalized(entry_path);
  return name == "domain/mesh file" || name == "initial cracks/file";
}

std::string replace(const std::string &entry_path, const std::string &text,
                    const Replacement &replacement)
{
  if (text.empty() || normalized(entry_path) == "output directory")
    return text;
  if (is_file_entry(entry_path))
    return replacement(find_file(text, "")).string();
  return replace_tables(text, [&](TableCall call) {
    call.file = replacement(call.file);
    return call.text();
  });
}

std::string checksum(const std::string &bytes)
{
  boost::crc_32_type crc;
  crc.process_bytes(bytes.data(), bytes.size());
  std::ostringstream digits;
  digits << std::hex << std::setfill('0') << std::setw(8) << crc.checksum();
  return digits.str();
}

std::string checksum_of_file(const std::filesystem::path &file)
{
  try {
    return checksum(read_bytes(file, limits::mesh_megabytes));
  } catch (const InputError &) {
    return "";
  }
}
} // namespace duofrac::data_files
