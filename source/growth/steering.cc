#include <duofrac/crack/footprints.h>
#include <duofrac/fields/cut_cell.h>
#include <duofrac/growth/kinking.h>
#include <duofrac/growth/steering.h>
#include <duofrac/mesh/smoothing.h>

#include <boost/math/tools/roots.hpp>

namespace duofrac
{
namespace
{
/// The integrals over a piece of crack of 1, the position, the normal, the jump, and the change in
/// the stress.
template <int dim>
struct Wake
{
  static constexpr unsigned int size =
      1 + 3 * dim + SymmetricTensor<2, dim>::n_independent_components;

  double &operator[](const unsigned int k)
  {
    const std::array<Tensor<1, dim> *, 3> vectors{{&moment, &normal, &jump}};
    return k < 3 * dim    ? (*vectors[k / dim])[k % dim]
           : k == 3 * dim ? area
                          : stress.access_raw_entry(k - 3 * dim - 1);
  }

  /// The direction of a vector within the piece: a unit vector, or zero.
  Tensor<1, dim> along(const Tensor<1, dim> &vector) const
  {
    const Tensor<1, dim> way = perpendicular_part<dim>(vector, normal / normal.norm());
    return way.norm() > 0 ? way / way.norm() : way;
  }

  /// That in which a front at this point leaves the piece behind.
  Tensor<1, dim> ahead(const Point<dim> &front) const { return along(front - moment / area); }

