#include <duofrac/base/text.h>
#include <duofrac/formats/clock_time.h>
#include <duofrac/formats/elapsed_times.h>
#include <duofrac/formats/sheet_numbers.h>
#include <duofrac/parameters/axis_names.h>
#include <duofrac/parameters/table_column.h>
#include <duofrac/parameters/well_path.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace duofrac
{
namespace
{
std::vector<double> positions_in(const Sheet &sheet, const std::size_t column, const Unit &si_unit,
                                 std::string &description, const Gaps gaps = Gaps::are_not_known)
{
  const auto stated = unit_of_column(sheet, column, si_unit);
  description =
      cited(sheet.header.cells[column]) + " in " + (stated ? stated->text : si_unit.si_name());
  if (stated && !stated->unit.has_dimension_of(si_unit))
    sheet.refuse(sheet.header, "the column " + description + " needs a unit of the dimension of " +
                                   si_unit.si_name() + ". Correct its heading");
  std::vector<double> positions = numbers_in_column(sheet, column, gaps);
  for (std::size_t i = 0; i < positions.size(); ++i) {
    if (positions[i] == sheet.null_value)
      sheet.refuse(sheet.rows[i], "has a gap in " + description + ". Remove the row");
    positions[i] = stated ? stated->unit.to_si(positions[i]) : positions[i];
  }
  return positions;
}

/// Feet, pounds and barrels, as opposed to MPa, % or mD.
bool is_customary(const Unit &unit)
{
  const double digits = std::log10(unit.size);
  const bool is_metric_by_time = unit.powers[2] == -1 || unit.powers[2] == -0.5;
  return std::abs(digits - std::round(digits)) > 1e-9 && !is_metric_by_time &&
         !unit.has_dimension_of(si::metre.to_the(2)) && unit.powers[1] != 0;
}
} // namespace

std::optional<std::size_t> first_out_of_order(const std::vector<double> &x)
{
  const double order = x.back() < x.front() ? -1 : 1;
  for (std::size_t i = 1; i < x.size(); ++i)
    if (order * x[i] < order * x[i - 1] || (i > 1 && x[i] == x[i - 2]))
      return i;
  return std::nullopt;
}

TableAxis::TableAxis(Sheet &sheet, const unsigned int dim)
{
  std::tie(column, kind) = find_axis(sheet, dim);
  variable = kind == Kind::time ? 't'
             : points_down()    ? "xyz"[dim - 1]
                                : coordinate_named_by(sheet.header.cells[column]);
  if (kind == Kind::time)
    read_times(sheet);
  else if (kind == Kind::depth)
    read_depths(sheet);
  else
    positions = positions_in(sheet, column, si::metre, description);
  if (kind == Kind::layer_top)
    check_bottoms(sheet);
  if (points_down())
    is_bare = !unit_of_column(sheet, column, si::metre);
  if (index.empty())
    index = positions;
}

void TableAxis::read_times(Sheet &sheet)
{
  const std::string &heading = sheet.header.cells[column], first = sheet.rows[0].cells[column];
  // A spreadsheet may have turned a date into a count of days.
  const bool needs_clock = Heading(heading).has_word_of("date datetime timestamp stamp clock");
  if (ClockTime::parse(first) || (needs_clock && !unit_of_column(sheet, column, si::second))) {
    const ElapsedTimes times(sheet, column);
    positions = times.seconds;
    const Sheet::Line &oldest =
        positions.front() <= positions.back() ? sheet.rows.front() : sheet.rows.back();
    description = cited(heading) + " with t = 0 at " + oldest.cells[column];
    if (times.guesses_hours)
      sheet.warnings.push_back(
          sheet.place_of(sheet.rows[0]) + cited(first) +
          " is taken for hours and minutes. End the heading with (hh:mm) or (mm:ss).");
  } else {
    positions = positions_in(sheet, column, si::second, description);
    is_bare = !unit_of_column(sheet, column, si::second);
  }
  if (positions.back() < positions.front() && !first_out_of_order(positions)) {
    std::reverse(positions.begin(), positions.end());
    std::reverse(sheet.rows.begin(), sheet.rows.end());
  }
}

void TableAxis::read_depths(Sheet &sheet)
{
  const std::size_t measured = sheet.is_well_log ? 0 : find_measured_depths(sheet).value_or(column);
  const std::size_t first_choice = std::exchange(column, find_vertical_depths(sheet, column));
  if (column == measured ||
      (column == first_choice && !datum_of_heading(sheet.header.cells[column]))) {
    positions = positions_in(sheet, column, si::metre, description);
    if (const std::string &heading = sheet.header.cells[column]; names_measured_depth(heading))
      sheet.warnings.push_back(
          sheet.place_of(sheet.header) + cited(heading) +
          " is taken for the vertical depth. Unless the well is vertical, put TVD in its place.");
    return;
  }
  if (sheet.is_well_log && !unit_of_column(sheet, column, si::metre))
    sheet.units.cells[column] = sheet.units.cells[0];
  positions = positions_in(sheet, column, si::metre, description, Gaps::become_nan);
  const bool has_gaps =
      std::any_of(positions.begin(), positions.end(), [](double x) { return std::isnan(x); });
  if (!sheet.is_well_log && !has_gaps && !first_out_of_order(positions))
    return;
  // The measured depths only order and space the rows, so their unit does not matter.
  index = numbers_in_column(sheet, measured, Gaps::are_not_known);
  keep_the_way_down(sheet, index, positions);
}

void TableAxis::check_bare_unit(Sheet &sheet, const std::size_t value_column,
                                const Unit &expected) const
{
  if (!is_bare || std::all_of(positions.begin(), positions.end(), [](double x) { return x == 0; }))
    return;
  const std::string &heading = sheet.header.cells[column];
  const bool is_time = kind == Kind::time;
  const std::string remedy = std::string("End the heading with its unit, such as ") +
                             (is_time ? "(s) or (min)" : "(m) or (ft)");
  for (std::size_t other = 0; other < sheet.header.cells.size(); ++other)
    if (const auto unit =
            likely_unit_of_column(sheet, other, other == value_column ? expected : si::metre);
        unit && (is_time ? unit->size != 1 : is_customary(*unit)))
      sheet.refuse(sheet.header, cited(heading) + " has no unit, and " +
                                     cited(sheet.header.cells[other]) + " is not in SI units. " +
                                     remedy);
  // In a formula, t is in seconds by definition.
  if (is_time && normalized(heading) != "t")
    sheet.warnings.push_back(sheet.place_of(sheet.header) + cited(heading) +
                             " has no unit, and is taken as seconds. " + remedy + ".");
}

void TableAxis::check_bottoms(const Sheet &sheet)
{
  bottom_column = find_layer_bottoms(sheet);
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
