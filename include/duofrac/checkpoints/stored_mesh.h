#pragma once

#include <duofrac/checkpoints/checkpoint.h>
#include <duofrac/mesh/mesh.h>

// The mesh in a checkpoint: a list of its cells that no partition and no library has a part in.

namespace duofrac
{
/// Returns this rank's elements in the order in which they are stored.
template <int dim>
std::vector<const Element<dim> *> store_mesh(const Mesh<dim> &mesh, CheckpointData &data);

/// Refines the coarse mesh into the stored one, and returns each element's place in the arrays.
/// Collective; throws InputError if the checkpoint has another coarse mesh.
template <int dim>
std::vector<std::size_t> restore_mesh(const Checkpoint &checkpoint, Mesh<dim> &mesh);
} // namespace duofrac
