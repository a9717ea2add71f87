#include <duofrac/growth/kinking.h>

namespace duofrac
{
namespace
{
/// That of the rock, whatever interface cuts the element.
template <int dim>
double toughness_of(const Medium<dim> &medium, const Element<dim> &element)
{
  return Rock<dim>::toughness_at(element.cell->center(), medium.parameters.rock,
                                 element.cell->material_id());
}

/// The mean Gc of the cells that a straight way ahead would cut. They reach half a cell to either
/// side of it.
template <int dim>
double mean_toughness(const Medium<dim> &medium, const Element<dim> &element, const Plane<dim> &way,
                      const Tensor<1, dim> &ahead)
{
  const Parameters &p = medium.parameters;
  const double h = p.domain.finest_cell_size,
               half_width = sum(element.shape->spans(way.normal)) / 2;
  double total = 0, n = 0;
  for (double s = h / 2; s < 2 * p.phase_field.length_scale; s += h)
    for (const double side : {-1, 1}) {
      const Point<dim> x = way.point + s * ahead + side * half_width * way.normal;
      if (const std::optional<unsigned int> id = Mesh<dim>::material_near(element, x)) {
        total += Rock<dim>::toughness_at(x, p.rock, *id);
        ++n;
      }
    }
  return n > 0 ? total / n : toughness_of(medium, element);
}

/// The G that a front needs in order to kink by the angle b, from the direction that has that G.
///
/// A short kink has K_I = K cos^3(b / 2) and K_II = K_I tan(b / 2) (Cotterell and Rice 1980). The
/// in-situ compression along the crack, less that across it, clamps the kink.
class Resistance
{
public:
  /// The crack has the normal n, and runs along t.
  template <int dim>
  Resistance(const Medium<dim> &medium, const Element<dim> &element, const Tensor<1, dim> &n,
             const Tensor<1, dim> &t)
  {
    const CellMedium<dim> &cell = medium.on(element);
    const SymmetricTensor<2, dim> in_situ = cell.in_situ_stress();
    clamping = std::max(n * in_situ * n - t * in_situ * t, 0.) *
               std::sqrt(8 * medium.parameters.phase_field.length_scale / dealii::numbers::PI /
                         cell.rock.elasticity.plane_strain_modulus());
  }

