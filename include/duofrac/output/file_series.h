#pragma once

#include <filesystem>
#include <map>
#include <string>

namespace duofrac
{
/// Names such as profiles/profile-00012.csv.
struct FileSeries
{
  std::filesystem::path operator[](unsigned int number) const;

  /// Those that exist, by number.
  std::map<unsigned int, std::filesystem::path> list() const;

  void remove_after(unsigned int number) const;

  std::filesystem::path folder;
  std::string stem, extension;
};
} // namespace duofrac
