#pragma once

#include <duofrac/material/crack_conductivity.h>
#include <duofrac/fields/cell_fields.h>
#include <duofrac/flow/linearization.h>
#include <duofrac/solvers/block_matrix.h>

namespace duofrac
{
/// What one damaged element adds to the equations of the intact rock:
///
///     momentum     - (stress relief, eps(N))
///     crack fluid  + (zeta_c, N) + dt (K_c / mu (grad p_c - rho g), grad N)
///     pore fluid   - alpha_m (zeta_c, N)
///
/// Outside the crack-flow domain p_c = p_p, and the cracks' content counts to the pores.
template <int dim>
class BandCell
{
public:
  static bool is_in_band(const State<dim> &state, const Element<dim> &element)
  {
    return state.conducts[element.index] || least(state.phase_field_on(element)) < 1;
  }

  BandCell(const Medium<dim> &medium, const State<dim> &state, const Element<dim> &element);

  void add_residual(double time_step, BlockVector &residual) const;

  /// `compliance` receives an estimate of the volume that a unit of pressure opens at each node,
  /// once the rock has given way.
  void add_jacobian(double time_step, Linearization linearization, BlockMatrix &jacobian,
                    BlockVector &compliance) const;

  /// The volume of the cracks.
  PerCorner<dim> crack_volume() const;

  /// The fluid that they hold when full, and that which the damage adds to the pores.
  PerCorner<dim> crack_content() const;
  PerCorner<dim> pore_content() const;

private:
  /// The derivative of the pressure that opens the cracks by the pore pressure. By the symmetry of
  /// the potential it is also the pores' share of their content.
  double pore_share() const;

  /// The fluid's density over that at the in-situ pressure.
  double compression(unsigned int q) const;

  /// The volume that the isotropic cubic law sees: none if the published law takes its place.
  double conducting_content(const CrackResponse<dim> &response) const;
  typename CrackConductivity<dim>::Backflow backflow(const CrackResponse<dim> &response,
                                                     unsigned int q,
                                                     const Tensor<1, dim> &gradient) const;

  /// A whole row would not shear. In half of one, this stiffness holds the nodes on the mirror,
  /// which broken rock alone surrounds.
  double mirror_stiffness(unsigned int q) const;

  double opening_compliance(const CrackResponse<dim> &response, unsigned int q,
                            double time_step) const;

  const Parameters &parameters;
  const Element<dim> &element;
  const Shape<dim> &shape;
  const CellFields<dim> cell;
  const CrackConductivity<dim> conductivity;
  const bool uses_published_law;
};
} // namespace duofrac
