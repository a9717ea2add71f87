#pragma once

#include <duofrac/fields/medium.h>

/// The crack-flow domain: the cells that can open and have a node at v <= v_cr, and those that hold
/// crack fluid or a natural fracture. No fluid crosses its rim.
namespace duofrac::flow_domain
{
/// Sets the domain of `state` anew. Within a step it keeps the cells of `start`, so that fluid can
/// leave a way that has been given up. Collective.
template <int dim>
void reset(const Medium<dim> &medium, State<dim> &state, const State<dim> *start = nullptr);

/// Adds the cells that the crack has reached. Their new nodes start from the pressure of
/// their neighbours. Collective.
template <int dim>
void grow(const Medium<dim> &medium, State<dim> &state);

/// Drops the cells from which the band has retreated.
template <int dim>
void shrink(const Medium<dim> &medium, State<dim> &state);

/// Positive at the nodes of the domain, ghosts included. Collective.
template <int dim>
Vector mark_nodes(const Mesh<dim> &mesh, const State<dim> &state);
} // namespace duofrac::flow_domain
