#include <duofrac/flow/node_claims.h>

namespace duofrac
{
namespace
{
/// The strength of a facet's claim to its nodes.
enum Standing { way_ahead = 1, at_front, broken, junction };

template <int dim>
class Claims
{
public:
  /// Collective.
  Claims(const Medium<dim> &medium, const State<dim> &state)
      : ridge(state.ridge), n_colours(state.n_colours()), fronts(medium.mesh.layout(n_colours))
  {
    const double h = medium.mesh.finest_cell_size();
    for (const Element<dim> &element : medium.mesh.elements())
      for (const Facet<dim> &facet : ridge.on(element)) {
        const double film =
            0.01 * medium.on(element).rock.opening_of_tip_cell(h) * sum(facet.areas);
        const bool is_wet = !facet.is_typed() || sum(state.crack_fluid[element.index]) > film;
        for (unsigned int i = 0; i < n_corners<dim> && facet.is_fixed && is_wet; ++i)
          fronts.local_element(n_colours * element.nodes[i] + ridge.colour_of(facet)) = 1;
      }
    fronts.compress(dealii::VectorOperation::add);
    fronts.update_ghost_values();
  }

  /// Those of a cell, one for each corner, as numbers of which the greatest wins. A crack prefers
  /// the nodes of its upper face, so that each in a stack keeps some.
  PerCorner<dim> of(const Element<dim> &element) const
  {
    const std::vector<Facet<dim>> &facets = ridge.on(element);
    const auto is_weaker = [&](const Facet<dim> &a, const Facet<dim> &b) {
      return standing(a, element) < standing(b, element);
    };
    const auto takes_part = [&](const Facet<dim> &f) { return standing(f, element) > way_ahead; };
    const Facet<dim> &holder = *std::max_element(facets.begin(), facets.end(), is_weaker);
    const Standing rank = std::count_if(facets.begin(), facets.end(), takes_part) > 1
                              ? junction
                              : standing(holder, element);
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
  Standing standing(const Facet<dim> &facet, const Element<dim> &element) const
  {
    if (facet.is_fixed)
      return broken;
    return sum(element.values(fronts, n_colours, ridge.colour_of(facet))) > 0 ? at_front
                                                                              : way_ahead;
  }

  const Ridge<dim> &ridge;
  const unsigned int n_colours;
  Vector fronts; ///< positive at the nodes of each colour's facets that have grown or taken fluid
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
