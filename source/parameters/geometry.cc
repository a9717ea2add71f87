#include <duofrac/parameters/geometry.h>
#include <duofrac/parameters/parsers.h>

namespace duofrac::parameters
{
std::string to_text(const Coordinates &point)
{
  std::vector<std::string> numbers;
  for (const double x : point)
    numbers.push_back(duofrac::to_text(x));
  return join(numbers, ", ");
}

Domain::Domain(Reader &reader, const unsigned int dim)
{
  reader.enter("Domain");
  mesh_file = reader.get_file(
      {"Mesh file", "", "", "A Gmsh file of quadrilaterals or hexahedra, in place of the box."},
      as::mesh_file(dim));
  const bool has_file = !reader.entries().back().text.empty();
  const bool has_box =
      reader.has_value("Domain/Lower corner") || reader.has_value("Domain/Upper corner");
  const as::Parser<Coordinates> corner = [&](const std::string &text, const Context &context) {
    if (has_file && !text.empty())
      throw std::invalid_argument("has no effect beside Domain/Mesh file. Remove one of the two");
    return (has_file || !has_box) && text.empty() ? Coordinates() : as::numbers(dim)(text, context);
  };
  lower_corner =
      reader.get({"Lower corner", "", "m",
                  "The corner of the box with the least coordinates. With no corners and no mesh "
                  "file, the program chooses a box that stands for infinite rock: each Roller "
                  "passes through the first inlet, and the other faces are Fixed."},
                 corner);
  upper_corner = reader.get({"Upper corner", "", "m", "The opposite corner."}, corner);
  if (mesh_file)
    std::tie(lower_corner, upper_corner) =
        std::tie(mesh_file->lower_corner, mesh_file->upper_corner);
  finest_cell_size = reader.get(
      {"Finest cell size", "", "m", "The edge h of the cells along the crack. Required."},
      as::number(range::positive));
  largest_cell_size = reader.get({"Largest cell size", "", "m",
                                  "No cell is coarser than this. Set it to h for a uniform mesh."},
                                 as::optional(as::number(range::positive)));
  grading = reader.get({"Grading", "1", "",
                        "How slowly cells grow with the distance from the crack. Doubling it "
                        "doubles the distance at which each size begins."},
                       as::number(range::positive));
  pore_pressure_resolution =
      reader.get({"Pore pressure resolution", "0.15", "",
                  "A cell is refined if the pore pressure's change from the in-situ state "
                  "varies across it by more than this share of its largest value."},
                 as::number(range::positive));

  refined_regions = reader.get(
      {"Refined regions", "", "m",
       "Boxes that have the finest cells throughout the run: lower corner, upper corner; ..."},
      as::list(as::numbers(2 * dim)));
  for (const Coordinates &box : refined_regions)
    reader.require(std::equal(box.begin(), box.begin() + dim, box.begin() + dim, std::less_equal()),
                   "Domain/Refined regions",
                   "\"" + to_text(box) + "\" must give the lower corner first");

  for (unsigned int d = 0; d < dim && has_corners() && reader.all_values_are_valid(); ++d) {
    const double cells = side(d) / finest_cell_size;
    const std::string axis(1, "xyz"[d]);
    reader.require(cells > 0, "Domain/Upper corner", "must exceed Lower corner in " + axis);
    reader.require(cells <= 0 || (cells > 0.999 && cells < 1e6), "Domain/Finest cell size",
                   "must fit from one to a million times into the box along " + axis);
  }
  reader.require(largest_cell_size.value_or(finest_cell_size) >= finest_cell_size,
                 "Domain/Largest cell size", "must not be below Finest cell size");
}

bool Domain::contains(const Coordinates &point) const
{
  const double slack = 1e-9 * finest_cell_size;
  for (unsigned int d = 0; d < std::min(lower_corner.size(), upper_corner.size()); ++d)
    if (point[d] < lower_corner[d] - slack || point[d] > upper_corner[d] + slack)
      return false;
  return true;
}

double Domain::longest_side() const
{
  double longest = 0;
  for (unsigned int d = 0; d < lower_corner.size(); ++d)
    longest = std::max(longest, side(d));
  return longest;
}

double Domain::distance_from(const Face face, const double coordinate) const
{
  return inward(face) * (coordinate - (inward(face) > 0 ? lower_corner : upper_corner)[face / 2]);
}
} // namespace duofrac::parameters
