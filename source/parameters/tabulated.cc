#include <duofrac/base/csv_numbers.h>
#include <duofrac/base/limits.h>
#include <duofrac/base/text.h>
#include <duofrac/base/text_file.h>
#include <duofrac/parameters/tabulated.h>
#include <duofrac/parameters/units.h>

namespace duofrac
{
namespace
{
char variable_of_table(const Csv &csv, const unsigned int dim)
{
  const std::string name = Heading(csv.header.cells[0]).name;
  if (name == "t" || name == "time")
    return 't';
  if (name == "x" || name == "y" || (name == "z" && dim != 2))
    return name[0];
  if (name == "depth" && dim > 0)
    return "xyz"[dim - 1];
  csv.refuse(csv.header, "the first column is named " + cited(csv.header.cells[0]) +
                             ". Name it by its variable: time, x, y" + (dim == 2 ? "" : ", z") +
                             (dim == 0 ? "" : " or depth"));
}

std::size_t find_value_column(const Csv &csv, const std::string &wanted)
{
  const std::vector<std::string> &headings = csv.header.cells;
  std::vector<std::size_t> matches;
  for (std::size_t i = 1; i < headings.size(); ++i)
    if (wanted.empty() || normalized(wanted) == normalized(headings[i]) ||
        normalized(wanted) == Heading(headings[i]).name)
      matches.push_back(i);
  if (matches.size() != 1)
    csv.refuse(csv.header, (matches.empty() ? "has no column" : "has more than one column") +
                               (wanted.empty() ? " of values" : " named " + cited(wanted)) +
                               ". After the file, name one of " +
                               cited(join({headings.begin() + 1, headings.end()}, ", ")));
  return matches.front();
}

std::vector<double> read_si_column(const Csv &csv, const std::size_t column, const Range range)
{
  const std::string &heading = csv.header.cells[column];
  if (!Heading(heading).is_in_si_units())
    csv.refuse(csv.header, "the column " + cited(heading) +
                               " is not in SI units. Convert its numbers, and then its name");

  constexpr double gap_in_well_log = -999.25;
  std::vector<double> numbers = numbers_in_column(csv, column);
  for (std::size_t i = 0; i < numbers.size(); ++i)
    if (numbers[i] == gap_in_well_log && column > 0)
      csv.refuse(csv.rows[i], "-999.25 marks a gap in a log. Fill it, or remove the row");
    else if (!range.contains(numbers[i]))
      csv.refuse(csv.rows[i], cited(heading) + " must be " + range.wording + ", not " +
                                  csv.rows[i].cells[column]);
  return numbers;
}

void check_order_of_rows(const Csv &csv, const std::vector<double> &positions)
{
  for (std::size_t i = 1; i < positions.size(); ++i)
    if (positions[i] < positions[i - 1] || (i > 1 && positions[i] == positions[i - 2]))
      csv.refuse(csv.rows[i], cited(csv.rows[i].cells[0]) +
                                  " is out of order. Sort the rows by the first column, in which "
                                  "a value may stand twice, for a jump");
}
} // namespace

Tabulated Tabulated::read(const TableCall &call, const Range range, const unsigned int dim)
{
  const Csv csv(read_text_file(call.file, limits::table_megabytes), call.file.string());
  const char variable = variable_of_table(csv, dim);
  const std::vector<double> values =
      read_si_column(csv, find_value_column(csv, call.column), range);
  std::vector<double> positions = read_si_column(csv, 0, range::any);

  const double order = variable != 't' && positions.back() < positions.front() ? -1 : 1;
  for (double &position : positions)
    position *= order;
  check_order_of_rows(csv, positions);

  std::vector<PiecewiseLinear::Knot> knots;
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (call.holds_values && i > 0)
      knots.push_back({positions[i], values[i - 1]});
    knots.push_back({positions[i], values[i]});
  }
  const bool is_depth = Heading(csv.header.cells[0]).name == "depth";
  return {variable, is_depth ? -order : order, PiecewiseLinear(std::move(knots))};
}
} // namespace duofrac
