#include <duofrac/output/file_series.h>

#include <cstdlib>
#include <iomanip>
#include <sstream>

namespace duofrac
{
std::filesystem::path FileSeries::operator[](const unsigned int number) const
{
  std::ostringstream name;
  name << stem << std::setfill('0') << std::setw(5) << number << extension;
  return folder / name.str();
}

std::map<unsigned int, std::filesystem::path> FileSeries::list() const
{
  std::map<unsigned int, std::filesystem::path> files;
  if (!std::filesystem::is_directory(folder))
    return files;
  for (const auto &entry : std::filesystem::directory_iterator(folder)) {
    const std::string name = entry.path().filename();
    if (name.rfind(stem, 0) != 0)
      continue;
    const unsigned int number = std::strtoul(name.c_str() + stem.size(), nullptr, 10);
    if ((*this)[number].filename() == name)
      files[number] = entry.path();
  }
  return files;
}

void FileSeries::remove_after(const unsigned int number) const
{
  for (const auto &[other, file] : list())
    if (other > number)
      std::filesystem::remove(file);
}
} // namespace duofrac
