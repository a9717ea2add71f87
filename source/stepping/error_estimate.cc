#include <duofrac/stepping/error_estimate.h>

#include <algorithm>
#include <cmath>
#include <tuple>

namespace duofrac
{
std::optional<double> ErrorEstimate::of_step(const double time,
                                             const std::vector<Indicator> &indicators) const
{
  const double step = time - last_time, last_step = last_time - earlier_time;
  // A slope across a sliver of time would be mostly the solver's noise.
  if (earlier_time == 0 || histories.size() != indicators.size() || last_step < 0.01 * step)
    return std::nullopt;
  double error = 0;
  for (std::size_t k = 0; k < indicators.size(); ++k) {
    const auto &[value, least_scale, greatest_scale, weight] = indicators[k];
    const auto &[earlier, last, peak] = histories[k];
    const double departure = value - last - (last - earlier) * step / last_step;
    // What has died away to a tenth of its peak need not be followed ever more closely.
    const double scale =
        std::min(std::max({std::abs(value), peak / 10, least_scale}), greatest_scale);
    if (scale > 0)
      error = std::max(error, weight * std::abs(departure) / 2 / scale);
  }
  return error;
}

void ErrorEstimate::add_step(const double time, const std::vector<Indicator> &indicators)
{
  if (histories.size() != indicators.size()) {
    *this = {};
    histories.resize(indicators.size());
  }
  for (std::size_t k = 0; k < indicators.size(); ++k) {
    auto &[earlier, last, peak] = histories[k];
    earlier = last;
    last = indicators[k].value;
    peak = std::max(peak, std::abs(last));
  }
  earlier_time = last_time;
  last_time = time;
}

std::vector<double> ErrorEstimate::to_numbers() const
{
  std::vector<double> numbers{earlier_time, last_time};
  for (const auto &[earlier, last, peak] : histories)
    numbers.insert(numbers.end(), {earlier, last, peak});
  return numbers;
}

ErrorEstimate ErrorEstimate::from_numbers(const std::vector<double> &numbers)
{
  ErrorEstimate estimate;
  for (std::size_t i = 2; i + 2 < numbers.size(); i += 3) {
    std::tie(estimate.earlier_time, estimate.last_time) = std::pair(numbers[0], numbers[1]);
    estimate.histories.push_back({numbers[i], numbers[i + 1], numbers[i + 2]});
  }
  return estimate;
}
} // namespace duofrac
