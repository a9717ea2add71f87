#include <duofrac/mesh/gmsh.h>
#include <duofrac/parameters/mesh_file.h>
#include <duofrac/parameters/reader.h>

#include "../parameters/input_support.h"
#include "gmsh_samples.h"

#include <deal.II/base/mpi.h>
#include <deal.II/distributed/tria.h>

#include <boost/algorithm/string/replace.hpp>

namespace duofrac::test
{
template <int dim>
void expect_two_materials_and_a_tagged_face(const std::string &text)
{
  dealii::parallel::distributed::Triangulation<dim> triangulation(MPI_COMM_WORLD);
  read_gmsh(triangulation, InputFolder().write("a.msh", text));
  triangulation.refine_global(2);

  double volume = 0;
  for (const auto &cell : triangulation.active_cell_iterators()) {
    if (!cell->is_locally_owned())
      continue;
    volume += cell->measure();
    EXPECT_EQ(cell->material_id(), cell->center()[0] < 1 ? 7U : 8U);
    for (const auto &face : cell->face_iterators())
      EXPECT_TRUE(!face->at_boundary() || face->boundary_id() == (face->center()[0] == 0 ? 5 : 0));
  }
  EXPECT_NEAR(dealii::Utilities::MPI::sum(volume, MPI_COMM_WORLD), dim == 2 ? 3 : 6, 1e-12);
}

TEST(ParallelGmsh, IdsSurviveRefinement)
{
  expect_two_materials_and_a_tagged_face<2>(two_quadrilaterals_22);
  expect_two_materials_and_a_tagged_face<3>(two_hexahedra_41);
}

TEST(Gmsh, EntryGivesTheBoxAndTheIdsAndRecordsTheAbsolutePath)
{
  const InputFolder folder;
  const auto path =
      folder.write("a.msh", boost::replace_all_copy(two_quadrilaterals_22, "\n", "\r\n"));
  Input input;
  input.read_file(folder.write("a.prm", "set Mesh = a.msh"));
  Reader reader(input);
  const MeshFile mesh =
      reader.get_file({"Mesh", "", "", ""}, as::mesh_file(2)).value_or(MeshFile());
  EXPECT_EQ(reader.entries().back().text, path.string());
  EXPECT_EQ(mesh.lower_corner, std::vector<double>({0, 0}));
  EXPECT_EQ(mesh.upper_corner, std::vector<double>({3, 1}));
  EXPECT_EQ(mesh.boundary_ids, (std::set<unsigned int>{0U, 5U}));
  EXPECT_EQ(mesh.material_ids, (std::set<unsigned int>{7U, 8U}));
  EXPECT_EQ(mesh.boundary_names.at("well bore"), 5U);
}

inline std::string refusal_of_mesh(const std::string &text, const unsigned int dim)
{
  return refusal_of([&] { as::mesh_file(dim)(InputFolder().write("a.msh", text)); });
}

TEST(Gmsh, UnusableMeshIsRefusedWithTheRemedy)
{
  for (const auto &[old_text, new_text, words] :
       std::vector<std::tuple<std::string, std::string, std::string>>{
           {"2.2 0 8", "2.2 1 8", "Mesh.Binary = 0"},
           {"2.2 0 8", "4 0 8", "-format msh41"},
           {"$MeshFormat", "Point(1)", "not a Gmsh mesh"},
           {"4 3 2 8 2 5 60 3 2", "4 2 2 8 2 5 60 3", "a.msh:23: the mesh has triangles"},
           {"2 1 2 5 1 1 4", "2 8 2 5 1 1 4 7", "Mesh.ElementOrder = 1"},
           {"2 1 2 5 1 1 4", "2 1 2 5 1 2 5", "Physical Curve 5 has a face that is not on"},
           {"1 15 2 9 1 1", "1 1 2 6 1 4 1", "shares a face with group 6"},
           {"1 15 2 9 1 1", "1 3 2 6 1 1 2 5 4", "two physical groups"},
           {"5 60 3 2", "5 3 60 2", "element 4 is twisted"},
           {"5 60 3 2", "5 61 3 2", "no node 61"},
           {"60 3 1 0", "60 1.1 0.1 0", "not convex"},
           {"60 3 1 0", "60 3 1 1", "plane z = 0"},
           {"60 3 1 0", "60 0 1 0", "two nodes at 0, 1, 0"}})
    expect_words(
        refusal_of_mesh(boost::replace_first_copy(two_quadrilaterals_22, old_text, new_text), 2),
        {words});
  expect_words(refusal_of_mesh(two_quadrilaterals_22, 3), {"Set Dimension = 2"});
  expect_words(refusal_of_mesh(two_hexahedra_41, 2), {"Set Dimension = 3"});
}

TEST(Gmsh, FileThatIsCutAnywhereIsRefused)
{
  for (std::size_t length = 0; length + 1 < two_hexahedra_41.size(); ++length)
    EXPECT_NE(refusal_of_mesh(two_hexahedra_41.substr(0, length), 3), "accepted") << length;
}
} // namespace duofrac::test
