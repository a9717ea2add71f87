#include <duofrac/band/band_model.h>
#include <duofrac/band/published_laws.h>
#include <duofrac/damage/damage.h>
#include <duofrac/fields/cut_cell.h>
#include <duofrac/flow/channels.h>
#include <duofrac/growth/faces.h>
#include <duofrac/growth/front_motion.h>
#include <duofrac/growth/ridge_growth.h>

namespace duofrac
{
namespace
{
/// Only the cells that a crack cuts can open, hold its fluid and drive its damage: doc/ridge.md.
template <int dim>
class RidgeModel : public CrackModel<dim>
{
public:
  using typename CrackModel<dim>::Order;
  using typename CrackModel<dim>::Walls;

  explicit RidgeModel(const Medium<dim> &medium) : medium(medium), parameters(medium.parameters) {}

  bool can_open(const State<dim> &state, const Element<dim> &element) const override
  {
    return state.ridge.cuts(element);
  }

  CrackResponse<dim> response(const CellFields<dim> &cell, const unsigned int q,
                              const Order order) const override
  {
    return cell.facets.empty() ? CrackResponse<dim>() : CutCell<dim>(cell).response(q, order);
  }

  double loss(const CellFields<dim> &cell, const unsigned int q) const override
  {
    return cell.facets.empty() ? 0 : CutCell<dim>(cell).loss(cell.facets[0], q);
  }

  bool admits_fluid(const State<dim> &state, const Element<dim> &element) const override
  {
    const std::vector<Facet<dim>> &facets = state.ridge.on(element);
    const auto is_damaged = [&](const Facet<dim> &facet) {
      return facet.is_natural ||
             least(state.phase_field_on(element, facet)) <= parameters.crack_flow.threshold;
    };
    return std::any_of(facets.begin(), facets.end(), is_damaged) && !is_idle_tip(state, element);
  }

  Channel<dim> channel(const CellFields<dim> &cell) const override
  {
    return cell.facets.empty() ? channel_of_row(parameters, cell)
                               : channel_of_facets(parameters, cell);
  }

  /// The front goes by nodes: one that is barely open can also be the corner of a cell that is
  /// broken throughout.
  Walls walls(const State<dim> &start, const State<dim> &state) const override
  {
    const auto is_at_front = std::make_shared<Vector>(medium.mesh.mark_nodes([&](auto &element) {
      return state.ridge.cuts(element) && greatest(start.soundness_on(element)) >= 0.1;
    }));
    is_at_front->update_ghost_values();
    return [&, is_at_front](const Element<dim> &element) {
      return walls_of(element, start, state, *is_at_front);
    };
  }

  std::vector<Drive<dim>> drives(const State<dim> &state, Accuracy) const override
  {
    std::vector<Drive<dim>> all;
    for (const Element<dim> &element : medium.mesh.elements()) {
      if (!state.ridge.cuts(element))
        continue;
      const CellFields<dim> cell(medium, state, element);
      const CutCell<dim> cut(cell);
      for (unsigned int k = 0; k < cut.n_active(); ++k) {
        if (cell.facets[k].is_precut)
          continue;
        const double factor = driving_factor(parameters, cell.medium, cell.facets[k]);
        all.push_back({&element, state.ridge.colour_of(cell.facets[k]), {}});
        for (unsigned int q = 0; q < n_corners<dim>; ++q)
          all.back().energies[q] = factor * (published_laws::drive_damage(parameters)
                                                 ? published_laws::driving_force(cell, q)
                                                 : cut.drive(k, q).driving_energy);
      }
    }
    return all;
  }

  /// That is the damage on the flanks.
  void adopt_idle_damage(const BlockVector &target, State<dim> &state) const override
  {
    for (unsigned int colour = 0; colour < state.n_colours(); ++colour) {
      const CrackSet cracks = state.ridge.select(colour);
      const Vector is_on_ridge = medium.mesh.mark_nodes(
          [&](const Element<dim> &element) { return state.ridge.find(element, cracks); });
      Vector &v = state.phase_field.block(colour);
      for (unsigned int node = 0; node < v.locally_owned_size(); ++node)
        if (is_on_ridge.local_element(node) == 0)
          v.local_element(node) = target.block(colour).local_element(node);
    }
    state.phase_field.update_ghost_values();
  }

