#include <duofrac/base/limits.h>
#include <duofrac/base/text.h>
#include <duofrac/formats/gmsh_file.h>
#include <duofrac/formats/text_file.h>
#include <duofrac/formats/word_scanner.h>

#include <cmath>
#include <limits>

namespace duofrac
{
namespace
{
/// One function for each section of the file, as Gmsh's manual lays them out.
class GmshParser
{
public:
  GmshParser(const std::string &text, const std::string &file)
      : in(text, file, "Export the mesh again, with gmsh -format msh41")
  {
    mesh.name = file;
  }

  GmshFile parse()
  {
    read_format();
    while (!in.is_at_end()) {
      const std::string section(in.word());
      if (section[0] != '$')
        in.refuse_as_damaged(cited(section) + " stands outside any section");
      if (read_section(section))
        in.expect("$End" + section.substr(1));
      else
        while (in.word() != "$End" + section.substr(1))
          in.rest_of_line();
    }
    return std::move(mesh);
  }

private:
  void read_format()
  {
    if (in.is_at_end() || in.word() != "$MeshFormat")
      in.refuse("is not a Gmsh mesh. Mesh the geometry, and export it with gmsh -format msh41");
    const double version = in.number();
    if (version != 4.1 && (version < 2 || version > 2.2))
      in.refuse_as_damaged("format " + to_text(version) + " is neither 2.2 nor 4.1");
    has_blocks = version == 4.1;
    if (in.count() != 0)
      in.refuse("the mesh is binary. Export it as ASCII: without -bin, with Mesh.Binary = 0");
    in.rest_of_line();
    in.expect("$EndMeshFormat");
  }

  /// Returns false for a section of no interest.
  bool read_section(const std::string &section)
  {
    if (section == "$PartitionedEntities")
      in.refuse("the mesh is partitioned. Export it whole, without -part");
    if (section == "$PhysicalNames")
      read_names();
    else if (section == "$Entities")
      read_entities();
    else if (section == "$Nodes" || section == "$ParametricNodes")
      has_blocks ? read_blocks(&GmshParser::read_node_block) : read_node_list();
    else if (section == "$Elements")
      has_blocks ? read_blocks(&GmshParser::read_element_block) : read_element_list();
    else
      return false;
    return true;
  }

  void read_names()
  {
    for (std::size_t n = in.count(); n > 0; --n) {
      const unsigned int dim = read_dimension(), group = read_group();
      mesh.groups_by_name[dim][unquoted(in.rest_of_line())] = group;
    }
  }

  void read_entities()
  {
    const std::array<std::size_t, 4> counts{{in.count(), in.count(), in.count(), in.count()}};
    for (unsigned int dim = 0; dim < 4; ++dim)
      for (std::size_t n = counts[dim]; n > 0; --n) {
        std::vector<unsigned int> &groups = groups_of_entity[dim][in.count()];
        for (unsigned int n_bounds = dim == 0 ? 3 : 6; n_bounds > 0; --n_bounds)
          in.word();
        // Two groups are enough to show a conflict.
        for (std::size_t n_groups = in.count(); n_groups > 0; --n_groups)
          if (const unsigned int group = read_group(); groups.size() < 2)
            groups.push_back(group);
        in.rest_of_line();
      }
  }

  void read_blocks(void (GmshParser::*read_block)())
  {
    const std::size_t n_blocks = in.count();
    in.rest_of_line();
    for (std::size_t block = 0; block < n_blocks; ++block)
      (this->*read_block)();
  }

  void read_node_list()
  {
    for (std::size_t n = in.count(); n > 0; --n)
      read_node(in.count());
  }

  void read_node_block()
  {
    for (unsigned int n_unused = 3; n_unused > 0; --n_unused)
      in.count();
    std::vector<std::size_t> tags;
    for (std::size_t n = in.count(); n > 0; --n)
      tags.push_back(in.count());
    for (const std::size_t tag : tags)
      read_node(tag);
  }

  void read_node(const std::size_t tag)
  {
    if (!mesh.nodes.insert({tag, {{in.number(), in.number(), in.number()}}}).second)
      in.refuse_as_damaged("node " + std::to_string(tag) + " stands twice");
    in.rest_of_line(); // parametric coordinates
  }

  void read_element_list()
  {
    for (std::size_t n = in.count(); n > 0; --n) {
      const std::size_t tag = in.count();
      const unsigned int dim = read_element_type();
      const std::size_t n_labels = in.count();
      const unsigned int group = n_labels > 0 ? read_group() : 0;
      for (std::size_t label = 1; label < n_labels; ++label)
        in.number();
      read_element(tag, dim, {group});
    }
  }

  void read_element_block()
  {
    const auto &entities = groups_of_entity[read_dimension()];
    const auto entity = entities.find(in.count());
    const bool has_groups = entity != entities.end() && !entity->second.empty();
    const unsigned int dim = read_element_type();
    for (std::size_t n = in.count(); n > 0; --n)
      read_element(in.count(), dim, has_groups ? entity->second : std::vector{0U});
  }

  void read_element(const std::size_t tag, const unsigned int dim,
                    const std::vector<unsigned int> &groups)
  {
    std::vector<std::size_t> nodes(1 << dim);
    for (std::size_t &node : nodes)
      if (mesh.nodes.count(node = in.count()) == 0)
        in.refuse_as_damaged("there is no node " + std::to_string(node));
    for (const unsigned int group : groups)
      mesh.elements[dim].push_back({tag, group, nodes});
    if (dim > 1 && mesh.elements[dim].size() > limits::coarse_cells)
      in.refuse("the mesh has more than " + std::to_string(limits::coarse_cells) +
                " cells. Coarsen it: the program refines it along the crack");
  }

  /// Returns the element's dimension.
  unsigned int read_element_type()
  {
    static const std::map<std::size_t, unsigned int> dimensions{{15, 0}, {1, 1}, {3, 2}, {5, 3}};
    const std::size_t type = in.count();
    if (type == 2 || type == 4 || type == 6 || type == 7)
      in.refuse("the mesh has triangles, tetrahedra, prisms or pyramids. For quadrilaterals alone "
                "set Mesh.RecombineAll = 1 and Mesh.SubdivisionAlgorithm = 1; for hexahedra "
                "extrude those with Recombine, or set Mesh.SubdivisionAlgorithm = 2");
    if (dimensions.count(type) == 0)
      in.refuse("the mesh has elements of a higher order. Export it with Mesh.ElementOrder = 1");
    return dimensions.at(type);
  }

  unsigned int read_dimension()
  {
    const std::size_t dim = in.count();
    if (dim > 3)
      in.refuse_as_damaged(std::to_string(dim) + " stands where a dimension belongs");
    return dim;
  }

  /// A sign tells the orientation only.
  unsigned int read_group()
  {
    const double group = std::abs(in.number());
    if (group > std::numeric_limits<int>::max() || group != std::floor(group))
      in.refuse_as_damaged(to_text(group) + " stands where a physical group belongs");
    return static_cast<unsigned int>(group);
  }

  WordScanner in;
  bool has_blocks = false; ///< as format 4.1 does
  std::array<std::map<std::size_t, std::vector<unsigned int>>, 4> groups_of_entity;
  GmshFile mesh;
};
} // namespace

GmshFile GmshFile::read(const std::filesystem::path &file)
{
  return parse(decoded(read_bytes(file, limits::mesh_megabytes)), file.string());
}

GmshFile GmshFile::parse(const std::string &text, const std::string &file)
{
  return GmshParser(text, file).parse();
}
} // namespace duofrac
