#include <duofrac/parameters/geometry.h>
#include <duofrac/parameters/parsers.h>

namespace duofrac::parameters
{
namespace
{
InitialCracks::Crack from_segment(const Coordinates &s)
{
  const double length = std::hypot(s[2] - s[0], s[3] - s[1]);
  return {{(s[0] + s[2]) / 2, (s[1] + s[3]) / 2},
          {(s[1] - s[3]) / length, (s[2] - s[0]) / length},
          length / 2};
}

InitialCracks::Crack from_disc(const Coordinates &d)
{
  const double norm = std::hypot(d[3], d[4], d[5]);
  return {{d[0], d[1], d[2]}, {d[3] / norm, d[4] / norm, d[5] / norm}, norm > 0 ? d[6] : 0};
}
} // namespace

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

double InitialCracks::Crack::distance(const Coordinates &point) const
{
  const auto [across, along] = across_and_along(to_point<3>(point));
  return std::hypot(across, std::max(along.norm() - radius, 0.));
}

const InitialCracks::Crack &InitialCracks::nearest(const Coordinates &point) const
{
  return *std::min_element(cracks.begin(), cracks.end(), [&](const Crack &a, const Crack &b) {
    return a.distance(point) < b.distance(point);
  });
}

InitialCracks::InitialCracks(Reader &reader, const unsigned int dim, const Domain &domain)
{
  reader.enter("Initial cracks");
  const auto segments = reader.get({"Segments", "", "m", "Cracks in 2D: x0, y0, x1, y1; ..."},
                                   as::list(as::numbers(4)));
  const auto discs =
      reader.get({"Discs", "", "m", "Cracks in 3D: centre x, y, z, normal x, y, z, radius; ..."},
                 as::list(as::numbers(7)));
  reader.require(dim == 2 || segments.empty(), "Initial cracks/Segments", "are 2D. Use Discs");
  reader.require(dim == 3 || discs.empty(), "Initial cracks/Discs", "are 3D. Use Segments");

  const std::string entry = dim == 2 ? "Initial cracks/Segments" : "Initial cracks/Discs";
  for (const Coordinates &numbers : dim == 2 ? segments : discs) {
    const Crack &crack = cracks.emplace_back(dim == 2 ? from_segment(numbers) : from_disc(numbers));
    const std::string name = "the crack \"" + to_text(numbers) + "\" ";
    reader.require(domain.contains(crack.centre), entry,
                   name + "has its centre outside the box. Move it, or enlarge the Domain");
    reader.require(2 * crack.radius >= domain.finest_cell_size, entry,
                   name + "is smaller than a cell. Enlarge it, or lower Domain/Finest cell size");
  }
}
} // namespace duofrac::parameters