  double broken_extent(const State<dim> &state) const override
  {
    return state.ridge.fixed_area(medium.mesh);
  }

  void aim(State<dim> &state) const override { ridge_growth::aim(medium, state); }

  void guess(const State<dim> &start, State<dim> &state) const override
  {
    carry_fronts_on(medium, start, state);
  }

  bool follow(const State<dim> &start, State<dim> &state, const Accuracy accuracy) const override
  {
    return accuracy == Accuracy::rough ? ridge_growth::follow(medium, start, state)
                                       : faces::break_bonds(medium, state);
  }

  bool needs_seeds() const override { return true; }

  void close_step(const State<dim> &start, State<dim> &state) const override
  {
    ridge_growth::close_step(medium, start, state);
    faces::record_jumps(medium, state);
  }

private:
  /// Slip wedges the rock at a natural fracture's tips open a little, where a sharp tip would stay
  /// shut. That room must not draw fluid until it has broken, or the fluid presses into it.
  bool is_idle_tip(const State<dim> &state, const Element<dim> &element) const
  {
    const auto &pieces = parameters.initial_cracks.pieces;
    for (const Facet<dim> &facet : state.ridge.on(element))
      if (facet.is_fixed || facet.crack >= pieces.size() || !pieces[facet.crack].contact.friction ||
          pieces[facet.crack].is_fed)
        return false;
    const CellMedium<dim> &cell = medium.on(element);
    const PerCorner<dim> pressure =
        state.flow_element(element).values(state.solution.block(block::crack_pressure));
    return greatest(pressure) < greatest(cell.initial_pore_pressure) +
                                    cell.rock.strength(parameters.phase_field.length_scale);
  }

  PerCorner<dim, WallArea> walls_of(const Element<dim> &element, const State<dim> &start,
                                    const State<dim> &state, const Vector &is_at_front) const
  {
    const auto &pieces = parameters.initial_cracks.pieces;
    const std::vector<Facet<dim>> &facets = state.ridge.on(element);
    const PerCorner<dim> old_v = start.soundness_on(element);
    PerCorner<dim, WallArea> areas{};
    for (unsigned int i = 0; i < n_corners<dim> && !facets.empty(); ++i) {
      auto &[old_area, full_area, can_recede] = areas[i];
      // A typed crack has its walls from the start.
      can_recede =
          is_at_front.local_element(element.nodes[i]) > 0 && old_v[i] > 0 && !facets[0].is_typed();
      // The notch at an inlet stands for the perforations of a cased well: tight until it opens.
      for (const Facet<dim> &facet : facets)
        if (facet.is_loose() || facet.crack >= pieces.size() || !pieces[facet.crack].has_inlet ||
            (facet.is_typed() && pieces[facet.piece].contact.hydraulic_aperture))
          full_area += facet.areas[i];
      // As for the crack's length, no more of a cell at the front counts than has been paid for.
      if (can_recede)
        full_area *= SurfaceEnergy::spent_share(parameters.phase_field, facets[0].core_width,
                                                mean(state.phase_field_on(element, facets[0])));
      old_area = can_recede ? start.wetted_area[element.index][i] : full_area;
    }
    return areas;
  }

  const Medium<dim> &medium;
  const Parameters &parameters;
};
} // namespace

template <int dim>
std::unique_ptr<const CrackModel<dim>> CrackModel<dim>::make(const Medium<dim> &medium)
{
  if (medium.opens_on_ridge)
    return std::make_unique<RidgeModel<dim>>(medium);
  return std::make_unique<BandModel<dim>>(medium);
}

template std::unique_ptr<const CrackModel<2>> CrackModel<2>::make(const Medium<2> &);
template std::unique_ptr<const CrackModel<3>> CrackModel<3>::make(const Medium<3> &);
} // namespace duofrac
