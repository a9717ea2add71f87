#include <duofrac/base/text.h>
#include <duofrac/formats/las_completeness.h>
#include <duofrac/formats/las_item.h>

#include <algorithm>
#include <cmath>

namespace duofrac
{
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
} // namespace duofrac
