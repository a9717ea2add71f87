#include <duofrac/base/errors.h>
#include <duofrac/base/text.h>
#include <duofrac/parameters/reach.h>
#include <duofrac/parameters/survey.h>
#include <duofrac/warnings/asymmetry.h>

#include <algorithm>

namespace duofrac
{
namespace
{
/// The program's own errors are about as large.
constexpr double harmless_share = 0.01;

/// About as much as an angle that is given in whole tenths of a degree is off.
constexpr double harmless_angle = 1e-3;

using SampleLine = std::vector<Point<3>>;

/// Lines from the mirror into the box, over the region that the cracks can reach.
std::vector<SampleLine> lines_from(const MirrorPlane &mirror, const Parameters &p,
                                   const double extent)
{
  constexpr int n_aside = 3, n_along = 256;
  std::vector<Point<3>> feet{reach::centre(p)};
  for (unsigned int d = 0; d < p.dimension; ++d)
    for (std::size_t k = 0, n = feet.size(); k < n && d != mirror.axis; ++k)
      for (int i = -n_aside; i <= n_aside; ++i)
        if (i != 0)
          feet.emplace_back(Point<3>(feet[k]))[d] += i * extent / n_aside;

  const double inward = mirror.position == p.domain.lower_corner[mirror.axis] ? 1 : -1;
  std::vector<SampleLine> lines;
  for (Point<3> x : feet) {
    SampleLine &line = lines.emplace_back();
    for (int i = 0; i < n_along; ++i) {
      // Layers end at round numbers, where < and <= differ. This offset misses those.
      x[mirror.axis] = mirror.position + inward * extent * (i + std::sqrt(0.2)) / n_along;
      if (p.domain.contains(to_coordinates(x)))
        line.push_back(x);
    }
  }
  return lines;
}

/// Whether the mean difference from its image exceeds a share of `scale` on any line. That is the
/// field's own size by default. A field whose `parity` is -1 has to change its sign.
bool differs_from_image(const Expression &field, const double parity,
                        const std::optional<double> scale, const MirrorPlane &mirror,
                        const std::vector<SampleLine> &lines, const double time = 0)
{
  if (field.is_zero() || (field.is_constant() && parity > 0))
    return false;
  return std::any_of(lines.begin(), lines.end(), [&](const SampleLine &line) {
    double difference = 0, size = 0;
    for (const Point<3> &x : line)
      try {
        const double here = field(x, time);
        difference += std::abs(here - parity * field(mirror.image_of(x), time));
        size += scale.value_or(std::abs(here));
      } catch (const InputError &) {
        continue; // A formula that fails behind the mirror was written for the box alone.
      }
    return difference > harmless_share * size;
  });
}

/// The least net pressure that drives a crack of the greatest size. Stresses count against this,
/// and not against their own size.
double driving_pressure(const Parameters &p, const double extent)
{
  const Point<3> x = reach::centre(p);
  const double toughness =
      p.rock.fracture_toughness
          ? (*p.rock.fracture_toughness)(x)
          : std::sqrt(p.rock.young_modulus(x) * (*p.rock.energy_release_rate)(x));
  return toughness / std::sqrt(extent);
}

std::optional<std::string> find_uneven_entry(const Parameters &p, const MirrorPlane &mirror,
                                             const double extent)
{
  const std::vector<SampleLine> lines = lines_from(mirror, p, extent);
  const double pressure = driving_pressure(p, extent);
  const auto &stress = p.in_situ.compressive_stress;
  for (unsigned int k = 0; k < stress.size(); ++k) {
    // The shear stresses follow the normal ones, as xy, xz, yz. Each lacks one axis.
    const bool is_odd = k >= p.dimension && mirror.axis != 2 - (k - p.dimension);
    if (differs_from_image(stress[k], is_odd ? -1 : 1, pressure, mirror, lines))
      return "In-situ state/Compressive stress";
  }
  if (differs_from_image(p.in_situ.pore_pressure, 1, pressure, mirror, lines))
    return "In-situ state/Pore pressure";
  if (std::abs(p.fluid_weight<3>()[mirror.axis]) * extent > harmless_share * pressure)
    return "In-situ state/Gravity";
  for (const auto &[path, field] : fields_of_rock(p))
    if (path.rfind("In-situ state/", 0) != 0 && differs_from_image(field, 1, {}, mirror, lines))
      return path;

  for (const double time : {p.time.end / 3, p.time.end}) {
    if (differs_from_image(p.sources.crack, 1, {}, mirror, lines, time))
      return "Sources/Crack fluid";
    if (differs_from_image(p.sources.pores, 1, {}, mirror, lines, time))
      return "Sources/Pore fluid";
    for (unsigned int d = 0; d < p.sources.body_force.size(); ++d)
      if (differs_from_image(p.sources.body_force[d], d == mirror.axis ? -1 : 1, {}, mirror, lines,
                             time))
        return "Sources/Body force";
  }
  return std::nullopt;
}

/// Whether the image of a plane with the normal a has the normal b.
bool mirrors_normal(const MirrorPlane &mirror, const parameters::Coordinates &a,
                    const parameters::Coordinates &b)
{
  const Point<3> image = MirrorPlane{mirror.axis, 0}.image_of(to_point<3>(a));
  const Point<3> other = to_point<3>(b);
  return cross_product_3d(image, other).norm() <= 2 * harmless_angle * image.norm() * other.norm();
}

bool is_uneven_crack(const Parameters &p, const MirrorPlane &mirror,
                     const parameters::InitialCracks::Piece &crack)
{
  const double slack = p.domain.finest_cell_size / 2;
  const double across = std::sqrt(std::max(1 - std::pow(crack.normal[mirror.axis], 2), 0.));
  const double overhang =
      crack.radius * across - std::abs(crack.centre[mirror.axis] - mirror.position);
  // A notch that ends aslant on the mirror would make a V with its image.
  if (overhang <= slack)
    return crack.has_inlet && overhang > -slack &&
           !mirrors_normal(mirror, crack.normal, crack.normal);

  const auto &cracks = p.initial_cracks.pieces;
  return std::none_of(cracks.begin(), cracks.end(), [&](const auto &other) {
    return mirror.image_of(to_point<3>(crack.centre)).distance(to_point<3>(other.centre)) <=
               slack &&
           std::abs(crack.radius - other.radius) <= slack &&
           mirrors_normal(mirror, crack.normal, other.normal);
  });
}
} // namespace

std::optional<std::string> find_asymmetry(const Parameters &p, const MirrorPlane &mirror,
                                          const double extent)
{
  const std::string complaint = " is not symmetric about it";
  if (const auto entry = find_uneven_entry(p, mirror, extent))
    return *entry + complaint;
  if (const auto &bedding = p.rock.bedding;
      bedding && !mirrors_normal(mirror, bedding->normal, bedding->normal))
    return "Rock/Bedding normal" + complaint;
  for (const auto &crack : p.initial_cracks.pieces)
    if (is_uneven_crack(p, mirror, crack))
      return "the crack " + crack.name + complaint;
  return std::nullopt;
}
} // namespace duofrac
