#include <duofrac/base/errors.h>
#include <duofrac/output/profile.h>
#include <duofrac/output/progress.h>
#include <duofrac/output/recorder.h>
#include <duofrac/output/statistics.h>

namespace duofrac
{
template <int dim>
Recorder<dim>::Recorder(const Parameters &parameters, const OutputDirectory &directory,
                        Stopwatch &stopwatch)
    : parameters(parameters),
      directory(directory),
      stopwatch(stopwatch),
      comparison(parameters, directory),
      graphics(directory)
{
}

template <int dim>
void Recorder<dim>::record_start(const Medium<dim> &medium, const State<dim> &state)
{
  const Stopwatch::Lap lap(stopwatch, "output");
  if (parameters.output.write_fields)
    graphics.write(dealii::Utilities::to_string(0, 5), medium, state,
                   CrackMeasures<dim>(medium, state));
}

template <int dim>
void Recorder<dim>::record_step(const Medium<dim> &medium, const State<dim> &state,
                                const Effort &effort)
{
  const Stopwatch::Lap lap(stopwatch, "output");
  const CrackMeasures<dim> crack(medium, state);
  Row &row = rows.emplace_back(measure_step(rows.size() + 1, medium, state, crack, effort));
  comparison.extend(row);
  row.add("wall_time", stopwatch.elapsed());

  on_first_rank(medium.mesh.communicator(), [&] { append_csv(directory / "statistics.csv", row); });
  if (rows.size() == 1)
    directory.log(progress::header(row));
  directory.log(progress::line(rows, parameters.time.end));
  if (is_output_time(state.time))
    write_snapshot(medium, state, crack);
}

template <int dim>
bool Recorder<dim>::is_output_time(const double time) const
{
  const double interval = parameters.output.interval.value_or(parameters.time.end / 10);
  const auto intervals_until = [&](const double t) { return std::floor(t / interval + 1e-9); };
  return time == parameters.time.end || intervals_until(time) > intervals_until(last_snapshot_time);
}

template <int dim>
void Recorder<dim>::write_snapshot(const Medium<dim> &medium, const State<dim> &state,
                                   const CrackMeasures<dim> &crack)
{
  last_snapshot_time = state.time;
  const std::string label = dealii::Utilities::to_string(rows.size(), 5);
  const std::vector<Row> profile = measure_profile(medium, state, crack);
  on_first_rank(medium.mesh.communicator(), [&] {
    for (const auto &[name, table] :
         {std::pair("profile-", profile), std::pair("reference-", comparison.profile(state.time))})
      if (!table.empty()) {
        std::filesystem::create_directories(directory / "profiles");
        write_csv(directory / "profiles" / (name + label + ".csv"), table);
      }
  });
  if (parameters.output.write_fields)
    graphics.write(label, medium, state, crack);
}

template <int dim>
void Recorder<dim>::record_end() const
{
  directory.log(progress::summary(rows, stopwatch));
}

template class Recorder<2>;
template class Recorder<3>;
} // namespace duofrac
