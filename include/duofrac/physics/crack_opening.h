#pragma once

#include <duofrac/fields/medium.h>

/// The members of State::frames that depend on how the crack has opened. They lag behind the
/// solution by one solve. Within a step the openness and the shelter only rise, or they might
/// flicker.
namespace duofrac::crack_opening
{
/// Updates the openness and the face strain.
template <int dim>
void follow(const Medium<dim> &medium, State<dim> &state);

/// Updates those and the shelter. `band` is the crack-flow domain. Collective.
template <int dim>
void survey(const Medium<dim> &medium, const std::vector<const Element<dim> *> &band,
            State<dim> &state);
} // namespace duofrac::crack_opening
