#include <duofrac/base/errors.h>
#include <duofrac/base/text.h>
#include <duofrac/formats/clock_time.h>
#include <duofrac/formats/csv_lines.h>
#include <duofrac/parameters/axis_names.h>
#include <duofrac/parameters/table_column.h>
#include <duofrac/parameters/units.h>

#include <algorithm>
#include <functional>
#include <stdexcept>

namespace duofrac
{
namespace
{
/// A record has rates, pressures and more side by side, and a log stresses among other things.
/// Whether the words of a heading tell that it is not the rate or the pressure that `unit` asks
/// for.
bool names_other_quantity(const Heading &heading, const Unit &unit)
{
  const bool says_rate = heading.has_word_of("rate flow flowrate flux");
  const bool says_pressure =
      heading.has_word_of("p pressure press pres stress whp bhp bhtp thp stp shmin modulus young");
  const bool says_other = heading.has_word_of("volume vol cumulative density concentration conc "
                                              "temperature temp poisson porosity permeability");
  if (unit.has_dimension_of(si::pascal))
    return !says_pressure && (says_rate || says_other);
  const bool is_rate = unit.powers[0] == 0 && unit.powers[2] == -1;
  return is_rate && !says_rate && (says_pressure || says_other);
}

bool says_no_unit(const std::string &text)
{
  static const auto words = split("unknown, unkn, no_unit, no unit, nounit, n/a, na, '', --", ',');
  return std::count(words.begin(), words.end(), normalized(text)) > 0;
}

/// Columns of one name are told apart as SHMIN:1 and SHMIN:2.
std::vector<std::string> numbered_if_repeated(std::vector<std::string> headings)
{
  std::map<std::string, unsigned int> total, so_far;
  for (const std::string &heading : headings)
    ++total[normalized(heading)];
  for (std::string &heading : headings)
    if (const std::string name = normalized(heading); total[name] > 1)
      heading += ":" + std::to_string(++so_far[name]);
  return headings;
}

template <typename Predicate>
void keep_if_any(std::vector<std::size_t> &columns, const Predicate &is_better)
{
  if (std::any_of(columns.begin(), columns.end(), is_better))
    columns.erase(std::remove_if(columns.begin(), columns.end(), std::not_fn(is_better)),
                  columns.end());
}
} // namespace

bool holds_values(const Sheet &sheet, const std::size_t column)
{
  std::size_t n_numbers = 0, n_labels = 0;
  for (std::size_t i = 0; i < std::min<std::size_t>(sheet.rows.size(), 100); ++i)
    if (const std::string &cell = sheet.rows[i].cells[column]; !cell.empty())
      ++(is_value(cell) && !ClockTime::parse(cell) ? n_numbers : n_labels);
  const auto counters =
      split("#, index, unnamed: 0, no, no., nr, row, record, layer, zone, stage", ',');
  const std::string name = normalized(sheet.header.cells[column]);
  return std::count(counters.begin(), counters.end(), name) == 0 && n_numbers >= n_labels;
}

std::optional<Heading::StatedUnit> unit_of_column(const Sheet &sheet, const std::size_t column,
                                                  const Unit &expected)
{
  const std::string &heading = sheet.header.cells[column];
  const std::string below =
      says_no_unit(sheet.units.cells[column]) ? "" : sheet.units.cells[column];
  std::optional<Heading::StatedUnit> above;
  try {
    above = Heading(heading).unit(expected);
  } catch (const std::invalid_argument &problem) {
    if (below.empty() || below == "-")
      sheet.refuse(sheet.header, problem.what());
  }
  if (below.empty() || (below == "-" && above))
    return above;

  const std::optional<Unit> unit = Unit::parse_scaled(below);
  if (!unit)
    sheet.refuse(sheet.units, "cannot read the unit " + cited(below) + " of " + cited(heading) +
                                  doubt_about_unit(below) + ". Write one that doc/input.md lists");
  if (above && above->unit.has_dimension_of(*unit) && above->unit.to_si(1) != unit->to_si(1))
    sheet.refuse(sheet.units, "gives " + cited(heading) + " the unit " + cited(below) +
                                  ", against its name. Correct one of the two");
  return Heading::StatedUnit{below, *unit};
}

std::optional<Unit> likely_unit_of_column(const Sheet &sheet, const std::size_t column,
                                          const Unit &expected)
{
  try {
    const auto stated = unit_of_column(sheet, column, expected);
    return stated ? std::optional(stated->unit) : std::nullopt;
  } catch (const InputError &) {
    return std::nullopt;
  }
}

std::size_t find_value_column(const Sheet &sheet, const TableAxis &axis, const std::string &name,
                              const Context &context)
{
  const std::optional<Unit> unit = unit_of_entry(context);
  const std::vector<std::string> &headings = sheet.header.cells;
  const std::vector<std::string> numbered = numbered_if_repeated(headings);
  const std::size_t colon = name.rfind(':');
  const std::optional<double> number =
      colon == std::string::npos ? std::nullopt : to_number(trim(name.substr(colon + 1)));
  const auto is_named = [&](const std::size_t i) {
    const Heading heading(headings[i]);
    return heading.is_named(name, unit.value_or(Unit())) ||
           (number && numbered[i] == headings[i] + ":" + to_text(*number) &&
            heading.is_named(name.substr(0, colon), unit.value_or(Unit())));
  };
  std::vector<std::string> choices;
  std::vector<std::size_t> matches;
  for (std::size_t i = 0; i < headings.size(); ++i) {
    if (i == axis.column || i == axis.bottom_column || headings[i].empty())
      continue;
    choices.push_back(numbered[i]);
    if (name.empty() || is_named(i))
      matches.push_back(i);
  }
  if (name.empty()) {
    keep_if_any(matches, [&](const std::size_t i) { return holds_values(sheet, i); });
    keep_if_any(matches, [&](const std::size_t i) {
      return !may_name_axis(headings[i], context.dimension);
    });
  } else
    keep_if_any(matches,
                [&](const std::size_t i) { return normalized(headings[i]) == normalized(name); });

  if (matches.size() != 1)
    sheet.refuse(sheet.header, (matches.empty() ? "has no column" : "has more than one column") +
                                   (name.empty() ? " of values" : " named " + cited(name)) +
                                   ". After the file, name one of " +
                                   cited(join(choices, ", "), 400));
  const std::size_t column = matches.front();
  if (name.empty() && unit && names_other_quantity(Heading(headings[column]), *unit) &&
      !unit_of_column(sheet, column, *unit))
    sheet.refuse(sheet.header, "its only column of values, " + cited(headings[column]) +
                                   ", seems to hold another quantity. Check that this is the right "
                                   "file. If it is, name the column after the file");
  return column;
}
} // namespace duofrac
