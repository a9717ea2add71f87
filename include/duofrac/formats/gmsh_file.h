#pragma once

#include <array>
#include <filesystem>
#include <map>
#include <string>
#include <vector>

namespace duofrac
{
/// What an ASCII .msh file of format 2.2 or 4.1 says, before any check of the geometry.
///
/// deal.II's GridIn does not serve here because it checks a file by assertions only.
struct GmshFile
{
  struct Element
  {
    std::size_t tag;
    unsigned int group;             ///< the physical one, or 0
    std::vector<std::size_t> nodes; ///< tags, in Gmsh's order
  };

  /// Throws InputError, also for elements other than points, lines, quadrilaterals and hexahedra
  /// of first order.
  static GmshFile read(const std::filesystem::path &file);

  /// As read(), for text that stands for the content of `file`.
  static GmshFile parse(const std::string &text, const std::string &file);

  std::string name;
  std::map<std::size_t, std::array<double, 3>> nodes; ///< by tag

  /// By dimension. An element in two groups stands twice.
  std::array<std::vector<Element>, 4> elements;
  std::array<std::map<std::string, unsigned int>, 4> groups_by_name;
};
} // namespace duofrac
