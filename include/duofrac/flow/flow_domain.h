#pragma once

#include <duofrac/fields/medium.h>

/// The crack-flow domain: every cell with a node at v <= v_cr, and every cell that holds crack
/// fluid. No fluid crosses its rim.
namespace duofrac::flow_domain
{
/// Sets the domain of `state` and the crack's frames anew from its phase field. Collective.
template <int dim>
void reset(const Medium<dim> &medium, State<dim> &state);

/// Adds the cells that the phase field has reached. Their new nodes start from the pressure of
/// their neighbours. Collective.
template <int dim>
void grow(const Medium<dim> &medium, State<dim> &state);

/// Drops the cells from which the phase field has retreated.
template <int dim>
void shrink(const Medium<dim> &medium, State<dim> &state);

/// Positive at the nodes of the domain, ghosts included. Collective.
template <int dim>
Vector mark_nodes(const Mesh<dim> &mesh, const State<dim> &state);
} // namespace duofrac::flow_domain
