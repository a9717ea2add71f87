#include <duofrac/checkpoints/migration.h>
#include <duofrac/checkpoints/stored_case.h>
#include <duofrac/damage/ridge_growth.h>
#include <duofrac/physics/initial_state.h>
#include <duofrac/stepping/step_control.h>

namespace duofrac::migration
{
void complete(Checkpoint &checkpoint)
{
  StoredCase stored(checkpoint.manifest);

  // An entry that is newer than the checkpoint was at its default.
  for (const Entry &entry : Parameters::default_entries())
    stored.values.try_emplace(entry.path(), StoredCase::Value{entry.text, ""});

  // Up to commit fa17b84, a checkpoint noted that the case had changed, but not how.
  if (stored.history.problem_has_changed && stored.history.periods.empty())
    stored.history.is_incomplete = true;

  stored.write(checkpoint.manifest);

  // Up to that commit too, all steps were as long as the last, unless they failed.
  if (Manifest &manifest = checkpoint.manifest; manifest.numbers("pace").empty()) {
    const double time = checkpoint.time(), step = manifest.number("last step");
    const StepControl::Pace pace{
        time, time, 0, time, step > 0 ? step : time, manifest.number("tip advance"), step};
    manifest.set_numbers("pace", pace.to_numbers());
  }

  // No crack vented in commit 934579e. A run that went on from there has nan in those rows.
  for (Row &row : checkpoint.statistics)
    row.add("vented_volume", 0);
}

template <int dim>
void complete(const Checkpoint &checkpoint, const Parameters &parameters, const Mesh<dim> &mesh,
              State<dim> &state)
{
  // Commit 934579e knew a crack by its phase field alone.
  if (MPI::logical_or(!std::filesystem::exists(checkpoint.array_file("facet_labels_1")),
                      mesh.communicator())) {
    const Medium<dim> medium(parameters, mesh);
    lay_initial_cracks(medium, cracks_at_start(parameters), state.ridge);
    ridge_growth::trace(medium, state);
  }
}

template void complete(const Checkpoint &, const Parameters &, const Mesh<2> &, State<2> &);
template void complete(const Checkpoint &, const Parameters &, const Mesh<3> &, State<3> &);
} // namespace duofrac::migration
