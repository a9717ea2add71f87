#include <duofrac/verification/late_mean.h>

namespace duofrac
{
double late_mean(const std::vector<Row> &statistics, const std::string &column)
{
  // By the trapezoidal rule, so that the mean does not move with the length of the steps.
  const double end = statistics.back()["time"];
  double integral = 0, start = end;
  for (std::size_t i = statistics.size() - 1; i > 0 && start > 0.6 * end * (1 + 1e-9); --i) {
    start = statistics[i - 1]["time"];
    integral +=
        (statistics[i]["time"] - start) * (statistics[i][column] + statistics[i - 1][column]) / 2;
  }
  return start < end ? integral / (end - start) : statistics.back()[column];
}
} // namespace duofrac
