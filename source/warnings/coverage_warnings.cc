#include <duofrac/base/text.h>
#include <duofrac/parameters/survey.h>
#include <duofrac/parameters/tabulated.h>
#include <duofrac/warnings/coverage_warnings.h>

#include <algorithm>

namespace duofrac
{
namespace
{
std::optional<std::string> find_miss_in_space(const Expression &field, const Parameters &p)
{
  if (p.dimension == 2 && field.uses('z'))
    return "depends on z, which is 0 throughout a 2D case. The vertical is y.";
  const Tabulated *table = field.table();
  if (table == nullptr || field.is_constant())
    return std::nullopt;

  const double first = table->direction * table->curve.knots().front().position;
  const double last = table->direction * table->curve.knots().back().position;
  const unsigned int axis = table->variable - 'x';
  if (std::max(first, last) > p.domain.lower_corner[axis] &&
      std::min(first, last) < p.domain.upper_corner[axis])
    return std::nullopt;
  return "its table runs from " + std::string(1, table->variable) + " = " + to_text(first) +
         " to " + to_text(last) +
         ", outside the Domain, which so gets one value. Shift the one or the other. A depth is "
         "minus the last coordinate.";
}

bool starts_before_its_table(const Expression &rate)
{
  return rate.table() != nullptr && rate.table()->curve.knots().front().position > 0 &&
         rate.at_time(0) != 0;
}
} // namespace

std::vector<std::string> find_coverage_warnings(const Parameters &p)
{
  std::vector<std::string> warnings;
  for (const auto &[entry, field] : fields_of_rock(p))
    if (const auto miss = find_miss_in_space(field, p))
      warnings.push_back(entry + ": " + *miss);
  for (const auto &[rate, inlets] : p.injection.wells)
    if (starts_before_its_table(rate))
      warnings.push_back(p.injection.rate_entry +
                         ": the first row of a table is later than 0, and its rate holds before it "
                         "too. Add a row for the time 0.");
  return warnings;
}
} // namespace duofrac
