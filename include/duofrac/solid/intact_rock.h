#pragma once

#include <duofrac/fields/cell_fields.h>
#include <duofrac/solvers/block_matrix.h>

/// Biot's equations for rock without damage, by backward Euler. They are linear, A x = b, so they
/// are assembled once for a mesh; the band then adds its part cell by cell.
///
/// Equal-order elements would let the pore pressure oscillate after a short step. A term in the
/// pressure's rate removes that: it lumps the storage that the rock has in uniaxial strain.
namespace duofrac::intact_rock
{
/// All of A but the block of the pore pressure.
template <int dim>
void assemble_matrix(const Medium<dim> &medium, BlockMatrix &matrix);

/// That block, in place of the one that was there. It alone depends on the length of the step.
template <int dim>
void assemble_pore_flow(const Medium<dim> &medium, double time_step, BlockMatrix &matrix);

/// Adds to b what the pores held at the start of the step, and the flow that the in-situ pressure
/// and gravity drive.
template <int dim>
void add_load(const Medium<dim> &medium, const State<dim> &start, double time_step,
              BlockVector &load);

/// alpha_m tr(eps) + (p_p - p_0) / N_m
template <int dim>
PerCorner<dim> pore_content(const CellFields<dim> &cell);
} // namespace duofrac::intact_rock
