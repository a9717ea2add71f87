#include <duofrac/base/errors.h>
#include <duofrac/measures/profile.h>
#include <duofrac/measures/statistics.h>
#include <duofrac/output/energy_balance.h>
#include <duofrac/output/files.h>
#include <duofrac/output/progress.h>
#include <duofrac/output/recorder.h>

#include <utility>

namespace duofrac
{
namespace
{
template <int dim>
constexpr const char *size_column = dim == 2 ? "crack_length" : "crack_area";
}

template <int dim>
Recorder<dim>::Recorder(const Parameters &parameters, const OutputDirectory &directory,
                        Stopwatch &stopwatch)
    : parameters(parameters),
      directory(directory),
      stopwatch(stopwatch),
      comparison(parameters, [&](const std::string &line) { directory.log(line); }),
      balance(parameters),
      graphics(directory),
      profiles{directory / "profiles", "profile-", ".csv"},
      reference_profiles{directory / "profiles", "reference-", ".csv"}
{
}

template <int dim>
void Recorder<dim>::record_start(const Medium<dim> &medium, const State<dim> &state)
{
  const Stopwatch::Lap lap(stopwatch, "output");
  if (parameters.output.write_fields)
    graphics.write(0, medium, state, CrackMeasures<dim>(medium, state));
}

template <int dim>
void Recorder<dim>::resume(const Medium<dim> &medium, const State<dim> &state,
                           const std::vector<Row> &earlier)
{
  // The earlier run may have had no reference solution.
  rows = earlier;
  for (Row &row : rows) {
    comparison.extend(row);
    if (is_snapshot_due(row))
      note_snapshot(row);
  }
  last_snapshot_time = state.time;
  balance.start(state.time, state.budget);
  earlier_wall_time = rows.empty() ? 0 : rows.back()["wall_time"];
  on_first_rank(medium.mesh.communicator(), [&] {
    if (rows.empty())
      std::filesystem::remove(directory / "statistics.csv");
    else
      write_csv(directory / "statistics.csv", rows);
    profiles.remove_after(rows.size());
    reference_profiles.remove_after(rows.size());
    graphics.resume(rows);
  });
}

template <int dim>
void Recorder<dim>::record_step(const Medium<dim> &medium, const State<dim> &state,
                                const Effort &effort)
{
  const Stopwatch::Lap lap(stopwatch, "output");
  const CrackMeasures<dim> crack(medium, state);
  Row row = measure_step(rows.size() + 1, medium, state, crack, effort);
  comparison.extend(row);
  row.add("wall_time", earlier_wall_time + stopwatch.elapsed());
  add_row(row, medium.mesh.communicator());
  for (const std::string &warning : warnings.find_new(medium, state, crack))
    directory.log(warning);
  for (const std::string &warning :
       balance.check_wells(state.time, state.budget, state.well_pressures))
    directory.log(warning);
  if (is_snapshot_due(row)) {
    note_snapshot(row);
    write_snapshot(medium, state, crack);
  }
}

template <int dim>
void Recorder<dim>::add_row(const Row &row, MPI_Comm communicator)
{
  // A resumed run may have other columns, such as those of a new probe.
  const bool has_new_header = extend_table(rows, row);
  on_first_rank(communicator, [&] {
    if (has_new_header)
      write_csv(directory / "statistics.csv", rows);
    else
      append_to_file(directory / "statistics.csv", rows.back().csv_line());
  });
  if (!std::exchange(has_printed_header, true))
    directory.log(progress::header(row));
  directory.log(progress::line(rows, parameters.time));
}

template <int dim>
bool Recorder<dim>::is_snapshot_due(const Row &row) const
{
  const double time = row["time"];
  const double interval = parameters.output.interval.value_or(parameters.time.end / 10);
  const auto intervals_until = [&](const double t) { return std::floor(t / interval + 1e-9); };
  if (time == parameters.time.end || intervals_until(time) > intervals_until(last_snapshot_time))
    return true;

  // A job of minutes within years would fall between the tenths of the run.
  const auto &breakpoints = parameters.time.breakpoints;
  const auto is_here = [&](const auto &b) { return std::abs(b.time - time) <= 1e-11 * time; };
  const double growth = row[size_column<dim>] / last_snapshot_size;
  return !parameters.output.interval &&
         std::any_of(breakpoints.begin(), breakpoints.end(), [&](const auto &b) {
           return b.period < interval && std::abs(b.time - time) < b.period &&
                  growth > (is_here(b) ? 1.05 : 1.5);
         });
}

template <int dim>
void Recorder<dim>::note_snapshot(const Row &row)
{
  last_snapshot_time = row["time"];
  last_snapshot_size = row[size_column<dim>];
}

template <int dim>
void Recorder<dim>::write_snapshot(const Medium<dim> &medium, const State<dim> &state,
                                   const CrackMeasures<dim> &crack)
{
  const MPI_Comm communicator = medium.mesh.communicator();
  const std::vector<Row> profile = measure_profile(medium, state, crack);
  const bool has_crack = MPI::logical_or(!profile.empty(), communicator);
  on_first_rank(communicator, [&] {
    const std::vector<Row> exact = comparison.profile(state.time);
    if (has_crack || !exact.empty())
      std::filesystem::create_directories(profiles.folder);
    if (!exact.empty())
      write_csv(reference_profiles[rows.size()], exact);
  });
  if (has_crack)
    write_csv_in_turn(profiles[rows.size()], profile, communicator);
  if (parameters.output.write_fields)
    graphics.write(rows.size(), medium, state, crack);
}

template <int dim>
void Recorder<dim>::record_end() const
{
  directory.log("\n" + progress::errors(rows) + balance.describe(rows) +
                describe_energy_balance(rows, dim) + progress::timers(stopwatch));
}

template <int dim>
void Recorder<dim>::record_break() const
{
  directory.log_quietly("\n" + balance.describe(rows));
}

template class Recorder<2>;
template class Recorder<3>;
} // namespace duofrac
