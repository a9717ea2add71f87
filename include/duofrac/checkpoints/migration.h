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

/// After all stored fields have been restored. Collective.
template <int dim>
void complete(const Checkpoint &checkpoint, const Parameters &parameters, const Mesh<dim> &mesh,
              State<dim> &state);
} // namespace duofrac::migration
