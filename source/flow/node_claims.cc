#include <duofrac/flow/node_claims.h>

namespace duofrac
{
namespace
{
/// The strength of a facet's claim to its nodes. The fluid fills the process zone of a wet crack,
/// and so enters another crack as soon as that zone does.
enum Standing { way_ahead = 1, process_zone, broken, junction };

template <int dim>
class Claims
{
public:
  /// Collective.
  Claims(const Medium<dim> &medium, const State<dim> &state)
      : ridge(state.ridge),
        n_colours(state.n_colours()),
        n_zone_layers(std::lround(medium.parameters.phase_field.length_scale /
                                  medium.mesh.finest_cell_size())),
        is_wet(ridge.find_cracks(medium.mesh, [&](const auto &element, const Facet<dim> &facet) {
          const double film =
              0.01 * medium.on(element).rock.opening_of_tip_cell(medium.mesh.finest_cell_size());
          return facet.is_fixed && &facet == ridge.on(element).data() &&
                 sum(state.crack_fluid[element.index]) > film * sum(facet.areas);
        }))
  {
  }

  /// Those of a cell, one for each corner, as numbers of which the greatest wins. A crack prefers
  /// the nodes of its upper face, so that each in a stack keeps some.
  PerCorner<dim> of(const Element<dim> &element) const
  {
    const std::vector<Facet<dim>> &facets = ridge.on(element);
    const auto is_weaker = [&](const Facet<dim> &a, const Facet<dim> &b) {
      return standing(a) < standing(b);
    };
    const auto takes_part = [&](const Facet<dim> &f) { return standing(f) > way_ahead; };
    const Facet<dim> &holder = *std::max_element(facets.begin(), facets.end(), is_weaker);
    const Standing rank =
        std::count_if(facets.begin(), facets.end(), takes_part) > 1 ? junction : standing(holder);
    const double up = holder.plane.normal * to_point<dim>({M_PI, M_E, 1});
    PerCorner<dim> claims;
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      claims[i] =
          (2 * rank + (holder.levels[i] * up > 0 ? 1 : 0)) * n_colours + ridge.colour_of(holder);
    return claims;
  }

  bool may_use(const double own_claim, const double winner) const
  {
    return winner >= 2 * junction * n_colours || std::fmod(winner - own_claim, n_colours) == 0;
  }

private:
  Standing standing(const Facet<dim> &facet) const
  {
    if (facet.is_fixed)
      return broken;
    return is_wet[facet.crack] && facet.layer < n_zone_layers ? process_zone : way_ahead;
  }

  const Ridge<dim> &ridge;
  const unsigned int n_colours, n_zone_layers;
  const CrackSet is_wet;
};

/// Each lost corner takes the mean of the kept ones that are nearest to it along the crack.
template <int dim>
std::shared_ptr<const Detour<dim>> make_detour(const Element<dim> &element,
                                               const Tensor<1, dim> &normal,
                                               const PerCorner<dim, bool> &is_kept)
{
  const auto detour = std::make_shared<Detour<dim>>(Detour<dim>{element, {}});
  detour->element.hanging = &detour->weights;
  for (unsigned int i = 0; i < n_corners<dim>; ++i) {
    PerCorner<dim> &weights = detour->weights[i];
    for (unsigned int j = 0; j < n_corners<dim>; ++j) {
      const Tensor<1, dim> offset = element.cell->vertex(j) - element.cell->vertex(i);
      const double along = perpendicular_part(offset, normal).norm() / element.cell->diameter();
      weights[j] = (is_kept[i] ? i == j : is_kept[j]) ? 1 / (along * along + 1e-6) : 0;
    }
    const double total = sum(weights);
    for (double &weight : weights)
      weight /= total;
  }
  return detour;
}
} // namespace

template <int dim>
void settle_node_claims(const Medium<dim> &medium, State<dim> &state)
{
  const Mesh<dim> &mesh = medium.mesh;
  state.detours.clear();
  if (state.n_colours() == 1)
    return;
  const Claims<dim> claims(medium, state);
  Vector winners(mesh.layout());
  for (const Element<dim> &element : mesh.elements())
    if (state.conducts[element.index] && state.ridge.cuts(element)) {
      const PerCorner<dim> own = claims.of(element);
      for (unsigned int i = 0; i < n_corners<dim>; ++i) {
        double &winner = winners.local_element(element.nodes[i]);
        winner = std::max(winner, own[i]);
      }
    }
  winners.compress(dealii::VectorOperation::max);
  winners.update_ghost_values();

  for (const Element<dim> &element : mesh.elements()) {
    if (!state.conducts[element.index] || element.hanging)
      continue;
    // A way that was given up has no claim. It drains into one crack, and must not bridge two.
    const bool is_cut = state.ridge.cuts(element);
    const PerCorner<dim> winner = element.values(winners);
    const double own = greatest(is_cut ? claims.of(element) : winner);
    PerCorner<dim, bool> is_kept;
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      is_kept[i] = winner[i] == 0 || claims.may_use(own, winner[i]);
    const unsigned int n_kept = std::count(is_kept.begin(), is_kept.end(), true);
    if (n_kept > 0 && n_kept < n_corners<dim>)
      state.detours[element.index] = make_detour(
          element, is_cut ? state.ridge.on(element)[0].plane.normal : Tensor<1, dim>(), is_kept);
  }
}

template void settle_node_claims(const Medium<2> &, State<2> &);
template void settle_node_claims(const Medium<3> &, State<3> &);
} // namespace duofrac
