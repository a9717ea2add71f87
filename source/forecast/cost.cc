#include <duofrac/base/text.h>
#include <duofrac/forecast/cost.h>
#include <duofrac/mesh/grading.h>

namespace duofrac::forecast
{
namespace
{
using dealii::numbers::PI;

/// Of the part of a box that lies in the domain, after it has been widened by `margin`.
double volume_in_domain(const double *lower, const double *upper, const double margin,
                        const parameters::Domain &domain)
{
  double volume = 1;
  for (unsigned int d = 0; d < domain.lower_corner.size(); ++d)
    volume *= std::max(std::min(upper[d] + margin, domain.upper_corner[d]) -
                           std::max(lower[d] - margin, domain.lower_corner[d]),
                       0.);
  return volume;
}

/// Steiner's formula for what lies within `distance` of a flat crack.
double volume_near(const LumpedCrack &crack, const double distance, const unsigned int dim)
{
  const double rim = PI * (crack.half_length() + crack.half_height());
  const double around_rim = PI * distance * distance * (dim == 2 ? 1 : rim / 2 + 4 * distance / 3);
  return crack.share() * (2 * distance * crack.area() + around_rim);
}

/// The longest side of the box around the cracks, as far as they lie in the domain.
double extent_of(const Parameters &p, const std::vector<LumpedCrack> &cracks)
{
  double extent = 0;
  for (std::size_t k = 0; k < cracks.size(); ++k) {
    const auto &initial = p.initial_cracks.pieces;
    if (!initial[k].may_sleep)
      extent =
          std::max(extent, to_point<3>(initial[k].centre).distance(to_point<3>(initial[0].centre)) +
                               (cracks[k].share() < 1 ? 1 : 2) * cracks[k].half_length());
  }
  return extent;
}

/// The volume in which cells of this size are too coarse.
double volume_to_refine(const Parameters &p, const std::vector<LumpedCrack> &cracks,
                        const double size)
{
  const parameters::Domain &domain = p.domain;
  const double extent = extent_of(p, cracks);
  const Grading grading{domain.finest_cell_size, domain.grading, extent, p.dimension};
  const double half_band = (p.phase_field.is_at1() ? 2 : 3) * p.phase_field.length_scale;
  // Neighbours differ by one level at most, which keeps a layer of each size around the finer ones.
  const double distance = half_band + std::max(grading.clearance(size), size);

  double apart = 0, largest = 0;
  for (std::size_t k = 0; k < cracks.size(); ++k) {
    const double volume =
        p.initial_cracks.pieces[k].may_sleep ? 0 : volume_near(cracks[k], distance, p.dimension);
    apart += volume;
    largest = std::max(largest, volume);
  }
  // From far away, many cracks are one.
  double volume = std::min(apart, largest * std::pow(1 + extent / distance, p.dimension));
  for (const parameters::Coordinates &box : domain.refined_regions)
    volume += volume_in_domain(box.data(), &box[p.dimension], size / 2, domain);
  return volume;
}
} // namespace

double count_cells(const Parameters &p, const std::vector<LumpedCrack> &cracks)
{
  const parameters::Domain &domain = p.domain;
  const double h = domain.finest_cell_size, dim = p.dimension;
  const double whole =
      volume_in_domain(domain.lower_corner.data(), domain.upper_corner.data(), 0, domain);
  const double shortest = std::min({domain.side(0), domain.side(1), domain.side(p.dimension - 1)});
  double size = domain.mesh_file
                    ? std::pow(whole / domain.mesh_file->n_cells, 1 / dim)
                    : h * std::exp2(std::max(std::ilogb(shortest / h / (dim == 2 ? 8 : 4)), 0));

  double count = whole / std::pow(size, dim);
  while (size > 1.5 * h) {
    const bool is_too_large = size > 1.5 * domain.largest_cell_size.value_or(size);
    const double refined =
        is_too_large ? whole : std::min(volume_to_refine(p, cracks, size), whole);
    count += (std::exp2(dim) - 1) * refined / std::pow(size, dim);
    size /= 2;
  }
  return count;
}

/// Measured with the multigrid solver: see doc/forecast.md.
double bytes_for_cells(const Parameters &p, const double n_cells)
{
  return n_cells * (p.dimension == 2 ? 5e3 : 15e3) * (p.rock.is_porous() ? 1.4 : 1);
}

std::string bytes_to_text(const double bytes)
{
  const auto [unit, name] = bytes < 1e9    ? std::pair(1e6, " MB")
                            : bytes < 1e12 ? std::pair(1e9, " GB")
                                           : std::pair(1e12, " TB");
  return to_text(round_to_digits(bytes / unit, 2)) + name;
}
} // namespace duofrac::forecast
