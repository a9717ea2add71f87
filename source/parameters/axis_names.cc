#include <duofrac/base/text.h>
#include <duofrac/formats/clock_time.h>
#include <duofrac/parameters/axis_names.h>
#include <duofrac/parameters/well_path.h>

#include <map>

namespace duofrac
{
namespace
{
using AxisKind = TableAxis::Kind;

struct AxisNames
{
  unsigned int rank;
  AxisKind kind;
  const char *names;
};

constexpr const char *measured_depths = "md, measured depth";

/// The lowest rank that a table has is its axis. Its other columns are values, or go unused.
constexpr AxisNames axis_names[]{
    {0, AxisKind::time, "time, t"},
    {0, AxisKind::coordinate, "x, y, z"},
    {0, AxisKind::depth, "depth"},
    {2, AxisKind::layer_top,
     "top, top tvd, tvd top, top depth, depth top, layer top, from, "
     "depth from, from depth"},
    {3, AxisKind::depth, "dept"},
    {4, AxisKind::time, "elapsed, elapsed time, time elapsed, job time, etime, etim"},
    {5, AxisKind::time,
     "timestamp, time stamp, datetime, date time, date/time, clock, clock time, "
     "time of day, local time"},
    {6, AxisKind::time, "date"},
    {7, AxisKind::depth, measured_depths}};

/// These have too many names to list: see datum_of_heading().
constexpr AxisNames depth_below_rig{1, AxisKind::depth, ""},
    depth_below_other{8, AxisKind::depth, ""};

constexpr const char *layer_bottoms = "bottom, base, bottom tvd, base tvd, tvd bottom, tvd base, "
                                      "bottom depth, base depth, depth bottom, layer bottom, to, "
                                      "depth to, to depth";

/// Which of the names the heading has, or nothing.
std::string name_among(const char *names, const std::string &heading, const Unit &unit = si::metre)
{
  const Heading parts(heading);
  for (const std::string &name : split(names, ','))
    if (parts.is_named(name, unit))
      return name;
  return "";
}

std::optional<std::size_t> find_column_named(const char *names, const Sheet &sheet)
{
  for (std::size_t i = 0; i < sheet.header.cells.size(); ++i)
    if (!name_among(names, sheet.header.cells[i]).empty())
      return i;
  return std::nullopt;
}

const AxisNames *axis_named_by(const std::string &heading, const unsigned int dim)
{
  for (const AxisNames &axis : axis_names) {
    const std::string name = name_among(axis.names, heading, unit_along(axis.kind));
    const bool needs_vertical = axis.kind == AxisKind::depth || axis.kind == AxisKind::layer_top;
    if (!name.empty() && !(name == "z" && dim == 2) && !(needs_vertical && dim == 0))
      return &axis;
  }
  const std::optional<Datum> datum = dim == 0 ? std::nullopt : datum_of_heading(heading);
  return !datum ? nullptr : datum == Datum::rig ? &depth_below_rig : &depth_below_other;
}

std::pair<std::size_t, AxisKind> find_axis_of_csv(const Sheet &sheet, const unsigned int dim)
{
  std::multimap<unsigned int, std::pair<std::size_t, AxisKind>> by_rank;
  for (std::size_t i = 0; i < sheet.header.cells.size(); ++i)
    if (const AxisNames *axis = axis_named_by(sheet.header.cells[i], dim))
      by_rank.insert({axis->rank, {i, axis->kind}});
  if (by_rank.empty())
    sheet.refuse(sheet.header, cited(join(sheet.header.cells, ", ")) +
                                   " is neither a row of numbers nor a header with a column named "
                                   "time, x, y" +
                                   (dim == 2 ? "" : ", z") + (dim == 0 ? "" : " or depth") +
                                   ". Keep one header, right above the numbers");
  if (by_rank.count(by_rank.begin()->first) > 1 && by_rank.begin()->first != depth_below_rig.rank)
    sheet.refuse(sheet.header,
                 "names more than one variable, but a table has one. Rename the others");
  return by_rank.begin()->second;
}

/// The index of a log has many names, so its unit decides.
std::pair<std::size_t, AxisKind> find_axis_of_log(const Sheet &sheet, const unsigned int dim)
{
  const std::optional<Unit> unit = Unit::parse_scaled(sheet.units.cells[0]);
  if ((unit && unit->has_dimension_of(si::second)) || ClockTime::parse(sheet.rows[0].cells[0]))
    return {0, AxisKind::time};
  if (!unit || !unit->has_dimension_of(si::metre) || dim == 0)
    sheet.refuse(sheet.header, "the first curve, " + cited(sheet.header.cells[0]) +
                                   ", has the unit " + cited(sheet.units.cells[0]) +
                                   ". It must be a depth or a time, such as DEPT.FT or DEPT.M");
  return {0, AxisKind::depth};
}
} // namespace

bool may_name_axis(const std::string &heading, const unsigned int dim)
{
  return axis_named_by(heading, dim) != nullptr;
}

std::pair<std::size_t, AxisKind> find_axis(const Sheet &sheet, const unsigned int dim)
{
  return sheet.is_well_log ? find_axis_of_log(sheet, dim) : find_axis_of_csv(sheet, dim);
}

char coordinate_named_by(const std::string &heading)
{
  return name_among("x, y, z", heading)[0];
}

bool names_measured_depth(const std::string &heading)
{
  return !name_among(measured_depths, heading).empty();
}

std::optional<std::size_t> find_measured_depths(const Sheet &sheet)
{
  return find_column_named("md, measured depth, depth, dept", sheet);
}

std::optional<std::size_t> find_layer_bottoms(const Sheet &sheet)
{
  return find_column_named(layer_bottoms, sheet);
}

const Unit &unit_along(const AxisKind kind)
{
  return kind == AxisKind::time ? si::second : si::metre;
}
} // namespace duofrac
