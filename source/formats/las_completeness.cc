#include <duofrac/base/text.h>
#include <duofrac/formats/las_completeness.h>
#include <duofrac/formats/sheet_numbers.h>
#include <duofrac/formats/unit.h>

#include <boost/algorithm/string.hpp>

#include <cmath>
#include <map>

namespace duofrac
{
std::optional<double> las_number(const std::string &text)
{
  return to_number(boost::replace_all_copy(text, ",", "."));
}

void check_extent_of_log(Sheet &log, const std::optional<double> start,
                         const std::optional<double> stop)
{
  const std::size_t n = log.rows.size();
  const auto first = las_number(log.rows[0].cells[0]), last = las_number(log.rows[n - 1].cells[0]);
  if (!stop || !first || !last || stop == log.null_value || stop == start)
    return;
  const double step = n > 1 ? (*last - *first) / (n - 1) : 0;
  // STOP may be rounded, but not by half a step.
  const double missing = (*stop - *last) * (step < 0 || (n == 1 && *stop < *last) ? -1 : 1);
  if (missing <= std::abs(step) / 2)
    return;
  const std::string problem =
      "the log ends at " + to_text(*last, 9) + ", but its STOP is " + to_text(*stop, 9);
  if (!start || std::abs(*start - *first) <= std::abs(step) / 2)
    log.refuse(log.rows.back(), problem + ", so the file is cut short. Get the whole file, or "
                                          "correct STOP if the rest was removed on purpose");
  log.warnings.push_back(log.place_of(log.rows.back()) + problem +
                         ". Check that the file is complete.");
}

void check_last_number_of_log(const Sheet &log)
{
  constexpr std::size_t n_compared = 5;
  const auto decimals = [](const std::string &cell) {
    return cell.size() - std::min(cell.find_first_of(".,"), cell.size());
  };
  const std::string &last = log.rows.back().cells.back();
  std::vector<std::string> above;
  for (auto row = log.rows.rbegin() + 1; row != log.rows.rend() && above.size() < n_compared; ++row)
    if (const auto value = las_number(row->cells.back()); value && value != log.null_value)
      above.push_back(row->cells.back());
  const auto is_longer = [&](const std::string &cell) {
    return decimals(cell) == decimals(above[0]) &&
           (decimals(cell) > 0 ? decimals(cell) > decimals(last) : cell.size() > last.size());
  };
  if (above.size() == n_compared && las_number(last) != log.null_value &&
      std::all_of(above.begin(), above.end(), is_longer))
    log.refuse(log.rows.back(), "the file seems cut short in its last number, " + cited(last) +
                                    ". Get the whole file, or end this line with a line break");
}

void add_depths_of_survey(const Sheet &survey, Sheet &log)
{
  const auto find = [](const Sheet &sheet, const std::string &name) {
    const auto &names = sheet.header.cells;
    return static_cast<std::size_t>(
        std::find_if(names.begin(), names.end(), [&](auto &n) { return normalized(n) == name; }) -
        names.begin());
  };
  const auto metres = [](const Sheet &sheet, const std::size_t column) {
    const std::optional<Unit> unit = column < sheet.units.cells.size()
                                         ? Unit::parse_scaled(sheet.units.cells[column])
                                         : std::nullopt;
    if (!unit || !unit->has_dimension_of(si::metre))
      return std::vector<double>();
    std::vector<double> depths = numbers_in_column(sheet, column, Gaps::become_nan);
    for (double &depth : depths)
      depth = unit->to_si(depth);
    return depths;
  };
  if (survey.rows.empty() || find(log, "tvd") < log.header.cells.size())
    return;
  const std::vector<double> along = metres(survey, find(survey, "md")),
                            down = metres(survey, find(survey, "tvd")), index = metres(log, 0);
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
