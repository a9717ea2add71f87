#pragma once

#include <duofrac/checkpoints/checkpoint.h>
#include <duofrac/crack/ridge.h>

namespace duofrac
{
/// Adds an array for each member of FacetRecord. `elements` are those of this rank, in the order in
/// which they are stored. Collective.
template <int dim>
void store_facets(const Ridge<dim> &ridge, const std::vector<const Element<dim> *> &elements,
                  MPI_Comm communicator, CheckpointData &data);

/// `places` are those of the mesh's elements among the stored cells.
template <int dim>
void restore_facets(const Checkpoint &checkpoint, const Mesh<dim> &mesh, const Mirrors &mirrors,
                    const std::vector<std::size_t> &places, Ridge<dim> &ridge);
} // namespace duofrac
