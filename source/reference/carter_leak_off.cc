#include <duofrac/reference/carter_leak_off.h>

#include <algorithm>
#include <cmath>

namespace duofrac::reference
{
void CarterLeakOff::advance(const double time, const double front)
{
  if (coefficient > 0)
    arrivals.push_back({std::sqrt(time), std::max(front, arrivals.back().position)});
}

double CarterLeakOff::volume() const
{
  const auto primitive = [](const double age) { return 2 * age - std::sin(2 * age); };

  double sum = 0;
  for (std::size_t k = 1; k < arrivals.size(); ++k)
    sum += pace(k) * (primitive(age(k - 1)) - primitive(age(k)));
  return coefficient * std::pow(arrivals.back().root_time, 2) * sum;
}

std::vector<double> CarterLeakOff::rates_beyond(const std::vector<double> &positions) const
{
  std::vector<double> rates(positions.size());
  std::size_t k = arrivals.size() - 1;
  double beyond_arrival = 0;
  for (std::size_t i = positions.size(); i-- > 0;) {
    if (positions[i] >= arrivals.back().position)
      continue;
    for (; positions[i] < arrivals[k - 1].position; --k)
      beyond_arrival += pace(k) * (age(k - 1) - age(k));
    const double before_arrival = pace(k) * (age(k, arrivals[k].position - positions[i]) - age(k));
    rates[i] = 2 * coefficient * (before_arrival + beyond_arrival);
  }
  return rates;
}

double CarterLeakOff::pace(const std::size_t arrival) const
{
  const Arrival &from = arrivals[arrival - 1], &to = arrivals[arrival];
  return (to.position - from.position) / (to.root_time - from.root_time);
}

double CarterLeakOff::age(const std::size_t arrival, const double distance) const
{
  const double now = arrivals.back().root_time;
  const double elapsed =
      now - arrivals[arrival].root_time + (distance > 0 ? distance / pace(arrival) : 0);
  return 2 * std::asin(std::sqrt(elapsed / (2 * now)));
}
} // namespace duofrac::reference
