#pragma once

#include <duofrac/crack/ridge.h>
#include <duofrac/material/wall_layer.h>

namespace duofrac
{
/// The blocks of the hydromechanical unknowns. Impermeable rock has only the first two.
namespace block
{
inline constexpr unsigned int displacement = 0;   ///< from the in-situ state
inline constexpr unsigned int crack_pressure = 1; ///< absolute
inline constexpr unsigned int pore_pressure = 2;  ///< its change from the in-situ state
} // namespace block

/// The fluid that has entered and left since time 0.
struct FluidBudget
{
  double injected = 0;      ///< into the crack
  double not_withdrawn = 0; ///< what a negative rate asked of an empty crack
  double leaked = 0;        ///< from the crack
  double vented = 0;        ///< from the crack, at faces with a given pressure
  double pore_injected = 0; ///< into the pores, by sources and boundary fluxes
  double drained = 0;       ///< from the pores, where the pressure is prescribed
};

/// By face and axis.
using FaceForces = std::map<std::pair<parameters::Face, unsigned int>, double>;

/// All that is known at one time. The ghost entries of its fields are up to date.
/// Programs may rely on `time`, `solution`, `phase_field` and `budget`; the others may change.
template <int dim>
struct State
{
  /// Intact, undisturbed and dry.
  State(const Mesh<dim> &mesh, const bool is_porous)
      : phase_field(make_block_vector({mesh.layout()})),
        last_fall(mesh.layout()),
        crack_fluid(mesh.elements().size()),
        pore_fluid(crack_fluid),
        carter_loss(crack_fluid),
        wetted_area(crack_fluid),
        wall_charges(is_porous ? WallLayer::n_modes : 0, crack_fluid),
        ridge(mesh),
        conducts(crack_fluid.size(), false)
  {
    std::vector<Layout> layouts{mesh.layout(dim), mesh.layout()};
    if (is_porous)
      layouts.push_back(mesh.layout());
    solution = make_block_vector(layouts);
    phase_field = 1;
    update_ghosts();
  }

  bool is_porous() const { return solution.n_blocks() > block::pore_pressure; }

  PerCorner<dim> phase_field_on(const Element<dim> &element) const
  {
    return element.values(phase_field.block(0));
  }

  /// The same, but zero on a natural fracture, which is broken and has no band.
  PerCorner<dim> soundness_on(const Element<dim> &element) const
  {
    return ridge.has_natural(element) ? PerCorner<dim>{} : phase_field_on(element);
  }

  PerCorner<dim> pore_pressure_change_on(const Element<dim> &element) const
  {
    return is_porous() ? element.values(solution.block(block::pore_pressure)) : PerCorner<dim>{};
  }

  WallLayer::Charges charges_at(const Element<dim> &element, const unsigned int corner) const
  {
    WallLayer::Charges charges;
    for (unsigned int k = 0; k < WallLayer::n_modes; ++k)
      charges[k] = wall_charges[k][element.index][corner];
    return charges;
  }

  void update_ghosts() const
  {
    solution.update_ghost_values();
    phase_field.update_ghost_values();
    last_fall.update_ghost_values();
  }

  /// All but the ridge, which travels as Ridge::Columns.
  void add_fields_to(typename Transfer<dim>::Fields &fields)
  {
    for (unsigned int b = 0; b < solution.n_blocks(); ++b)
      fields.nodal.push_back(&solution.block(b));
    fields.nodal.insert(fields.nodal.end(), {&phase_field.block(0), &last_fall});
    fields.amounts.insert(fields.amounts.end(),
                          {&crack_fluid, &pore_fluid, &carter_loss, &wetted_area});
    for (CellAmounts<dim> &charges : wall_charges)
      fields.amounts.push_back(&charges);
  }

  double time = 0;
  BlockVector solution;
  BlockVector phase_field; ///< in one block

  /// The length of the step that ended here, and how far the phase field fell in it.
  double last_step = 0;
  Vector last_fall;

  /// The fluid that is there, which is less than the volume in a lag zone. That of the pores counts
  /// from the in-situ state.
  CellAmounts<dim> crack_fluid, pore_fluid;
  CellAmounts<dim> carter_loss; ///< since time 0, by Carter's law or through a filter cake
  CellAmounts<dim> wetted_area; ///< of the walls that leak
  std::vector<CellAmounts<dim>> wall_charges; ///< for each mode of WallLayer, in porous rock
  FluidBudget budget;
  std::vector<double> well_pressures; ///< none until a well has one

  Ridge<dim> ridge;

  /// For each element, whether it belongs to the crack-flow domain. That follows from the
  /// rest: see flow_domain.h.
  std::vector<bool> conducts;

  /// Of the step that ended here: the mean rate into each inlet, and the force that holds each
  /// face of the boundary along each axis.
  std::vector<double> inlet_rates;
  FaceForces reactions;
};
} // namespace duofrac
