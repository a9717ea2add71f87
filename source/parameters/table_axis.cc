#include <duofrac/base/text.h>
#include <duofrac/formats/clock_time.h>
#include <duofrac/formats/elapsed_times.h>
#include <duofrac/formats/sheet_numbers.h>
#include <duofrac/parameters/table_axis.h>
#include <duofrac/parameters/table_column.h>

#include <algorithm>
#include <cmath>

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

constexpr const char *vertical_depths = "tvd, true vertical depth, vertical depth, depth tvd";
constexpr const char *measured_depths = "md, measured depth";

/// The lowest rank that a table has is its axis. Its other columns are values, or go unused.
constexpr AxisNames axis_names[]{
    {0, AxisKind::time, "time, t"},
    {0, AxisKind::coordinate, "x, y, z"},
    {0, AxisKind::depth, "depth"},
    {1, AxisKind::depth, vertical_depths},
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

constexpr const char *layer_bottoms = "bottom, base, bottom tvd, base tvd, tvd bottom, tvd base, "
                                      "bottom depth, base depth, depth bottom, layer bottom, to, "
                                      "depth to, to depth";

const Unit &unit_along(const AxisKind kind)
{
  return kind == AxisKind::time ? si::second : si::metre;
}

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
  return nullptr;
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
  if (by_rank.count(by_rank.begin()->first) > 1)
    sheet.refuse(sheet.header,
                 "names more than one variable, but a table has one. Rename the others");
  return by_rank.begin()->second;
}

/// The index of a log has many names, so its unit decides. It follows the well, as TVD does not.
std::pair<std::size_t, AxisKind> find_axis_of_log(const Sheet &sheet, const unsigned int dim)
{
  const std::optional<Unit> unit = Unit::parse(sheet.units.cells[0]);
  if (unit && unit->has_dimension_of(si::second))
    return {0, AxisKind::time};
  if (!unit || !unit->has_dimension_of(si::metre) || dim == 0)
    sheet.refuse(sheet.header, "the first curve, " + cited(sheet.header.cells[0]) +
                                   ", has the unit " + cited(sheet.units.cells[0]) +
                                   ". It must be a depth or a time, such as DEPT.FT or DEPT.M");
  return {find_column_named(vertical_depths, sheet).value_or(0), AxisKind::depth};
}

std::vector<double> positions_in(const Sheet &sheet, const std::size_t column, const Unit &si_unit,
                                 std::string &description)
{
  const auto stated = unit_of_column(sheet, column, si_unit);
  description =
      cited(sheet.header.cells[column]) + " in " + (stated ? stated->text : si_unit.si_name());
  if (stated && !stated->unit.has_dimension_of(si_unit))
    sheet.refuse(sheet.header, "the column " + description + " needs a unit of the dimension of " +
                                   si_unit.si_name() + ". Correct its heading");
  std::vector<double> positions = numbers_in_column(sheet, column, Gaps::are_not_known);
  for (std::size_t i = 0; i < positions.size(); ++i) {
    if (positions[i] == sheet.null_value)
      sheet.refuse(sheet.rows[i], "has a gap in " + description + ". Remove the row");
    positions[i] = stated ? stated->unit.to_si(positions[i]) : positions[i];
  }
  return positions;
}
} // namespace

bool TableAxis::may_be_named(const std::string &heading, const unsigned int dim)
{
  return axis_named_by(heading, dim) != nullptr;
}

TableAxis::TableAxis(const Sheet &sheet, const Context &context)
{
  const unsigned int dim = context.dimension;
  std::tie(column, kind) =
      sheet.is_well_log ? find_axis_of_log(sheet, dim) : find_axis_of_csv(sheet, dim);
  const std::string &heading = sheet.header.cells[column];
  variable = kind == Kind::time ? 't'
             : points_down()    ? "xyz"[dim - 1]
                                : name_among("x, y, z", heading)[0];
  read_positions(sheet, context);
  if (kind == Kind::layer_top)
    check_bottoms(sheet);

  const std::size_t vertical = find_column_named(vertical_depths, sheet).value_or(column);
  if (kind == Kind::depth && (vertical != column || !name_among(measured_depths, heading).empty()))
    context.findings->warnings.push_back(
        sheet.place_of(sheet.header) + cited(heading) +
        " is taken for the vertical depth. Unless the well is vertical, put TVD in its place.");
}

void TableAxis::read_positions(const Sheet &sheet, const Context &context)
{
  const std::string &heading = sheet.header.cells[column], &first = sheet.rows[0].cells[column];
  // A spreadsheet may have turned a date into a count of days.
  const bool needs_clock = Heading(heading).has_word_of("date datetime timestamp stamp clock");
  if (kind != Kind::time ||
      !(ClockTime::parse(first) || (needs_clock && !unit_of_column(sheet, column, si::second)))) {
    positions = positions_in(sheet, column, unit_along(kind), description);
    return;
  }
  const ElapsedTimes times(sheet, column);
  positions = times.seconds;
  description = cited(heading) + " with t = 0 at " + first;
  if (times.guesses_hours)
    context.findings->warnings.push_back(
        sheet.place_of(sheet.rows[0]) + cited(first) +
        " is taken for hours and minutes. End the heading with (hh:mm) or (mm:ss).");
}

void TableAxis::check_bottoms(const Sheet &sheet)
{
  bottom_column = find_column_named(layer_bottoms, sheet);
  if (!bottom_column)
    return;
  std::string ignored;
  const std::vector<double> bottoms = positions_in(sheet, *bottom_column, si::metre, ignored);
  std::vector<double> tops = positions;
  std::sort(tops.begin(), tops.end());
  for (std::size_t i = 0; i < bottoms.size(); ++i) {
    const double thickness = bottoms[i] - positions[i];
    const auto next = std::upper_bound(tops.begin(), tops.end(), positions[i]);
    if (thickness <= 0)
      sheet.refuse(sheet.rows[i], "the layer's bottom is not below its top. Give both as depths, "
                                  "which grow downwards");
    if (next - tops.begin() > 1 && *(next - 2) == positions[i])
      sheet.refuse(sheet.rows[i], "another layer has the same top. Remove one of the two");
    if (next != tops.end() && std::abs(*next - bottoms[i]) > 1e-6 * thickness)
      sheet.refuse(sheet.rows[i], "the layer ends at " + to_text(bottoms[i], 9) +
                                      " m, but the next begins at " + to_text(*next, 9) +
                                      " m. Make them meet");
  }
}
} // namespace duofrac
