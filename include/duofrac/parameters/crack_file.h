#pragma once

#include <duofrac/parameters/contact.h>

#include <filesystem>

namespace duofrac::parameters
{
/// A CSV table with a row for each crack.
struct CrackFile
{
  struct Line
  {
    std::vector<double> geometry; ///< as in an item of Segments or Discs
    Contact contact;
    std::string place; ///< "joints.csv:7"
  };

  /// Throws InputError.
  static CrackFile read(const std::filesystem::path &path, unsigned int dim);

  std::vector<Line> lines;
  std::vector<std::string> warnings;
  unsigned int checksum = 0; ///< of the values
};
} // namespace duofrac::parameters