  /// For the Gc along the kink.
  double operator()(const double b, const double toughness) const
  {
    const double c = std::cos(b / 2);
    return std::pow((std::sqrt(toughness) * c + clamping * std::pow(std::sin(b), 2)) / (c * c * c),
                    2);
  }

private:
  double clamping;
};

/// Along the element's interface, in the sense that `normal` gives it.
template <int dim>
double resistance_of_interface(const Medium<dim> &medium, const Element<dim> &element,
                               const Tensor<1, dim> &symmetric_normal, const Tensor<1, dim> &normal)
{
  const Tensor<1, dim> tilt = perpendicular_part(normal, symmetric_normal);
  const Resistance resistance(medium, element, symmetric_normal,
                              tilt.norm() > 0 ? tilt / tilt.norm() : tilt);
  return resistance(std::atan2(tilt.norm(), normal * symmetric_normal),
                    medium.on(element).rock.energy_release_rate);
}

/// Whether the crack branches. The arguments are the energy release rates that the two branches and
/// the straight way need. Both must need less than the straight way. They share the energy that is
/// released, so neither may need twice as much as the other.
bool takes_both(const double one, const double other, const double straight_on)
{
  return std::max(one, other) < std::min(straight_on, 2 * std::min(one, other));
}

template <int dim>
Plane<dim> facing(Plane<dim> plane, const Tensor<1, dim> &normal)
{
  plane.normal *= plane.normal * normal < 0 ? -1 : 1;
  return plane;
}

/// Returns the resistance of the way too.
template <int dim>
std::pair<Choice<dim>, double> choose_in_rock(const Medium<dim> &medium,
                                              const Element<dim> &element,
                                              const Tensor<1, dim> &old_normal,
                                              const Tensor<1, dim> &t, const Plane<dim> &symmetric)
{
  const Tensor<1, dim> &n = symmetric.normal;
  const Resistance resistance(medium, element, n, t);
  const double straight_on = (1 - 1e-9) * mean_toughness(medium, element, symmetric, t);

  // Marching cannot turn by a right angle within a cell, unless an interface leads it.
  constexpr double step = dealii::numbers::PI / 36, least_cosine = 0.25;
  Choice<dim> choice{symmetric, {}};
  double least = straight_on;
  std::array<std::pair<double, double>, 2> sides; // the least resistance of each, and its angle
  sides.fill({straight_on, 0});
  for (int k = 1; k <= 18 && resistance(k * step, 0) < straight_on; ++k)
    for (const unsigned int side : {0, 1}) {
      const double b = (side == 0 ? k : -k) * step;
      const Plane<dim> way{symmetric.point, std::cos(b) * n - std::sin(b) * t};
      const double needed =
          resistance(b, mean_toughness(medium, element, way, std::cos(b) * t + std::sin(b) * n));
      sides[side] = std::min(sides[side], {needed, b});
      if (needed < (1 - 1e-9) * least && way.normal * old_normal > least_cosine)
        std::tie(choice.way, least) = std::pair(way, needed);
    }

  // Within a right angle of each other, two ways would be one band. The new crack starts across
  // both, and so must be able to open at a right angle to the old one.
  const double left = sides[0].second, right = sides[1].second, middle = (left + right) / 2;
  if (left - right > 18.5 * step && takes_both(sides[0].first, sides[1].first, straight_on) &&
      resistance(18 * step, toughness_of(medium, element)) < straight_on)
    choice.fork = Plane<dim>{element.cell->center(), std::cos(middle) * t + std::sin(middle) * n};
  return {choice, least};
}
} // namespace

template <int dim>
Choice<dim> choose_way(const Medium<dim> &medium, const Element<dim> &element,
                       const Tensor<1, dim> &old_normal, const Tensor<1, dim> &ahead,
                       const Plane<dim> &symmetric)
{
  const Tensor<1, dim> t = perpendicular_part(ahead, symmetric.normal);
  const auto [choice, in_rock] =
      medium.parameters.rock.has_uniform_toughness() || t.norm() == 0
          ? std::pair(Choice<dim>{symmetric, {}}, toughness_of(medium, element))
          : choose_in_rock(medium, element, old_normal, t / t.norm(), symmetric);
  const std::optional<Plane<dim>> &interface = medium.on(element).interface;
  if (!interface)
    return choice;

  // Only a new crack can lead backward.
  const Plane<dim> way = facing(*interface, old_normal);
  const double forward = resistance_of_interface(medium, element, symmetric.normal, way.normal);
  const double backward = resistance_of_interface(medium, element, symmetric.normal, -way.normal);
  if (takes_both(forward, backward, in_rock) || backward < std::min(forward, in_rock))
    return {way, interface};
  return forward < in_rock ? Choice<dim>{way, {}} : choice;
}

template <int dim>
Plane<dim> follow_interface(const Medium<dim> &medium, const Element<dim> &element,
                            const Plane<dim> &straight_on)
{
  const std::optional<Plane<dim>> &interface = medium.on(element).interface;
  if (!interface)
    return straight_on;
  const Plane<dim> way = facing(*interface, straight_on.normal);
  const double needed = resistance_of_interface(medium, element, straight_on.normal, way.normal);
  return needed < toughness_of(medium, element) ? way : straight_on;
}

template Choice<2> choose_way(const Medium<2> &, const Element<2> &, const Tensor<1, 2> &,
                              const Tensor<1, 2> &, const Plane<2> &);
template Choice<3> choose_way(const Medium<3> &, const Element<3> &, const Tensor<1, 3> &,
                              const Tensor<1, 3> &, const Plane<3> &);
template Plane<2> follow_interface(const Medium<2> &, const Element<2> &, const Plane<2> &);
template Plane<3> follow_interface(const Medium<3> &, const Element<3> &, const Plane<3> &);
} // namespace duofrac
