#pragma once

#include <chrono>
#include <map>
#include <string>

namespace duofrac
{
/// Wall time on this rank, in all and by task. Unlike deal.II's TimerOutput it never communicates,
/// so it cannot hang when one rank throws.
class Stopwatch
{
public:
  /// Counts its own lifetime to a task.
  class Lap
  {
  public:
    Lap(Stopwatch &watch, const std::string &task)
        : watch(watch), total(watch.totals[task]), start(watch.elapsed())
    {
    }
    Lap(const Lap &) = delete;
    ~Lap() { total += watch.elapsed() - start; }

  private:
    const Stopwatch &watch;
    double &total;
    double start;
  };

  double elapsed() const { return std::chrono::duration<double>(Clock::now() - origin).count(); }
  const std::map<std::string, double> &by_task() const { return totals; }

private:
  using Clock = std::chrono::steady_clock;
  Clock::time_point origin = Clock::now();
  std::map<std::string, double> totals;
};
} // namespace duofrac
