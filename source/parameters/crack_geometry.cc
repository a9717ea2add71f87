#include <duofrac/base/text.h>
#include <duofrac/parameters/crack_geometry.h>
#include <duofrac/parameters/table_column.h>

#include <cmath>

namespace duofrac::parameters
{
namespace
{
using Column = std::vector<double>;

constexpr const char *dip_directions = "dip direction, dip dir, dipdir, dipdirection, dip azimuth";

/// With x to the east, y to the north and z up. Azimuths run clockwise from the north.
class GeometryReader
{
public:
  GeometryReader(NamedColumns &columns, const unsigned int dim) : columns(columns), dim(dim) {}

  std::vector<Column> segments()
  {
    if (has("x0") || has("x1") || !has("length")) {
      const bool counts_from_one = has("x2") && !has("x0");
      std::vector<Column> ends;
      for (const std::string &name : split(counts_from_one ? "x1,y1,x2,y2" : "x0,y0,x1,y1", ','))
        ends.push_back(lengths(name));
      return ends;
    }
    const Column x = lengths("x, east, easting"), y = lengths("y, north, northing"),
                 length = lengths("length");
    const bool has_strike = has("strike", si::radian);
    const Column angle = angles(has_strike ? "strike" : "angle", 360);
    std::vector<Column> ends{x, y, x, y};
    for (std::size_t i = 0; i < x.size(); ++i)
      for (unsigned int k = 0; k < 4; ++k)
        ends[k][i] += (k < 2 ? -0.5 : 0.5) * length[i] *
                      snapped((k % 2 == 0) == has_strike ? std::sin(angle[i]) : std::cos(angle[i]));
    return ends;
  }

  std::vector<Column> discs()
  {
    std::vector<Column> disc{lengths(has("x") ? "x" : "x, east, easting"),
                             lengths(has("y") ? "y" : "y, north, northing")};
    disc.push_back(has("z") || !has("depth, tvd") ? lengths("z")
                                                  : scaled(lengths("depth, tvd"), -1));
    for (const Column &component : normals())
      disc.push_back(component);
    disc.push_back(has("radius") ? lengths("radius") : scaled(lengths("diameter"), 0.5));
    return disc;
  }

  /// "x0 (ft), y0" leaves open whether the unit is meant for both.
  void check_units() const
  {
    if (!bare.empty() && !not_in_metres.empty())
      columns.sheet.refuse(columns.sheet.header, cited(not_in_metres) + " has a unit, and " +
                                                     cited(bare) + " has none. Give each its own");
  }

private:
  std::vector<Column> normals()
  {
    if (has("nx", Unit()) || !has("dip, dip angle", si::radian)) {
      std::vector<Column> normal;
      for (const char *name : {"nx", "ny", "nz"})
        normal.push_back(columns.take(column_named(name, Unit()), Unit(), Gaps::are_not_known));
      return normal;
    }
    // By the right-hand rule, a plane dips to the right of its strike.
    const bool has_strike = !has(dip_directions, si::radian) && has("strike", si::radian);
    const Column dip = angles("dip, dip angle", 90),
                 azimuth = angles(has_strike ? "strike" : dip_directions, 360);
    std::vector<Column> normal(3);
    for (std::size_t i = 0; i < dip.size(); ++i) {
      const double direction = azimuth[i] + (has_strike ? M_PI / 2 : 0);
      normal[0].push_back(snapped(std::sin(dip[i]) * std::sin(direction)));
      normal[1].push_back(snapped(std::sin(dip[i]) * std::cos(direction)));
      normal[2].push_back(snapped(std::cos(dip[i])));
    }
    return normal;
  }

  bool has(const std::string &names, const Unit &unit = si::metre) const
  {
    return columns.find(names, unit).has_value();
  }

  std::size_t column_named(const std::string &names, const Unit &unit) const
  {
    const std::optional<std::size_t> column = columns.find(names, unit);
    if (!column)
      columns.sheet.refuse(columns.sheet.header, "has no column " + cited(split(names, ',')[0]) +
                                                     ". Name them " +
                                                     columns_of_crack_geometry(dim));
    return *column;
  }

  Column lengths(const std::string &names)
  {
    const std::size_t column = column_named(names, si::metre);
    const auto stated = unit_of_column(columns.sheet, column, si::metre);
    if (!stated || stated->unit.size != 1)
      (stated ? not_in_metres : bare) = columns.sheet.header.cells[column];
    return columns.take(column, si::metre, Gaps::are_not_known);
  }

  Column angles(const std::string &names, const double most_degrees)
  {
    const std::size_t column = column_named(names, si::radian);
    Column values = columns.take_degrees(column, Gaps::are_not_known);
    const double least_degrees = most_degrees == 90 ? 0 : -180;
    for (std::size_t i = 0; i < values.size(); ++i)
      if (const double degrees = values[i] * 180 / M_PI;
          degrees < least_degrees - 1e-3 || degrees > most_degrees + 1e-3)
        columns.sheet.refuse(columns.sheet.rows[i],
                             cited(columns.sheet.header.cells[column]) + " must be from " +
                                 duofrac::to_text(least_degrees) + " to " +
                                 duofrac::to_text(most_degrees) + " deg, not " +
                                 columns.sheet.rows[i].cells[column]);
    return values;
  }

  static Column scaled(Column values, const double factor)
  {
    for (double &value : values)
      value *= factor;
    return values;
  }

  /// A crack at a right angle must lie exactly along the mesh.
  static double snapped(const double cosine) { return std::abs(cosine) < 1e-12 ? 0 : cosine; }

  NamedColumns &columns;
  unsigned int dim;
  std::string bare, not_in_metres; ///< the heading of one such length
};
} // namespace

std::vector<std::vector<double>> read_crack_geometry(NamedColumns &columns, const unsigned int dim)
{
  GeometryReader reader(columns, dim);
  std::vector<std::vector<double>> rows(columns.sheet.rows.size());
  for (const Column &column : dim == 2 ? reader.segments() : reader.discs())
    for (std::size_t i = 0; i < rows.size(); ++i)
      rows[i].push_back(column[i]);
  reader.check_units();
  return rows;
}

std::string columns_of_crack_geometry(const unsigned int dim)
{
  return dim == 2 ? R"("x0, y0, x1, y1", or "x, y, length" with a "strike" or an "angle")"
                  : R"("x, y, z, nx, ny, nz, radius" or "x, y, z, dip, dip direction, radius")";
}
} // namespace duofrac::parameters
