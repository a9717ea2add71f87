#include <duofrac/base/text.h>
#include <duofrac/parameters/named_columns.h>
#include <duofrac/parameters/table_column.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace duofrac::parameters
{
std::optional<std::size_t> NamedColumns::find(const std::string &names, const Unit &unit) const
{
  const std::vector<std::string> choices = split(names, ',');
  std::optional<std::size_t> found;
  for (std::size_t column = 0; column < sheet.header.cells.size(); ++column) {
    const Heading heading(sheet.header.cells[column]);
    if (std::any_of(choices.begin(), choices.end(),
                    [&](const std::string &name) { return heading.is_named(name, unit); }) &&
        std::exchange(found, column))
      sheet.refuse(sheet.header, "has more than one column " + cited(choices[0]) + ". Keep one");
  }
  return found;
}

std::vector<double> NamedColumns::take(const std::size_t column, const Unit &unit, const Gaps gaps)
{
  taken.insert(column);
  const auto stated = unit_of_column(sheet, column, unit);
  if (stated && !stated->unit.has_dimension_of(unit))
    sheet.refuse(sheet.header, "the column " + cited(sheet.header.cells[column]) +
                                   " needs the dimension of " + unit.si_name() +
                                   ". Correct its unit");
  std::vector<double> values = numbers_in_column(sheet, column, gaps);
  for (double &value : values) {
    value = stated ? stated->unit.to_si(value) : value;
    crc.process_bytes(&value, sizeof(value));
  }
  return values;
}

std::vector<double> NamedColumns::take_degrees(const std::size_t column, const Gaps gaps)
{
  std::vector<double> angles = take(column, si::radian, gaps);
  if (unit_of_column(sheet, column, si::radian))
    return angles;
  const auto any_exceeds = [&](const double bound) {
    return std::any_of(angles.begin(), angles.end(), [=](double a) { return std::abs(a) > bound; });
  };
  if (any_exceeds(0) && !any_exceeds(2 * M_PI))
    sheet.refuse(sheet.header,
                 "the angles of " + cited(sheet.header.cells[column]) +
                     " may be in degrees or in radians. End the heading with (deg) or (rad)");
  for (double &angle : angles)
    angle *= M_PI / 180;
  return angles;
}

std::vector<std::string> NamedColumns::left_over() const
{
  std::vector<std::string> headings;
  for (std::size_t column = 0; column < sheet.header.cells.size(); ++column)
    if (const std::string &heading = sheet.header.cells[column];
        taken.count(column) == 0 && !heading.empty() &&
        !Heading(heading).has_word_of("id index name label no nr set"))
      headings.push_back(heading);
  return headings;
}
} // namespace duofrac::parameters
