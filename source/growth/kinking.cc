#include <duofrac/growth/kinking.h>

namespace duofrac
{
namespace
{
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
  return n > 0 ? total / n : medium.on(element).rock.energy_release_rate;
}

/// The share of the greatest G that is left at an angle b from its direction. A short kink has
/// K_I = K cos^3(b / 2) and K_II = K_I tan(b / 2) (Cotterell and Rice 1980). The in-situ
/// compression along the crack, less that across it, clamps the kink: `clamping` is that times
/// sqrt(8 l / pi) / K.
double share_of_release(const double b, const double clamping)
{
  const double opening = std::pow(std::cos(b / 2), 3) - clamping * std::pow(std::sin(b), 2);
  return std::pow(std::max(opening, 0.) / std::cos(b / 2), 2);
}
} // namespace

template <int dim>
Plane<dim> kink_to_least_resistance(const Medium<dim> &medium, const Element<dim> &element,
                                    const Tensor<1, dim> &old_normal, const Tensor<1, dim> &ahead,
                                    const Plane<dim> &symmetric)
{
  const CellMedium<dim> &cell = medium.on(element);
  const Tensor<1, dim> &n = symmetric.normal;
  Tensor<1, dim> t = perpendicular_part(ahead, n);
  if (t.norm() == 0)
    return symmetric;
  t /= t.norm();
  const SymmetricTensor<2, dim> in_situ = cell.in_situ_stress();
  const double load = std::max(n * in_situ * n - t * in_situ * t, 0.) *
                      std::sqrt(8 * medium.parameters.phase_field.length_scale /
                                dealii::numbers::PI / cell.rock.elasticity.plane_strain_modulus());

  // Marching cannot turn by a right angle within a cell.
  constexpr double step = dealii::numbers::PI / 36, least_cosine = 0.25;
  const double straight_on = mean_toughness(medium, element, symmetric, t);
  Plane<dim> best = symmetric;
  double greatest_ratio = 1 / straight_on;
  for (int k = 1; k < 18; ++k)
    for (const double b : {k * step, -k * step}) {
      const Plane<dim> way{symmetric.point, std::cos(b) * n - std::sin(b) * t};
      const double share = share_of_release(b, load / std::sqrt(straight_on));
      if (share == 0 || way.normal * old_normal < least_cosine)
        continue;
      const double ratio =
          share / mean_toughness(medium, element, way, std::cos(b) * t + std::sin(b) * n);
      if (ratio > greatest_ratio * (1 + 1e-9))
        std::tie(best, greatest_ratio) = std::pair(way, ratio);
    }
  return best;
}

template Plane<2> kink_to_least_resistance(const Medium<2> &, const Element<2> &,
                                           const Tensor<1, 2> &, const Tensor<1, 2> &,
                                           const Plane<2> &);
template Plane<3> kink_to_least_resistance(const Medium<3> &, const Element<3> &,
                                           const Tensor<1, 3> &, const Tensor<1, 3> &,
                                           const Plane<3> &);
} // namespace duofrac
