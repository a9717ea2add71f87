#pragma once

#include <duofrac/checkpoints/stored_mesh.h>
#include <duofrac/fields/state.h>
#include <duofrac/parameters/parameters.h>

namespace duofrac
{
/// A copy of the state and its mesh, which outlasts changes to both. Collective; throws RunError if
/// a field is not finite.
template <int dim>
CheckpointData store_state(MeshStore<dim> &cells, const State<dim> &state);

/// Refines the coarse mesh into the stored one, and returns the state on it. Collective.
template <int dim>
State<dim> restore_state(const Checkpoint &checkpoint, const Parameters &parameters,
                         Mesh<dim> &mesh);
} // namespace duofrac
