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
} // namespace

std::vector<std::size_t> rows_around_gaps(const Sheet &sheet, const std::size_t column,
                                          const std::vector<double> &values, Findings &findings)
{
  const std::string name = cited(sheet.header.cells[column]);
  const std::size_t longest = longest_bridge(sheet);
  const auto refuse_gap = [&](const std::size_t start, const std::size_t length) {
    sheet.refuse(sheet.rows[start], cited(sheet.rows[start].cells[column]) + " in the column " +
                                        name + " marks a gap of " + count_of_rows(length) +
                                        ", too much of this table to bridge. Fill it, or remove "
                                        "the rows");
  };

  std::vector<std::size_t> filled, gap_starts;
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (std::isnan(values[i]) && longest == 0)
      refuse_gap(i, 1);
    if (std::isnan(values[i]))
      continue;
    if (const std::size_t start = filled.empty() ? i : filled.back() + 1; start < i) {
      if (i - start > longest)
        refuse_gap(start, i - start);
      gap_starts.push_back(start);
    }
    filled.push_back(i);
  }
  if (filled.empty())
    sheet.refuse(sheet.header, "the column " + name + " has nothing but gaps. Name another");

  const std::size_t n_spanned = filled.back() + 1 - filled.front();
  std::vector<std::string> gaps; // by what their rows begin with: mostly the depth or the time
  for (std::size_t k = 0; k < gap_starts.size() && k <= 5; ++k)
    gaps.push_back(k < 5 ? sheet.rows[gap_starts[k]].cells.front() : "...");
  if (!gaps.empty())
    findings.warnings.push_back(
        sheet.place_of(sheet.rows[gap_starts[0]]) + name +
        " has its first gap here. Short gaps, of " + count_of_rows(n_spanned - filled.size()) +
        " in all, are bridged from the rows beside them. They start at " + join(gaps, ", ") + ".");
  if (n_spanned < values.size())
    findings.warnings.push_back(sheet.place_of(sheet.rows[filled.front()]) + name +
                                " has values only from here to line " +
                                std::to_string(sheet.rows[filled.back()].number) +
                                ". Its first value is used before them, and its last after them.");
  return filled;
}
} // namespace duofrac
