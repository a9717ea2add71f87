#pragma once

#include <duofrac/fields/medium.h>

/// Keeps cracks that come near each other in different phase fields, so that neither is spared the
/// cost of its band by the other: see Colouring. Both functions are collective.
namespace duofrac::crack_colours
{
/// Whether the bands of two cracks of one colour are about to overlap.
template <int dim>
bool clash(const Medium<dim> &medium, const State<dim> &state);

/// Colours the cracks anew if need be, with room to grow, and the same at the `start` of the step.
/// The `newcomers` have just been laid, and have no damage yet.
template <int dim>
void update(const Medium<dim> &medium, State<dim> &state, State<dim> *start = nullptr,
            const CrackSet &newcomers = {});
} // namespace duofrac::crack_colours
