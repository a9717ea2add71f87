#include <duofrac/base/text.h>
#include <duofrac/formats/sheet_numbers.h>
#include <duofrac/parameters/table_axis.h>
#include <duofrac/parameters/table_column.h>
#include <duofrac/parameters/well_path.h>

#include <boost/algorithm/string.hpp>

#include <cmath>
#include <regex>

namespace duofrac
{
namespace
{
std::optional<Datum> datum_of_column(const Sheet &sheet, const std::size_t column)
{
  const std::optional<Unit> unit = Unit::parse_scaled(sheet.units.cells[column]);
  const bool is_length = unit && unit->has_dimension_of(si::metre);
  if (const auto datum = datum_of_heading(sheet.header.cells[column]))
    return is_length || !unit || unit->has_dimension_of(Unit()) ? datum : std::nullopt;
  if (!is_length || column >= sheet.descriptions.size())
    return std::nullopt;
  static const std::regex vertical(R"(^[\d ]*(tvd|true vertical depth|vertical depth))"),
      other_datum(R"(sea|msl|mud ?line|ground|ss\b)");
  const std::string description = sheet.descriptions[column].substr(0, 100);
  if (!std::regex_search(description, vertical))
    return std::nullopt;
  return std::regex_search(description, other_datum) ? Datum::other : Datum::rig;
}

/// NaN for a gap.
std::vector<double> metres_in(const Sheet &sheet, const std::size_t column)
{
  const auto stated = unit_of_column(sheet, column, si::metre);
  std::vector<double> depths = numbers_in_column(sheet, column, Gaps::become_nan);
  for (double &depth : depths)
    depth *= stated ? stated->unit.size : 1;
  return depths;
}

/// Within half a percent. Depths below sea level may be written as negative.
bool run_in_parallel(const std::vector<double> &measured, const std::vector<double> &vertical)
{
  std::vector<std::size_t> rows;
  for (std::size_t i = 0; i < measured.size(); ++i)
    if (!std::isnan(measured[i] + vertical[i]))
      rows.push_back(i);
  const auto span = [&](auto &depths) { return std::abs(depths[rows.back()] - depths[rows[0]]); };
  return rows.empty() || std::abs(span(vertical) - span(measured)) <= 0.005 * span(measured);
}

/// At 10 degrees, a layer is 1.5% thicker along the well than it is.
void check_inclination(const Sheet &log, const std::size_t measured)
{
  const auto names = split("devi dev inc incl inclination hdev sdev", ' ');
  for (std::size_t column = 0; column < log.header.cells.size(); ++column) {
    const std::optional<Unit> unit = Unit::parse(log.units.cells[column]);
    if (std::count(names.begin(), names.end(), normalized(log.header.cells[column])) == 0 ||
        !unit || !unit->has_dimension_of(si::radian))
      continue;
    const std::vector<double> angles = numbers_in_column(log, column, Gaps::become_nan);
    for (std::size_t i = 0; i < angles.size(); ++i)
      if (angles[i] * unit->size > std::atan(1.) * 10 / 45)
        log.refuse(log.rows[i], cited(log.header.cells[column]) +
                                    " shows a deviated well, in which " +
                                    cited(log.header.cells[measured]) +
                                    " is no vertical depth. Add a curve TVD, or give that name to "
                                    "the first curve if it is one");
  }
}

/// Returns the rows from the first station to the last.
std::vector<std::size_t> interpolate_stations(const std::vector<double> &measured,
                                              std::vector<double> &vertical)
{
  std::vector<std::size_t> rows;
  for (std::size_t i = 0; i < vertical.size(); ++i) {
    if (std::isnan(vertical[i]))
      continue;
    const std::size_t last = rows.empty() ? i : rows.back();
    for (std::size_t k = last + 1; k < i; ++k) {
      const double length = measured[i] - measured[last];
      const double share = length == 0 ? 0 : (measured[k] - measured[last]) / length;
      vertical[k] = vertical[last] + share * (vertical[i] - vertical[last]);
      rows.push_back(k);
    }
    rows.push_back(i);
  }
  return rows;
}

template <typename Item>
void keep_only(const std::vector<std::size_t> &indices, std::vector<Item> &items)
{
  std::vector<Item> kept;
  kept.reserve(indices.size());
  for (const std::size_t i : indices)
    kept.push_back(std::move(items[i]));
  items = std::move(kept);
}
} // namespace

std::optional<Datum> datum_of_heading(const std::string &heading)
{
  static const std::regex vertical("(?:depth?)?(?:tvd|dver|vdep(?:th)?|(?:true)?vert(?:ical)?depth)"
                                   "(?:(r?kb|b?rt|df|rf|brkb|)|(ss|msl|sl|b?ml|b?gl|subsea|sd))");
  if (heading.size() > 100 || heading.find_first_of("vV") == std::string::npos)
    return std::nullopt;
  const std::string name = boost::erase_all_copy(Heading(heading).name(si::metre), " ");
  std::smatch part;
  if (!std::regex_match(name, part, vertical))
    return std::nullopt;
  return part[2].matched ? Datum::other : Datum::rig;
}

std::size_t find_vertical_depths(const Sheet &sheet, const std::size_t measured)
{
  std::optional<std::size_t> from_rig, from_elsewhere;
  for (std::size_t column = sheet.header.cells.size(); column-- > 0;)
    if (const std::optional<Datum> datum = datum_of_column(sheet, column))
      (datum == Datum::rig ? from_rig : from_elsewhere) = column;
  for (std::size_t column = 0; column < sheet.header.cells.size(); ++column)
    if (datum_of_column(sheet, column) &&
        Heading(sheet.header.cells[column]).is_named("tvd", si::metre))
      return column;
  if (from_rig || from_elsewhere == measured)
    return from_rig.value_or(measured);
  if (!from_elsewhere)
    check_inclination(sheet, measured);
  else if (!run_in_parallel(metres_in(sheet, measured), metres_in(sheet, *from_elsewhere)))
    sheet.refuse(sheet.header, "the well is deviated, and " +
                                   cited(sheet.header.cells[*from_elsewhere]) +
                                   " counts from another level than the rig. Rename it to TVD if "
                                   "the depths of the case count from there too");
  return measured;
}

void keep_the_way_down(Sheet &sheet, std::vector<double> &measured, std::vector<double> &vertical)
{
  std::vector<std::size_t> rows = interpolate_stations(measured, vertical);
  if (rows.empty())
    sheet.refuse(sheet.header,
                 "its vertical depth has nothing but gaps. Fill or remove that column");
  if (rows.size() < sheet.rows.size())
    sheet.warnings.push_back(sheet.place_of(sheet.rows[rows[0]]) +
                             "the vertical depth has values only from here to line " +
                             std::to_string(sheet.rows[rows.back()].number) +
                             ". The other rows are left out.");
  const auto keep = [&] {
    keep_only(rows, sheet.rows);
    keep_only(rows, measured);
    keep_only(rows, vertical);
  };
  keep();
  if (!first_out_of_order(vertical) || first_out_of_order(measured))
    return;

  rows.clear();
  std::optional<std::size_t> first_dropped;
  for (std::size_t k = 0, n = measured.size(); k < n; ++k)
    if (const std::size_t i = measured[0] < measured[n - 1] ? k : n - 1 - k;
        rows.empty() || vertical[i] > vertical[rows.back()])
      rows.push_back(i);
    else if (!first_dropped)
      first_dropped = i;
  sheet.warnings.push_back(sheet.place_of(sheet.rows[first_dropped.value_or(0)]) +
                           "the well runs level or rises here. Only its way down is used, which "
                           "leaves out " +
                           std::to_string(measured.size() - rows.size()) + " rows.");
  keep();
}
} // namespace duofrac