  double area = 0;
  Tensor<1, dim> moment, normal, jump;
  SymmetricTensor<2, dim> stress;
};

bool has_friction(const Parameters &parameters, const unsigned int crack)
{
  const auto &pieces = parameters.initial_cracks.pieces;
  return crack < pieces.size() && pieces[crack].contact.friction;
}

/// At each node of the cracks' fixed facets, for about one length scale around it.
template <int dim>
Vector gather_wakes(const Medium<dim> &medium, const State<dim> &state, const CrackSet &cracks)
{
  std::vector<const Element<dim> *> cells;
  std::vector<std::array<double, Wake<dim>::size>> wakes;
  for (const Element<dim> &element : medium.mesh.elements()) {
    const Facet<dim> *facet = state.ridge.find(element, cracks);
    if (!facet || !facet->is_fixed || facet->is_mirrored || facet->is_seed)
      continue;
    const CellFields<dim> cell(medium, state, element);
    const CutCell<dim> cut(cell);
    cells.push_back(&element);
    const double area = sum(facet->areas);
    Wake<dim> wake{area,
                   area * facet->plane.point,
                   area * facet->plane.normal,
                   facet == cell.facet() ? cut.total_jump() : Tensor<1, dim>(),
                   {}};
    if (cut.friction(*facet) || has_friction(medium.parameters, facet->crack))
      wake.stress = area * cell.mean_stress_change();
    wakes.emplace_back();
    for (unsigned int k = 0; k < Wake<dim>::size; ++k)
      wakes.back()[k] = wake[k];
  }
  return smooth(medium.mesh, cells, medium.parameters.phase_field.length_scale, wakes);
}

/// The angle at which a kink feels no shear (Cotterell and Rice 1980). The compression along the
/// crack, less that across it, holds it back: `clamping` is that times sqrt(8 l / pi).
double angle_without_shear(const double opening, const double shear, const double clamping)
{
  const auto shear_of_kink = [&](const double a) {
    return std::cos(a / 2) * (shear * (3 * std::cos(a) - 1) - opening * std::sin(a)) -
           clamping * std::sin(2 * a);
  };
  // Under pure shear the root is at 70.5 degrees, and it is never beyond.
  return boost::math::tools::bisect(shear_of_kink, 0., 1.3,
                                    boost::math::tools::eps_tolerance<double>(30))
      .first;
}

/// K_I and K_II follow from the mean jump over a length scale, which is that at half the distance
/// from the front. A crack advances only once they have reached the toughness together.
template <int dim>
Tensor<1, dim> next_normal(const Wake<dim> &wake, const CellMedium<dim> &cell,
                           const Tensor<1, dim> &ahead, const double l)
{
  const double k = std::sqrt(8 * l / dealii::numbers::PI);
  const double modulus = cell.rock.elasticity.plane_strain_modulus();
  const SymmetricTensor<2, dim> in_situ = cell.in_situ_stress();
  const Tensor<1, dim> n = wake.normal / wake.normal.norm();
  const Tensor<1, dim> intensities = cell.rock.elasticity.times_plane_strain_modulus(wake.jump) /
                                     (std::sqrt(2.) * k * wake.normal.norm());

  // A sheet can tilt about its front, but would have to tear in order to twist.
  const Tensor<1, dim> shear = (intensities * ahead) * ahead;
  const double lacking = modulus * cell.rock.energy_release_rate - shear.norm_square();
  const double opening = std::max(intensities * n, std::sqrt(std::max(lacking, 0.)));
  // The solves leave so much shear by chance. Across the greater stress it would grow into a turn.
  if (shear.norm() <= 2e-3 * opening)
    return n;
  const Tensor<1, dim> t = shear / shear.norm();
  // A wing crack runs along a compression that loads on the boundary may have brought. That adds to
  // S. Up to the strength, the process zone itself could be the cause.
  const auto excess = [&](const SymmetricTensor<2, dim> &stress) {
    return n * stress * n - t * stress * t;
  };
  const double added =
      std::max(excess(wake.stress) / wake.normal.norm() - cell.rock.strength(l), 0.);
  const double angle =
      angle_without_shear(opening, shear.norm(), k * std::max(excess(in_situ) + added, 0.));
  return std::cos(angle) * n + std::sin(angle) * t;
}

/// Within the band of another crack, a front is too near it to start one more.
template <int dim>
bool is_alone(const State<dim> &state, const Element<dim> &element, const unsigned int crack)
{
  for (unsigned int colour = 0; colour < state.n_colours(); ++colour)
    if (colour != state.ridge.colours[crack] &&
        least(element.values(state.phase_field.block(colour))) < 1)
      return false;
  return true;
}
} // namespace

template <int dim>
Guide<dim> steer(const Medium<dim> &medium, const State<dim> &state, const CrackSet &cracks,
                 std::vector<Plane<dim>> &forks)
{
  const auto wakes = std::make_shared<const Vector>(gather_wakes(medium, state, cracks));
  wakes->update_ghost_values();
  std::optional<Footprints<dim>> footprints;
  if (dim == 3)
    footprints.emplace(medium.mesh, medium.mirrors, state.ridge);
  return [&, wakes, footprints](const Element<dim> &element, const Plane<dim> &plane,
                                const unsigned int crack,
                                const unsigned int layer) -> std::optional<Plane<dim>> {
    if (medium.typed_cracks.ends_at(crack, element))
      return std::nullopt;
    if (!medium.parameters.phase_field.evolves)
      return plane;
    // Where another crack has already broken the cell, the front runs into it and does not turn
    // to follow the same weak layer or interface.
    const std::vector<Facet<dim>> &others = state.ridge.on(element);
    const bool has_choice =
        medium.has_choice_of_ways() &&
        std::none_of(others.begin(), others.end(), std::mem_fn(&Facet<dim>::is_fixed));
    Wake<dim> wake;
    for (unsigned int k = 0; k < Wake<dim>::size && layer == 0; ++k)
      wake[k] = sum(element.values(*wakes, Wake<dim>::size, k));
    if (wake.normal.norm() == 0)
      return has_choice ? follow_interface(medium, element, plane) : plane;

    // A front in 3D is steered as one smooth curve. If each bulge went by its own direction, shear
    // along the front would tilt its two sides apart, and tear the sheet at the scale of the cells.
    const Point<dim> front = element.cell->center();
    const Tensor<1, dim> ahead = wake.ahead(front);
    const Plane<dim> symmetric{
        plane.point, next_normal(wake, medium.on(element),
                                 footprints ? wake.along(footprints->outward(crack, front)) : ahead,
                                 medium.parameters.phase_field.length_scale)};
    if (!has_choice)
      return symmetric;
    const Choice<dim> choice = choose_way(medium, element, plane.normal, ahead, symmetric);
    if (choice.fork && is_alone(state, element, crack))
      forks.push_back(*choice.fork);
    return choice.way;
  };
}

template Guide<2> steer(const Medium<2> &, const State<2> &, const CrackSet &,
                        std::vector<Plane<2>> &);
template Guide<3> steer(const Medium<3> &, const State<3> &, const CrackSet &,
                        std::vector<Plane<3>> &);
} // namespace duofrac
