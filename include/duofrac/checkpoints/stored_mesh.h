#pragma once

#include <duofrac/checkpoints/checkpoint.h>
#include <duofrac/mesh/mesh.h>
#include <duofrac/parameters/parameters.h>

// The mesh in a checkpoint: a list of its cells that no partition and no library has a part in.

namespace duofrac
{
/// Lists the cells of a mesh anew only when it has changed.
template <int dim>
class MeshStore
{
public:
  /// The mesh must outlive it.
  explicit MeshStore(const Mesh<dim> &mesh);

  /// Returns this rank's elements in the order in which they are stored.
  const std::vector<const Element<dim> *> &store(CheckpointData &data);

  const Mesh<dim> &mesh;

private:
  void list_cells();

  double coarse_checksum, material_checksum;
  unsigned int revision = 0;
  std::string keys;
  std::vector<const Element<dim> *> elements;
};

/// Refines the coarse mesh into the stored one, and returns each element's place in the arrays.
/// Collective; throws InputError if the checkpoint has another coarse mesh.
template <int dim>
std::vector<std::size_t> restore_mesh(const Checkpoint &checkpoint, Mesh<dim> &mesh);

/// Throws that error for a case with a mesh file, without restoring anything. Collective.
void check_mesh_file(const Checkpoint &checkpoint, const Parameters &parameters,
                     MPI_Comm communicator);

/// Has the box laid out as the checkpoint has it, whichever cracks are pumped now.
void restore_anchor(const Checkpoint &checkpoint, Parameters &parameters);
} // namespace duofrac
