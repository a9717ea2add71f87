#include <duofrac/base/limits.h>
#include <duofrac/base/text.h>
#include <duofrac/formats/csv.h>
#include <duofrac/formats/las.h>
#include <duofrac/formats/sheet_numbers.h>
#include <duofrac/formats/text_file.h>
#include <duofrac/parameters/axis_names.h>
#include <duofrac/parameters/table_column.h>
#include <duofrac/parameters/table_gaps.h>
#include <duofrac/parameters/tabulated.h>
#include <duofrac/parameters/units.h>

#include <boost/crc.hpp>

#include <algorithm>
#include <stdexcept>

namespace duofrac
{
namespace
{
Sheet read_sheet(const std::filesystem::path &file, const unsigned int dim)
{
  const std::string text = read_text_file(file, limits::table_megabytes);
  const auto is_axis = [=](const std::string &name) { return may_name_axis(name, dim); };
  return is_las(text) ? read_las(text, file) : read_csv(text, file, is_axis);
}

/// The way from a file to a Tabulated.
class TableReader
{
public:
  TableReader(const TableCall &call, const Context &context)
      : call(call),
        context(context),
        sheet(read_sheet(call.file, context.dimension)),
        axis(sheet, context.dimension),
        column(find_value_column(sheet, axis, call.column, context)),
        name(cited(sheet.header.cells[column])),
        stated(unit_of_column(sheet, column, unit_of_entry(context).value_or(Unit()))),
        values(numbers_in_column(sheet, column, Gaps::become_nan)),
        rows(rows_around_gaps(sheet, column, values, axis.index))
  {
    for (const std::size_t i : rows)
      values[i] = stated ? stated->unit.to_si(values[i]) : values[i];
  }

  void check_unit() const
  {
    if (!stated)
      return;
    const Unit &unit = stated->unit;
    context.findings->n_values_with_units += unit.size != 1 ? 1 : 0;
    if (context.dimension == 2 && unit.size == 1 && unit.si_name() == "m^3/s" &&
        unit_of_entry(context).value_or(Unit()).si_name() == "m^2/s") {
      context.findings->warnings.push_back(
          sheet.place_of(sheet.units) + name + " is taken as the rate into one metre of a 2D " +
          "case. If it is the pump's, divide by the fracture's height: steps(file) / 30 m.");
      return;
    }
    try {
      check_dimension("the column " + name + " in " + stated->text, unit, context);
    } catch (const std::invalid_argument &problem) {
      sheet.refuse(sheet.units, problem.what());
    }
  }

  void check_range(const Range range) const
  {
    for (const std::size_t i : rows)
      if (!range.contains(values[i]))
        sheet.refuse(sheet.rows[i],
                     name + " must be " + range.wording + ", not " + sheet.rows[i].cells[column]);
  }

  Tabulated finish()
  {
    const bool is_stepped = call.function == "steps" || axis.kind == TableAxis::Kind::layer_top;
    const auto &positions = axis.positions;
    double order = positions.back() < positions.front() ? -1 : 1;
    check_order_of_rows();
    axis.check_bare_unit(sheet, column, unit_of_entry(context).value_or(Unit()));
    for (const std::string &warning : sheet.warnings)
      context.findings->warnings.push_back(warning);
    // A depth is the top of its layer, whichever way the rows run.
    if (order < 0 && is_stepped && axis.points_down()) {
      std::reverse(rows.begin(), rows.end());
      order = 1;
    }

    std::vector<PiecewiseLinear::Knot> knots;
    for (const std::size_t i : rows) {
      if (is_stepped && !knots.empty())
        knots.push_back({order * positions[i], knots.back().value});
      knots.push_back({order * positions[i], values[i]});
    }
    Tabulated table{axis.variable, axis.points_down() ? -order : order,
                    PiecewiseLinear(std::move(knots)),
                    stated ? std::optional(stated->unit) : std::nullopt};
    context.findings->table_checksums[call.text()] = table.checksum();
    context.findings->remarks.push_back(describe(table, is_stepped));
    return table;
  }

private:
  void check_order_of_rows() const
  {
    const std::vector<double> &x = axis.positions;
    std::optional<std::size_t> row = first_out_of_order(x);
    // Times that mostly rise are out of order where they first fall, even if they end below the
    // start.
    if (const auto fall = std::is_sorted_until(x.begin(), x.end());
        row && x.back() < x.front() && fall - x.begin() > 1)
      row = fall - x.begin();
    if (row)
      sheet.refuse(sheet.rows[*row], "is out of order. Sort the rows by their variable, of which a "
                                     "value may stand twice, for a jump");
  }

  std::string describe(const Tabulated &table, const bool is_stepped) const
  {
    const auto [least, most] = std::minmax_element(
        rows.begin(), rows.end(), [&](auto i, auto j) { return values[i] < values[j]; });
    const std::string variable(1, table.variable);
    const std::string towards = table.direction > 0 ? "greater " : "lower ";
    return call.file.filename().string() + ": " + name +
           (stated ? " in " + stated->text : " with no unit") + " against " + axis.description +
           ". In SI units, " + to_text(values[*least]) + " to " + to_text(values[*most]) + " for " +
           variable + " from " + to_text(table.span().first + 0., 9) + " to " +
           to_text(table.span().second + 0., 9) +
           (is_stepped ? ". Each value holds towards " + towards + variable + "." : ".");
  }

  const TableCall &call;
  const Context &context;
  Sheet sheet;
  TableAxis axis;
  std::size_t column;
  std::string name;
  std::optional<Heading::StatedUnit> stated;
  std::vector<double> values;
  std::vector<std::size_t> rows; ///< those with a value
};
} // namespace

Tabulated Tabulated::read(const TableCall &call, const Range range, const Context &context)
{
  TableReader reader(call, context);
  reader.check_unit();
  reader.check_range(range);
  return reader.finish();
}

Tabulated Tabulated::read_term(const TableCall &call, const Context &context)
{
  return TableReader(call, context).finish();
}

std::pair<double, double> Tabulated::span() const
{
  const double first = direction * curve.knots().front().position;
  const double last = direction * curve.knots().back().position;
  return {std::min(first, last), std::max(first, last)};
}

bool Tabulated::is_constant() const
{
  const auto &knots = curve.knots();
  return std::all_of(knots.begin(), knots.end(), [&](auto k) { return k.value == knots[0].value; });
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
