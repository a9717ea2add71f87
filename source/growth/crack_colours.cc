#include <duofrac/crack/colouring.h>
#include <duofrac/growth/crack_colours.h>
#include <duofrac/material/band_profile.h>

namespace duofrac::crack_colours
{
namespace
{
/// Where the whole band opens, cracks are not told apart.
template <int dim>
std::optional<Colouring<dim>> find_colouring(const Medium<dim> &medium, const State<dim> &state)
{
  if (!medium.opens_on_ridge || state.ridge.n_cracks() < 2)
    return std::nullopt;
  const double reach = band_reach(medium.parameters.phase_field);
  return Colouring<dim>(medium.mesh, state.ridge, reach + 2 * medium.mesh.finest_cell_size());
}
} // namespace

template <int dim>
bool clash(const Medium<dim> &medium, const State<dim> &state)
{
  const auto colouring = find_colouring(medium, state);
  return colouring && colouring->choose(0) != state.ridge.colours;
}

template <int dim>
void update(const Medium<dim> &medium, State<dim> &state, State<dim> *start,
            const CrackSet &newcomers)
{
  const auto colouring = find_colouring(medium, state);
  if (!colouring)
    return;
  const auto colours = colouring->choose(2 * band_reach(medium.parameters.phase_field));
  const auto recolour = [&](BlockVector &field, const double background) {
    const BlockVector recoloured = colouring->recolour(field, colours, background, newcomers);
    field.reinit(recoloured, true); // deal.II assigns only between equal numbers of blocks
    field = recoloured;
  };
  for (State<dim> *one : {&state, start})
    if (one != nullptr && one->ridge.colours != colours) {
      recolour(one->phase_field, 1);
      recolour(one->last_fall, 0);
      one->ridge.colours = colours;
      one->update_ghosts();
    }
}

template bool clash(const Medium<2> &, const State<2> &);
template bool clash(const Medium<3> &, const State<3> &);
template void update(const Medium<2> &, State<2> &, State<2> *, const CrackSet &);
template void update(const Medium<3> &, State<3> &, State<3> *, const CrackSet &);
} // namespace duofrac::crack_colours
