#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <set>
#include <string>
#include <vector>

namespace duofrac
{
/// What other entries need to know of a Gmsh file, which has been checked in full.
struct MeshFile
{
  struct Sample
  {
    std::vector<double> centre;
    unsigned int material_id;
  };

  std::filesystem::path path;
  std::vector<double> lower_corner, upper_corner;
  std::size_t n_cells;
  std::set<unsigned int> boundary_ids, material_ids;  ///< with 0 for what is in no group
  std::map<std::string, unsigned int> boundary_names; ///< of the groups that have one
  double longest_edge = 0;
  std::vector<Sample> samples = {}; ///< of up to a few thousand cells, with every material
};

namespace as
{
/// For Reader::get_file().
std::function<MeshFile(const std::filesystem::path &)> mesh_file(unsigned int dim);
} // namespace as
} // namespace duofrac
