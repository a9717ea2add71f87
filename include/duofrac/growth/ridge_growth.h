#pragma once

#include <duofrac/fields/medium.h>

/// Keeps State::ridge up with the crack. All functions are collective.
namespace duofrac::ridge_growth
{
/// Lays the ways ahead anew, by the stress of `state`.
template <int dim>
void aim(const Medium<dim> &medium, State<dim> &state);

/// A way is laid by the jump at the start of a step, and again as its front moves. A typed crack
/// that has only just slipped may thus face the wrong way, and not start at all. This turns those
/// that are off by over 20 degrees, and returns whether any was.
template <int dim>
bool turn_waiting_tips(const Medium<dim> &medium, State<dim> &state);

/// After a solve: frees the faces that have parted, fixes the facets that have broken, and aims the
/// ways from there. Within a step none of this is undone. Returns whether fixed facets have
/// parted, which calls for another solve.
template <int dim>
bool follow(const Medium<dim> &medium, const State<dim> &start, State<dim> &state);

/// Records how far the front has come in a converged state.
template <int dim>
void close_step(const Medium<dim> &medium, const State<dim> &start, State<dim> &state);
} // namespace duofrac::ridge_growth
