#include <duofrac/parameters/geometry.h>
#include <duofrac/parameters/parsers.h>

namespace duofrac::parameters
{
namespace
{
std::map<Face, std::string> face_names(const unsigned int dim)
{
  std::map<Face, std::string> names;
  for (const char *name : {"left", "right", "bottom", "top", "back", "front"})
    if (names.size() < 2 * dim)
      names.emplace(names.size(), name);
  return names;
}

as::Parser<Face> face(const std::map<Face, std::string> &names)
{
  std::vector<std::pair<std::string, Face>> faces;
  faces.reserve(names.size());
  for (const auto &[id, name] : names)
    faces.emplace_back(name, id);
  return as::choice(faces);
}

/// "top: 1e-3 * t; left: 0"
as::Parser<FaceValues> face_values(const std::map<Face, std::string> &names)
{
  return [=](const std::string &text, const std::string &entry) {
    FaceValues values;
    for (const std::string &item : split(text, ';')) {
      const std::size_t colon = item.find(':');
      if (colon == std::string::npos)
        throw std::invalid_argument("\"" + item + R"(" names no face. Write, say, "top: 1e-3")");
      const Expression value = as::expression("xyzt")(trim(item.substr(colon + 1)), entry);
      for (const Face f : as::list(face(names), ',')(item.substr(0, colon), entry))
        if (!values.emplace(f, value).second)
          throw std::invalid_argument("names a face twice. Give each face one value");
    }
    return values;
  };
}

bool has(const std::vector<Face> &faces, const Face face)
{
  return std::find(faces.begin(), faces.end(), face) != faces.end();
}

void check_for_conflicts(Reader &reader, const Boundaries &b)
{
  for (unsigned int d = 0; d < b.traction.size(); ++d) {
    const std::string axis(1, "xyz"[d]);
    const auto is_held = [&](const Face f) {
      return has(b.fixed, f) || (has(b.roller, f) && f / 2 == d);
    };
    for (const auto &[f, value] : b.displacement[d])
      reader.require(!is_held(f), "Boundaries/Displacement " + axis,
                     "moves a face that Roller or Fixed holds. Remove one of the two");
    for (const auto &[f, value] : b.traction[d])
      reader.require(!is_held(f) && b.displacement[d].count(f) == 0, "Boundaries/Traction " + axis,
                     "loads a face whose displacement is given. Remove one of the two");
  }
  for (const auto &[f, value] : b.pressure)
    reader.require(!has(b.drained, f), "Boundaries/Pressure",
                   "names a face that is also Drained. Remove one of the two");
  for (const auto &[f, value] : b.flux)
    reader.require(!has(b.drained, f) && b.pressure.count(f) == 0, "Boundaries/Flux",
                   "names a face whose pressure is given. Remove one of the two");
}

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
  lower_corner = reader.get(
      {"Lower corner", "", "m", "The corner of the box with the least coordinates. Required."},
      as::numbers(dim));
  upper_corner =
      reader.get({"Upper corner", "", "m", "The opposite corner. Required."}, as::numbers(dim));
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

  for (unsigned int d = 0; d < dim && reader.all_values_are_valid(); ++d) {
    const double cells = (upper_corner[d] - lower_corner[d]) / finest_cell_size;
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

Boundaries::Boundaries(Reader &reader, const unsigned int dim) : names(face_names(dim))
{
  reader.enter("Boundaries");
  const auto faces = as::list(face(names), ',');
  roller = reader.get({"Roller", "", "",
                       "Faces that cannot move along their normal, and so are symmetry planes: "
                       "left, right (x), bottom, top (y), back, front (z). A face that no entry "
                       "names carries the in-situ traction and is sealed."},
                      faces);
  fixed = reader.get({"Fixed", "", "", "Faces that cannot move."}, faces);
  drained = reader.get({"Drained", "", "", "Faces that keep the initial pore pressure."}, faces);

  for (const std::string axis : {"x", "y", "z"}) {
    const std::string form = " along " + axis + ", as \"face: expression in x, y, z, t; ...\".";
    displacement.push_back(
        reader.get({"Displacement " + axis, "", "m", "Displacement from the in-situ state" + form},
                   face_values(names)));
    traction.push_back(reader.get(
        {"Traction " + axis, "", "Pa", "Total traction, in place of the in-situ one," + form},
        face_values(names)));
  }
  reader.require(dim == 3 || (displacement[2].empty() && traction[2].empty()), "Dimension",
                 "must be 3 for a displacement or traction along z");
  pressure =
      reader.get({"Pressure", "", "Pa", "Pore pressure, in the same form."}, face_values(names));
  flux = reader.get({"Flux", "", "m/s", "Fluid volume that enters the pores, in the same form."},
                    face_values(names));
  check_for_conflicts(reader, *this);
}

double InitialCracks::Crack::distance(const Coordinates &point) const
{
  double across = 0, squared = 0;
  for (unsigned int d = 0; d < centre.size(); ++d) {
    across += (point[d] - centre[d]) * normal[d];
    squared += (point[d] - centre[d]) * (point[d] - centre[d]);
  }
  const double along = std::sqrt(std::max(squared - across * across, 0.));
  return std::hypot(across, std::max(along - radius, 0.));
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
