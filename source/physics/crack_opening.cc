#include <duofrac/mesh/smoothing.h>
#include <duofrac/fields/cell_fields.h>
#include <duofrac/physics/cell_ratings.h>
#include <duofrac/physics/crack_opening.h>

namespace duofrac::crack_opening
{
namespace
{
/// The mean phase field of a cell that surely belongs to the crack's core.
constexpr double core_limit = 0.035;

/// Over that of a cell at the distance h from a sharp crack's tip.
template <int dim>
double relative_content(const CellFields<dim> &cell, const double h)
{
  return mean(rating::contents(cell)) * std::sqrt(h) / cell.medium.rock.tip_opening_factor();
}

/// On a staircase of cells, a pressure that falls along the crack also differs across it. The soft
/// flanks then open and break. This is that tension, from 0 to 1 at the rock's strength.
template <int dim>
double stray_tension(const CellFields<dim> &cell, const Parameters &parameters)
{
  const double obliqueness = rating::obliqueness(cell);
  double slope = 0;
  for (unsigned int q = 0; q < n_corners<dim> && obliqueness > 0; ++q)
    slope += cell.shape.gradient(q, cell.crack_pressure).norm() / n_corners<dim>;
  const double tension = 4 * slope * parameters.domain.finest_cell_size;
  return obliqueness *
         std::min(tension / cell.medium.rock.strength(parameters.phase_field.length_scale), 1.);
}

/// A cell with one node on the flank counts as broken, unless a stray tension would shake that node
/// loose. The result stops short of 1, so that a node amid broken cells keeps some stiffness.
template <int dim>
double openness(const CellFields<dim> &cell, const Parameters &parameters)
{
  constexpr double widest_limit = 0.08;
  if (rating::brokenness(cell, widest_limit) == 0)
    return 0;
  const double limit = widest_limit - (widest_limit - core_limit) * stray_tension(cell, parameters);
  const double is_open =
      1 - smooth_fall(relative_content(cell, parameters.domain.finest_cell_size) / 0.3);
  return 0.998 * rating::brokenness(cell, limit) * (1 - cell.frame.shelter) * is_open;
}

/// A sheltered wall has the rock's strength again. Besides, in 3D a net pressure p on the faces
/// compresses the rock along them by (1/2 + nu) p only. With p added, as in the band, a tension is
/// left that a sharp crack would never release.
template <int dim>
SymmetricTensor<2, dim> face_strain(const CellFields<dim> &cell, const double length_scale)
{
  const Rock<dim> &rock = cell.medium.rock;
  SymmetricTensor<2, dim> tension =
      cell.frame.shelter * rock.strength(length_scale) * identity<dim>();
  if (dim == 3) {
    const Tensor<1, dim> &n = cell.frame.normal;
    const double net_pressure = mean(cell.crack_pressure) + n * cell.medium.in_situ_stress() * n;
    tension += std::max(net_pressure, 0.) * (0.5 - rock.elasticity.poisson_ratio()) *
               (identity<dim>() - symmetric_product(n, n));
  }
  return rock.elasticity.strain(tension);
}

/// 1 beside an initial crack, until it fades over one l, from `clearance` times l before the rim.
template <int dim>
double beside_initial_crack(const Parameters &parameters, const Point<dim> &x,
                            const double clearance)
{
  const double l = parameters.phase_field.length_scale;
  double share = 0;
  if (parameters.crack_flow.pressures == parameters::CrackFlow::Pressures::single)
    return share; // that model is there to show how the walls give way
  for (const auto &crack : parameters.initial_cracks.cracks) {
    const auto [across, along] = crack.across_and_along(x);
    if (std::abs(across) > 3 * l)
      continue;
    // A crack that ends on a face of the box has no tip there.
    const Point<dim> beyond_rim = to_point<dim>(crack.centre) +
                                  (crack.radius + l / 2) / std::max(along.norm(), 1e-9 * l) * along;
    const bool has_tip = parameters.domain.contains(to_coordinates(beyond_rim));
    share =
        std::max(share, smooth_fall((along.norm() - crack.radius) / l + (has_tip ? clearance : 0)));
  }
  return share;
}
} // namespace

template <int dim>
void follow(const Medium<dim> &medium, State<dim> &state)
{
  for (const Element<dim> &element : medium.mesh.elements())
    if (state.conducts[element.index]) {
      CrackFrame<dim> &frame = state.frames[element.index];
      const CellFields<dim> cell(medium, state, element);
      frame.face_strain = face_strain(cell, medium.parameters.phase_field.length_scale);
      frame.openness = std::max(frame.openness, openness(cell, medium.parameters));
    }
}

template <int dim>
void survey(const Medium<dim> &medium, const std::vector<const Element<dim> *> &band,
            State<dim> &state)
{
  follow(medium, state);

  // A wall is a cell that opens far less than a core nearby. The way ahead of a tip opens more.
  const double h = medium.mesh.finest_cell_size();
  std::vector<double> core_contents;
  for (const Element<dim> *element : band) {
    const double share = state.frames[element->index].openness;
    core_contents.push_back(
        share > 0 ? share * relative_content(CellFields<dim>(medium, state, *element), h) : 0);
  }
  spread_peaks(medium.mesh, band, 3, core_contents);

  for (std::size_t e = 0; e < band.size(); ++e) {
    CrackFrame<dim> &frame = state.frames[band[e]->index];
    const CellFields<dim> cell(medium, state, *band[e]);
    double need = core_contents[e] > 0 ? stray_tension(cell, medium.parameters) : 0;
    if (need > 0)
      need *= smooth_fall(2 * (relative_content(cell, h) + 0.01) / core_contents[e]);
    need = std::max(need, beside_initial_crack(medium.parameters, band[e]->cell->center(),
                                               2 - rating::obliqueness(cell)));
    frame.shelter = std::max(frame.shelter, (1 - rating::brokenness(cell, core_limit)) * need);
    frame.openness = std::min(frame.openness, 1 - frame.shelter);
    frame.face_strain = face_strain(cell, medium.parameters.phase_field.length_scale);
  }
}

template void follow(const Medium<2> &, State<2> &);
template void follow(const Medium<3> &, State<3> &);
template void survey(const Medium<2> &, const std::vector<const Element<2> *> &, State<2> &);
template void survey(const Medium<3> &, const std::vector<const Element<3> *> &, State<3> &);
} // namespace duofrac::crack_opening
