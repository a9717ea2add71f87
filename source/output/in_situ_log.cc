#include <duofrac/base/errors.h>
#include <duofrac/base/text.h>
#include <duofrac/output/in_situ_log.h>

#include <algorithm>
#include <set>

namespace duofrac
{
namespace
{
/// Half a cell apart near the centre, and then a small share of the distance from it.
std::set<double> heights_around(const double centre, const parameters::Domain &domain)
{
  const double spacing = domain.finest_cell_size / 2;
  std::set<double> heights;
  double distance = spacing / 2;
  while (distance < domain.longest_side()) {
    for (const double height : {centre - distance, centre + distance})
      if (height > domain.lower_corner.back() && height < domain.upper_corner.back())
        heights.insert(height);
    distance += std::max(spacing, distance / 100);
  }
  return heights;
}

template <int dim>
std::string log_through(const parameters::InitialCracks::Piece &crack, const Parameters &p)
{
  const Tensor<1, dim> normal = to_point<dim>(crack.normal);
  Point<dim> point = to_point<dim>(crack.centre);
  std::string csv = std::string(1, "xyz"[dim - 1]) + ",normal_stress,young_modulus\n";
  const Tensor<1, dim> span = upward<dim>(p.domain.finest_cell_size / 2);
  std::set<std::string> different;
  for (const double height : heights_around(crack.centre.back(), p.domain)) {
    point[dim - 1] = height;
    const std::string values = to_text(0 - normal * p.in_situ.stress(point, 0, span) * normal, 10) +
                               "," + to_text(p.rock.young_modulus.mean(point, span), 10);
    csv += to_text(height, 12) + "," + values + "\n";
    different.insert(values);
  }
  return different.size() > 1 ? csv : "";
}
} // namespace

std::string in_situ_log(const Parameters &p)
{
  const auto &stress = p.in_situ.compressive_stress;
  if (p.initial_cracks.pieces.empty() || p.rock.young_modulus.uses_material_id() ||
      std::any_of(stress.begin(), stress.end(), std::mem_fn(&Expression::uses_material_id)))
    return "";
  const auto &crack = p.initial_cracks.nearest(p.initial_cracks.anchor.centre);
  try {
    return p.dimension == 2 ? log_through<2>(crack, p) : log_through<3>(crack, p);
  } catch (const InputError &) {
    return ""; // A formula need not hold in a hole of the mesh. The run checks it in the rock.
  }
}
} // namespace duofrac
