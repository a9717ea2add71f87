#include <duofrac/base/limits.h>
#include <duofrac/base/text.h>
#include <duofrac/formats/csv_numbers.h>
#include <duofrac/formats/text_file.h>
#include <duofrac/parameters/tabulated.h>
#include <duofrac/parameters/units.h>

#include <boost/crc.hpp>

namespace duofrac
{
namespace
{
/// x, y, z or t, or 0 for a column of values.
char variable_named_by(const std::string &heading, const unsigned int dim)
{
  const std::string name = Heading(heading).name;
  if (name == "t" || name == "time")
    return 't';
  if (name == "x" || name == "y" || (name == "z" && dim != 2))
    return name[0];
  return name == "depth" && dim > 0 ? "xyz"[dim - 1] : 0;
}

std::size_t find_variable_column(const Csv &csv, const unsigned int dim)
{
  std::vector<std::size_t> matches;
  for (std::size_t i = 0; i < csv.header.cells.size(); ++i)
    if (variable_named_by(csv.header.cells[i], dim) != 0)
      matches.push_back(i);
  if (matches.size() > 1)
    csv.refuse(csv.header, "names more than one variable, but a table has one. Rename the others");
  if (matches.empty())
    csv.refuse(csv.header, cited(join(csv.header.cells, ", ")) +
                               " is neither a row of numbers nor a header with a column named "
                               "time, x, y" +
                               (dim == 2 ? "" : ", z") + (dim == 0 ? "" : " or depth") +
                               ". Keep one header, right above the numbers");
  return matches.front();
}

std::size_t find_value_column(const Csv &csv, const std::string &wanted,
                              const std::size_t variable_column)
{
  std::vector<std::string> choices;
  std::vector<std::size_t> matches;
  for (std::size_t i = 0; i < csv.header.cells.size(); ++i) {
    if (i == variable_column)
      continue;
    const std::string &heading = choices.emplace_back(csv.header.cells[i]);
    if (wanted.empty() || normalized(wanted) == normalized(heading) ||
        normalized(wanted) == Heading(heading).name)
      matches.push_back(i);
  }
  if (matches.size() != 1)
    csv.refuse(csv.header, (matches.empty() ? "has no column" : "has more than one column") +
                               (wanted.empty() ? " of values" : " named " + cited(wanted)) +
                               ". After the file, name one of " + cited(join(choices, ", ")));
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
    if (numbers[i] == gap_in_well_log && variable_named_by(heading, 3) == 0)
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
      csv.refuse(csv.rows[i], "is out of order. Sort the rows by their variable, of which a value "
                              "may stand twice, for a jump");
}
} // namespace

Tabulated Tabulated::read(const TableCall &call, const Range range, const unsigned int dim)
{
  const Csv csv(read_text_file(call.file, limits::table_megabytes), call.file.string());
  const std::size_t axis = find_variable_column(csv, dim);
  const char variable = variable_named_by(csv.header.cells[axis], dim);
  const auto values = read_si_column(csv, find_value_column(csv, call.column, axis), range);
  std::vector<double> positions = read_si_column(csv, axis, range::any);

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
  const bool is_depth = Heading(csv.header.cells[axis]).name == "depth";
  return {variable, is_depth ? -order : order, PiecewiseLinear(std::move(knots))};
}

unsigned int Tabulated::checksum() const
{
  boost::crc_32_type crc;
  crc.process_byte(variable);
  crc.process_bytes(&direction, sizeof(direction));
  crc.process_bytes(curve.knots().data(), curve.knots().size() * sizeof(PiecewiseLinear::Knot));
  return crc.checksum();
}
} // namespace duofrac
