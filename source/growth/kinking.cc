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

/// The G / Gc of a kink by the angle b from the direction of the greatest G, for a unit of that G.
///
/// A short kink has K_I = K cos^3(b / 2) and K_II = K_I tan(b / 2) (Cotterell and Rice 1980). The
/// in-situ compression along the crack, less that across it, clamps the kink.
class Release
{
public:
  /// The crack has the normal n, and kinks about the axis normal to n and t. It has K = K_Ic.
  template <int dim>
  Release(const Medium<dim> &medium, const Element<dim> &element, const Tensor<1, dim> &n,
          const Tensor<1, dim> &t, const double energy_release_rate)
  {
    const CellMedium<dim> &cell = medium.on(element);
    const SymmetricTensor<2, dim> in_situ = cell.in_situ_stress();
    clamping = std::max(n * in_situ * n - t * in_situ * t, 0.) *
               std::sqrt(8 * medium.parameters.phase_field.length_scale / dealii::numbers::PI /
                         (cell.rock.elasticity.plane_strain_modulus() * energy_release_rate));
  }

  double share(const double b) const
  {
    const double opening = std::pow(std::cos(b / 2), 3) - clamping * std::pow(std::sin(b), 2);
    return opening > 0 ? std::pow(opening / std::cos(b / 2), 2) : 0;
  }

private:
  double clamping;
};

template <int dim>
struct RatedWay
{
  Plane<dim> plane;
  double ratio; ///< of G to Gc
};

/// Along the element's interface, in the sense that `normal` gives it.
template <int dim>
RatedWay<dim> rate_interface(const Medium<dim> &medium, const Element<dim> &element,
                             const Tensor<1, dim> &symmetric_normal, const Tensor<1, dim> &normal)
{
  const CellMedium<dim> &cell = medium.on(element);
  const Tensor<1, dim> tilt = perpendicular_part(normal, symmetric_normal);
  const Release release(medium, element, symmetric_normal,
                        tilt.norm() > 0 ? tilt / tilt.norm() : tilt, toughness_of(medium, element));
  const double angle = std::atan2(tilt.norm(), normal * symmetric_normal);
  return {{cell.interface.value().point, normal},
          release.share(angle) / cell.rock.energy_release_rate};
}

template <int dim>
Tensor<1, dim> facing(const Tensor<1, dim> &normal, const Tensor<1, dim> &other)
{
  return normal * other < 0 ? -normal : normal;
}

/// Returns the G / Gc of the choice too.
template <int dim>
std::pair<Choice<dim>, double> choose_in_rock(const Medium<dim> &medium,
                                              const Element<dim> &element,
                                              const Tensor<1, dim> &old_normal,
                                              const Tensor<1, dim> &t, const Plane<dim> &symmetric)
{
  const Tensor<1, dim> &n = symmetric.normal;
  const double straight_on = mean_toughness(medium, element, symmetric, t);
  const Release release(medium, element, n, t, straight_on);

  // Marching cannot turn by a right angle within a cell, unless an interface leads it.
  constexpr double step = dealii::numbers::PI / 36, least_cosine = 0.25;
  RatedWay<dim> best{symmetric, 1 / straight_on};
  std::array<std::pair<double, double>, 2> sides; // the best ratio to either side, and its angle
  sides.fill({best.ratio * (1 + 1e-9), 0});
  for (int k = 1; k <= 18 && release.share(k * step) > 0; ++k)
    for (const unsigned int side : {0, 1}) {
      const double b = (side == 0 ? k : -k) * step;
      const Plane<dim> way{symmetric.point, std::cos(b) * n - std::sin(b) * t};
      const double ratio =
          release.share(b) / mean_toughness(medium, element, way, std::cos(b) * t + std::sin(b) * n);
      sides[side] = std::max(sides[side], {ratio, b});
      if (ratio > best.ratio * (1 + 1e-9) && way.normal * old_normal > least_cosine)
        best = {way, ratio};
    }

  // Two ways within a right angle of each other would share the release, and one alone does better.
  Choice<dim> choice{best.plane, {}};
  const double left = sides[0].second, right = sides[1].second, middle = (left + right) / 2;
  if (left > 0 && right < 0 && left - right > 18.5 * step)
    choice.fork = Plane<dim>{element.cell->center(), std::cos(middle) * t + std::sin(middle) * n};
  return {choice, best.ratio};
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
          ? std::pair(Choice<dim>{symmetric, {}}, 1 / toughness_of(medium, element))
          : choose_in_rock(medium, element, old_normal, t / t.norm(), symmetric);
  const std::optional<Plane<dim>> &interface = medium.on(element).interface;
  if (!interface)
    return choice;

  const Tensor<1, dim> normal = facing(interface->normal, old_normal);
  const RatedWay<dim> forward = rate_interface(medium, element, symmetric.normal, normal);
  if (rate_interface(medium, element, symmetric.normal, -normal).ratio > in_rock)
    return {forward.plane, interface};
  return forward.ratio > in_rock ? Choice<dim>{forward.plane, {}} : choice;
}

template <int dim>
Plane<dim> follow_interface(const Medium<dim> &medium, const Element<dim> &element,
                            const Plane<dim> &straight_on)
{
  const std::optional<Plane<dim>> &interface = medium.on(element).interface;
  if (!interface)
    return straight_on;
  const Tensor<1, dim> &n = straight_on.normal;
  const RatedWay<dim> along = rate_interface(medium, element, n, facing(interface->normal, n));
  return along.ratio * toughness_of(medium, element) > 1 ? along.plane : straight_on;
}

template Choice<2> choose_way(const Medium<2> &, const Element<2> &, const Tensor<1, 2> &,
                              const Tensor<1, 2> &, const Plane<2> &);
template Choice<3> choose_way(const Medium<3> &, const Element<3> &, const Tensor<1, 3> &,
                              const Tensor<1, 3> &, const Plane<3> &);
template Plane<2> follow_interface(const Medium<2> &, const Element<2> &, const Plane<2> &);
template Plane<3> follow_interface(const Medium<3> &, const Element<3> &, const Plane<3> &);
} // namespace duofrac
