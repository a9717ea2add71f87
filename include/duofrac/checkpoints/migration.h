#pragma once

#include <duofrac/checkpoints/checkpoint.h>
#include <duofrac/fields/state.h>
#include <duofrac/parameters/parameters.h>

/// Supplies what the checkpoints of earlier releases lack. A missing number or field that is not
/// named here is zero, or that of undisturbed rock.
namespace duofrac::migration
{
/// The manifest and the statistics.
void complete(Checkpoint &checkpoint);

/// In format 1, a box was laid out for the first crack of the input.
inline const parameters::InitialCracks::Piece &anchor(const parameters::InitialCracks &cracks)
{
  return cracks.listed.front();
}

/// After all stored fields have been restored. `places` are those of the mesh's elements among the
/// stored cells. Collective.
template <int dim>
void complete(const Checkpoint &checkpoint, const Parameters &parameters, const Mesh<dim> &mesh,
              const std::vector<std::size_t> &places, State<dim> &state);
} // namespace duofrac::migration
