#include <duofrac/base/text.h>
#include <duofrac/formats/las_survey.h>
#include <duofrac/formats/sheet_numbers.h>
#include <duofrac/formats/unit.h>

#include <algorithm>
#include <cmath>
#include <map>

namespace duofrac
{
namespace
{
/// Of the curve with this name in lower case, in metres. None if there is no such length.
std::vector<double> lengths_of_curve(const Sheet &sheet, const std::string &name)
{
  for (std::size_t column = 0; column < sheet.header.cells.size(); ++column)
    if (const std::optional<Unit> unit = Unit::parse_scaled(sheet.units.cells[column]);
        normalized(sheet.header.cells[column]) == name && unit &&
        unit->has_dimension_of(si::metre)) {
      std::vector<double> depths = numbers_in_column(sheet, column, Gaps::become_nan);
      for (double &depth : depths)
        depth = unit->to_si(depth);
      return depths;
    }
  return {};
}
} // namespace

void add_depths_of_survey(const Sheet &survey, Sheet &log)
{
  if (survey.rows.empty() || !lengths_of_curve(log, "tvd").empty())
    return;
  const std::vector<double> along = lengths_of_curve(survey, "md"),
                            down = lengths_of_curve(survey, "tvd"),
                            index = lengths_of_curve(log, normalized(log.header.cells[0]));
  if (index.empty()) // a log against time
    return;
  std::map<double, double> stations;
  for (std::size_t i = 0; i < std::min(along.size(), down.size()); ++i)
    if (!std::isnan(along[i] + down[i]))
      stations[along[i]] = down[i];

  std::vector<std::string> cells(index.size());
  for (std::size_t i = 0; i < index.size(); ++i)
    if (const auto next = stations.lower_bound(index[i]);
        next != stations.end() && next != stations.begin()) {
      const auto [md, tvd] = *std::prev(next);
      cells[i] = to_text(tvd + (next->second - tvd) * (index[i] - md) / (next->first - md), 12);
    } else if (next != stations.end() && next->first == index[i])
      cells[i] = to_text(next->second, 12);
  if (std::all_of(cells.begin(), cells.end(), [](auto &cell) { return cell.empty(); }))
    return log.warnings.push_back(
        survey.place_of(survey.header) + "this survey gives no TVD at the depths of the log, so " +
        cited(log.header.cells[0]) + " is used. That is right for a vertical well only.");
  log.header.cells.emplace_back("TVD");
  log.units.cells.emplace_back("m");
  log.descriptions.emplace_back();
  for (std::size_t i = 0; i < cells.size(); ++i)
    log.rows[i].cells.push_back(cells[i]);
}
} // namespace duofrac
