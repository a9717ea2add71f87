#pragma once

#include <chrono>
#include <map>
#include <string>
#include <utility>

namespace duofrac
{
/// Wall time on this rank, in all and by task. Unlike deal.II's TimerOutput it never communicates,
/// so it cannot hang when one rank throws.
class Stopwatch
{
public:
  /// Counts its own lifetime to a task, but for the laps within it.
  class Lap
  {
  public:
    Lap(Stopwatch &watch, const std::string &task)
        : watch(watch), outer(watch.switch_to(&watch.totals[task]))
    {
    }
    Lap(const Lap &) = delete;
    ~Lap() { watch.switch_to(outer); }

  private:
    Stopwatch &watch;
    double *outer;
  };

  double elapsed() const { return std::chrono::duration<double>(Clock::now() - origin).count(); }
  const std::map<std::string, double> &by_task() const { return totals; }

private:
  using Clock = std::chrono::steady_clock;

  /// Returns the total that was running, if any.
  double *switch_to(double *total)
  {
    const double now = elapsed();
    if (running != nullptr)
      *running += now - since;
    since = now;
    return std::exchange(running, total);
  }

  Clock::time_point origin = Clock::now();
  double *running = nullptr;
  double since = 0;
  std::map<std::string, double> totals;
};
} // namespace duofrac
