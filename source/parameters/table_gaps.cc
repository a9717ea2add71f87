#include <duofrac/base/text.h>
#include <duofrac/parameters/table_gaps.h>

#include <algorithm>
#include <cmath>

namespace duofrac
{
namespace
{
/// A row of a short CSV table is a whole layer or stage, which its neighbours say nothing about.
std::size_t longest_bridge(const Sheet &sheet)
{
  constexpr std::size_t most_rows = 20;
  const std::size_t n = sheet.rows.size();
  return std::min(most_rows, sheet.is_well_log ? std::max<std::size_t>(n / 10, 2) : n / 50);
}

std::string count_of_rows(const std::size_t n)
{
  return std::to_string(n) + (n == 1 ? " row" : " rows");
}

/// For each row, how many are missing before it, if the others are evenly spaced.
std::vector<std::size_t> count_missing_rows(const Sheet &sheet, const std::vector<double> &index)
{
  std::vector<std::size_t> missing(index.size());
  std::vector<double> steps;
  for (std::size_t i = 1; i < index.size(); ++i)
    steps.push_back(std::abs(index[i] - index[i - 1]));
  constexpr std::size_t fewest_to_tell = 20;
  const bool is_in_order =
      std::is_sorted(index.begin(), index.end()) || std::is_sorted(index.rbegin(), index.rend());
  if (!is_in_order || steps.size() < (sheet.has_even_steps ? 2 : fewest_to_tell))
    return missing;
  std::vector<double> sorted = steps;
  std::sort(sorted.begin(), sorted.end());
  const double usual = sorted[(sorted.size() - 1) / 2];
  const bool is_even = sorted[sorted.size() * 9 / 10] < 1.1 * sorted[sorted.size() / 10];
  for (std::size_t i = 0; i < steps.size() && usual > 0 && (sheet.has_even_steps || is_even); ++i)
    missing[i + 1] =
        static_cast<std::size_t>(std::clamp(std::round(steps[i] / usual) - 1, 0., 1e9));
  return missing;
}

/// Without a STEP that promises rows, leaving some out is the writer's right: a pump record may
/// note only the changes.
void warn_of_missing_rows(Sheet &sheet, const std::vector<std::size_t> &missing)
{
  const auto most = std::max_element(missing.begin(), missing.end());
  if (*most > 20 || (*most > 2 && *most > longest_bridge(sheet)))
    sheet.warnings.push_back(
        sheet.place_of(sheet.rows[most - missing.begin()]) + "by the spacing of the others, " +
        count_of_rows(*most) +
        " are missing beside this one. They are bridged from the rows around.");
}
} // namespace

std::vector<std::size_t> rows_around_gaps(Sheet &sheet, const std::size_t column,
                                          const std::vector<double> &values,
                                          const std::vector<double> &index)
{
  std::vector<std::size_t> missing = count_missing_rows(sheet, index);
  if (!sheet.has_even_steps) {
    warn_of_missing_rows(sheet, missing);
    std::fill(missing.begin(), missing.end(), 0);
  }
  const std::string name = cited(sheet.header.cells[column]);
  const std::size_t longest = longest_bridge(sheet);
  const auto refuse_gap = [&](const std::size_t start, const std::size_t length) {
    sheet.refuse(sheet.rows[start], cited(sheet.rows[start].cells[column]) + " in the column " +
                                        name + " marks a gap of " + count_of_rows(length) +
                                        ", too much of this table to bridge. Fill it, or remove "
                                        "the rows" +
                                        (sheet.has_even_steps ? " and set STEP to 0" : ""));
  };

  std::vector<std::size_t> filled, gap_starts;
  std::size_t n_bridged = 0, n_missing = 0;
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (std::isnan(values[i]) && longest == 0)
      refuse_gap(i, 1);
    n_missing = filled.empty() ? 0 : n_missing + missing[i];
    if (std::isnan(values[i]))
      continue;
    const std::size_t start = filled.empty() ? i : filled.back() + 1,
                      length = i - start + n_missing;
    if (i - start > longest)
      refuse_gap(start, i - start);
    if (length > longest)
      sheet.refuse(sheet.rows[i], "by the log's STEP, " + name + " lacks " + count_of_rows(length) +
                                      " before this one, too much of it to bridge. Fill them in, "
                                      "or set STEP to 0 to bridge them all the same");
    if (length > 0)
      gap_starts.push_back(start);
    n_bridged += length;
    n_missing = 0;
    filled.push_back(i);
  }
  if (filled.empty())
    sheet.refuse(sheet.header, "the column " + name + " has nothing but gaps. Name another");

  const std::size_t n_spanned = filled.back() + 1 - filled.front();
  std::vector<std::string> gaps; // by what their rows begin with: mostly the depth or the time
  for (std::size_t k = 0; k < gap_starts.size() && k <= 5; ++k)
    gaps.push_back(k < 5 ? sheet.rows[gap_starts[k]].cells.front() : "...");
  if (!gaps.empty())
    sheet.warnings.push_back(sheet.place_of(sheet.rows[gap_starts[0]]) + name +
                             " has its first gap here. Short gaps, of " + count_of_rows(n_bridged) +
                             " in all, are bridged from the rows beside them. They start at " +
                             join(gaps, ", ") + ".");
  if (n_spanned < values.size())
    sheet.warnings.push_back(sheet.place_of(sheet.rows[filled.front()]) + name +
                             " has values only from here to line " +
                             std::to_string(sheet.rows[filled.back()].number) +
                             ". Its first value is used before them, and its last after them.");
  return filled;
}
} // namespace duofrac
