#include <duofrac/base/limits.h>
#include <duofrac/base/text.h>
#include <duofrac/formats/csv.h>
#include <duofrac/formats/text_file.h>
#include <duofrac/parameters/named_columns.h>
#include <duofrac/parameters/property_map.h>
#include <duofrac/parameters/table_column.h>
#include <duofrac/parameters/units.h>

#include <deal.II/base/function_lib.h>

namespace duofrac
{
namespace
{
using parameters::NamedColumns;

/// The coordinates of the rows along each axis. One that the file lacks stays empty.
std::array<std::vector<double>, 3> take_coordinates(NamedColumns &columns, const unsigned int dim)
{
  const Sheet &sheet = columns.sheet;
  const auto depth = columns.find("depth, tvd", si::metre);
  std::array<std::vector<double>, 3> coordinates;
  std::vector<bool> states_unit;
  for (unsigned int d = 0; d < dim; ++d) {
    auto column = columns.find(std::string(1, "xyz"[d]), si::metre);
    const bool is_depth = d == dim - 1 && depth;
    if (is_depth && std::exchange(column, depth))
      sheet.refuse(sheet.header, "has both a depth and the last coordinate. Keep one");
    if (!column)
      continue;
    coordinates[d] = columns.take(*column, si::metre, Gaps::are_not_known);
    for (double &x : coordinates[d])
      x *= is_depth ? -1 : 1;
    states_unit.push_back(unit_of_column(sheet, *column, si::metre).has_value());
  }
  if (states_unit.size() < 2)
    sheet.refuse(sheet.header, "a map needs two of the columns x, y and, in 3D, z. A depth may "
                               "replace the last. For one coordinate, use table()");
  if (std::count(states_unit.begin(), states_unit.end(), !states_unit[0]) > 0)
    sheet.refuse(sheet.header, "gives a unit for only some of its coordinates. Give all theirs");
  return coordinates;
}

std::size_t find_values(const NamedColumns &columns, const std::string &name, const Unit &expected)
{
  const std::vector<std::string> others = columns.left_over(),
                                 &headings = columns.sheet.header.cells;
  std::vector<std::size_t> numeric;
  for (std::size_t k = 0; k < headings.size(); ++k)
    if (std::count(others.begin(), others.end(), headings[k]) > 0 && holds_values(columns.sheet, k))
      numeric.push_back(k);
  if (numeric.empty())
    columns.sheet.refuse(columns.sheet.header, "has no column of values beside the coordinates");
  if (name.empty() && numeric.size() == 1)
    return numeric[0];
  if (const auto column = columns.find(name, expected))
    return *column;
  columns.sheet.refuse(columns.sheet.header, "has the values " + cited(join(others, ", "), 400) +
                                                 ". Name one of them, as in map(file, name)");
}

/// Throws InputError unless each point of the grid has exactly one row.
std::shared_ptr<const dealii::Function<3>>
make_grid(const Sheet &sheet, const std::array<std::vector<double>, 3> &coordinates,
          const std::vector<double> &values)
{
  std::array<std::vector<double>, 3> axes;
  double n_points = 1;
  for (unsigned int d = 0; d < 3; ++d) {
    const std::set<double> distinct(coordinates[d].begin(), coordinates[d].end());
    axes[d].assign(distinct.begin(), distinct.end());
    axes[d].resize(std::max<std::size_t>(distinct.size(), 1));
    n_points *= axes[d].size();
  }
  if (n_points > values.size())
    sheet.refuse(sheet.header,
                 "has " + std::to_string(values.size()) +
                     " rows, but its coordinates span a grid of " + to_text(n_points, 15) +
                     " points. Give a row for each, with the same digits for one coordinate");

  // The interpolation needs two points along each axis, so a lone one stands twice.
  std::array<std::vector<double>, 3> padded = axes;
  for (std::vector<double> &axis : padded)
    axis.resize(std::max<std::size_t>(axis.size(), 2), axis[0] + 1);
  dealii::Table<3, double> table(padded[0].size(), padded[1].size(), padded[2].size());
  table.fill(std::numeric_limits<double>::quiet_NaN());
  for (std::size_t row = 0; row < values.size(); ++row)
    for (unsigned int copy = 0; copy < 8; ++copy) {
      dealii::TableIndices<3> index;
      for (unsigned int d = 0; d < 3; ++d)
        index[d] = axes[d].size() == 1
                       ? copy >> d & 1
                       : std::lower_bound(axes[d].begin(), axes[d].end(), coordinates[d][row]) -
                             axes[d].begin();
      if (std::isnan(values[row]))
        sheet.refuse(sheet.rows[row], "has a gap. Give a value at each point of the grid");
      if (copy == 0 && !std::isnan(table(index)))
        sheet.refuse(sheet.rows[row], "repeats a point of the grid. Keep one of its rows");
      table(index) = values[row];
    }
  return std::make_shared<dealii::Functions::InterpolatedTensorProductGridData<3>>(padded, table);
}
} // namespace

PropertyMap PropertyMap::read(const TableCall &call, const Context &context)
{
  const auto is_key = [](const std::string &text) {
    return Heading(text).is_named("x", si::metre) || Heading(text).is_named("y", si::metre);
  };
  const Sheet sheet = read_csv(read_text_file(call.file, limits::table_megabytes), call.file,
                               is_key, R"(coordinates and a value, such as "x, y, young")");
  NamedColumns columns(sheet);
  const auto coordinates = take_coordinates(columns, context.dimension == 2 ? 2 : 3);
  const Unit expected = unit_of_entry(context).value_or(Unit());
  const std::size_t column = find_values(columns, call.column, expected);

  PropertyMap map;
  if (const auto stated = unit_of_column(sheet, column, expected))
    map.unit = stated->unit;
  const std::vector<double> values =
      columns.take(column, map.unit.value_or(expected), Gaps::become_nan);
  map.grid = make_grid(sheet, coordinates, values);

  const auto range_of = [](const std::vector<double> &numbers) {
    const auto [least, most] = std::minmax_element(numbers.begin(), numbers.end());
    return to_text(*least + 0., 9) + " to " + to_text(*most + 0., 9);
  };
  std::string remark = call.file.filename().string() + ": " + cited(sheet.header.cells[column]) +
                       ". In SI units, " + range_of(values);
  for (unsigned int d = 0; d < 3; ++d)
    if (!coordinates[d].empty()) {
      map.variables += "xyz"[d];
      remark += std::string(", for ") + "xyz"[d] + " from " + range_of(coordinates[d]);
    }
  Findings &findings = *context.findings;
  findings.remarks.push_back(remark + ".");
  findings.warnings.insert(findings.warnings.end(), sheet.warnings.begin(), sheet.warnings.end());
  findings.table_checksums[call.text()] = columns.crc.checksum();
  return map;
}
} // namespace duofrac
