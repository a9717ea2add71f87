#pragma once

#include <duofrac/base/stopwatch.h>
#include <duofrac/output/fluid_balance.h>
#include <duofrac/output/graphics.h>
#include <duofrac/output/run_warnings.h>
#include <duofrac/physics/effort.h>
#include <duofrac/verification/comparison.h>

namespace duofrac
{
/// Writes all that a run leaves in its output directory. Every function is collective.
template <int dim>
class Recorder
{
public:
  Recorder(const Parameters &parameters, const OutputDirectory &directory, Stopwatch &stopwatch);

  void record_start(const Medium<dim> &medium, const State<dim> &state);

  /// In place of record_start(): goes on after these steps, and removes what was written later.
  void resume(const Medium<dim> &medium, const State<dim> &state, const std::vector<Row> &earlier);

  void record_step(const Medium<dim> &medium, const State<dim> &state, const Effort &effort);
  void record_end() const;

  /// In place of record_end(), for a run that has failed or was stopped.
  void record_break() const;

  const std::vector<Row> &statistics() const { return rows; }

private:
  void add_row(const Row &row, MPI_Comm communicator);
  bool is_snapshot_due(const Row &row) const;
  void note_snapshot(const Row &row);
  void write_snapshot(const Medium<dim> &medium, const State<dim> &state,
                      const CrackMeasures<dim> &crack);

  const Parameters &parameters;
  const OutputDirectory &directory;
  Stopwatch &stopwatch;
  Comparison comparison;
  RunWarnings warnings;
  FluidBalance balance;
  Graphics graphics;
  FileSeries profiles, reference_profiles;
  std::vector<Row> rows;
  double last_snapshot_time = 0, last_snapshot_size = 0; ///< the second of the cracks
  double earlier_wall_time = 0;                          ///< of the runs that this one resumes
  bool has_printed_header = false;
};
} // namespace duofrac
