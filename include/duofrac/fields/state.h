#pragma once

#include <duofrac/crack/ridge.h>
#include <duofrac/fields/energy_budget.h>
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

/// An element in which some corners take their crack pressure from the others, as hanging nodes do.
template <int dim>
struct Detour
{
  Element<dim> element;
  typename Element<dim>::Interpolation weights;
};

/// All that is known at one time. The ghost entries of its fields are up to date.
/// Programs may rely on `time`, `solution`, `phase_field` and `budget`; the others may change.
template <int dim>
struct State
{
  /// Intact, undisturbed and dry.
  State(const Mesh<dim> &mesh, const bool is_porous, const unsigned int n_colours = 1)
      : phase_field(make_block_vector(std::vector<Layout>(n_colours, mesh.layout()))),
        last_fall(phase_field),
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

  /// Calls visit(name, field) for each Vector and each CellAmounts of a state. A field that is
  /// named here travels to new meshes and into checkpoints. The names are part of their format.
  template <typename AnyState, typename Visitor>
  static void for_each_field(AnyState &state, const Visitor &visit)
  {
    visit("displacement", state.solution.block(block::displacement));
    visit("crack_pressure", state.solution.block(block::crack_pressure));
    if (state.is_porous())
      visit("pore_pressure_change", state.solution.block(block::pore_pressure));
    for (unsigned int colour = 0; colour < state.n_colours(); ++colour) {
      const std::string suffix = colour == 0 ? "" : "_" + std::to_string(colour + 1);
      visit("phase_field" + suffix, state.phase_field.block(colour));
      visit("last_fall" + suffix, state.last_fall.block(colour));
    }
    visit("crack_fluid", state.crack_fluid);
    visit("pore_fluid", state.pore_fluid);
    visit("carter_loss", state.carter_loss);
    visit("wetted_area", state.wetted_area);
    for (std::size_t k = 0; k < state.wall_charges.size(); ++k)
      visit("wall_charges_" + std::to_string(k + 1), state.wall_charges[k]);
  }

  bool is_porous() const { return solution.n_blocks() > block::pore_pressure; }
  unsigned int n_colours() const { return phase_field.n_blocks(); }

  /// That of one crack.
  PerCorner<dim> phase_field_on(const Element<dim> &element, const Facet<dim> &facet) const
  {
    return element.values(phase_field.block(ridge.colour_of(facet)));
  }

  /// The least of all cracks.
  PerCorner<dim> phase_field_on(const Element<dim> &element) const
  {
    PerCorner<dim> v = element.values(phase_field.block(0));
    for (unsigned int colour = 1; colour < n_colours(); ++colour) {
      const PerCorner<dim> other = element.values(phase_field.block(colour));
      for (unsigned int i = 0; i < n_corners<dim>; ++i)
        v[i] = std::min(v[i], other[i]);
    }
    return v;
  }

  /// The same, but zero on a natural fracture, which is broken and has no band.
  PerCorner<dim> soundness_on(const Element<dim> &element) const
  {
    return ridge.has_natural(element) ? PerCorner<dim>{} : phase_field_on(element);
  }

  /// The element through which to read the crack pressure, and to add to the crack's fluid.
  const Element<dim> &flow_element(const Element<dim> &element) const
  {
    const auto found = detours.find(element.index);
    return found == detours.end() ? element : found->second->element;
  }

  /// The nearest point in a cell with a fixed facet, or `point` itself if none is near. Its
  /// element is a flow_element(). Collective.
  typename Mesh<dim>::Location locate_in_crack(const Mesh<dim> &mesh, const Point<dim> &point) const
  {
    auto location = mesh.locate_nearest(point, [&](const Element<dim> &element) {
      return std::any_of(ridge.on(element).begin(), ridge.on(element).end(),
                         [](const Facet<dim> &facet) { return facet.is_fixed; });
    });
    if (location.element)
      location.element = &flow_element(*location.element);
    return location;
  }

  /// The sums of amounts of crack fluid at the nodes of its pressure. Collective.
  Vector sums_in_cracks(const Mesh<dim> &mesh, const CellAmounts<dim> &amounts) const
  {
    Vector sums(mesh.layout());
    for (const Element<dim> &element : mesh.elements())
      flow_element(element).add(amounts[element.index], sums);
    sums.compress(dealii::VectorOperation::add);
    return sums;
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

  double time = 0;
  BlockVector solution;
  BlockVector phase_field; ///< a block for each of the cracks' colours: see Colouring

  /// The length of the step that ended here, and how far the phase field fell in it.
  double last_step = 0;
  BlockVector last_fall;

  /// The fluid that is there, which is less than the volume in a lag zone. That of the pores counts
  /// from the in-situ state.
  CellAmounts<dim> crack_fluid, pore_fluid;
  CellAmounts<dim> carter_loss; ///< since time 0, by Carter's law or through a filter cake
  CellAmounts<dim> wetted_area; ///< of the walls that leak
  std::vector<CellAmounts<dim>> wall_charges; ///< for each mode of WallLayer, in porous rock
  FluidBudget budget;
  std::optional<EnergyBudget> energy = EnergyBudget(); ///< none if the run began without one
  std::vector<double> well_pressures;                  ///< none until a well has one

  Ridge<dim> ridge;
  std::vector<Plane<dim>> forks; ///< that this rank's fronts have just come to: see Choice

  /// For each element, whether it belongs to the crack-flow domain; and by their indices, those
  /// that lack some of their nodes. Both follow from the rest: see flow_domain.h and node_claims.h.
  std::vector<bool> conducts;
  std::map<unsigned int, std::shared_ptr<const Detour<dim>>> detours;

  /// Of the step that ended here: the mean rate into each inlet, and the force that holds each
  /// face of the boundary along each axis.
  std::vector<double> inlet_rates;
  FaceForces reactions;
};
} // namespace duofrac
