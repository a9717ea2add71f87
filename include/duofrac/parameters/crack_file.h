#pragma once

#include <duofrac/parameters/contact.h>

#include <filesystem>

namespace duofrac::parameters
{
/// Beyond these, a bare number is more likely in another unit than m or Pa.
inline constexpr double widest_usual_aperture = 3e-3, least_usual_cohesion = 1e3;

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
