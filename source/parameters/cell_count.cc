#include <duofrac/base/limits.h>
#include <duofrac/base/text.h>
#include <duofrac/parameters/cell_count.h>

#include <algorithm>
#include <limits>

namespace duofrac
{
namespace
{
/// How many cells of this size fill the part of a region that lies in the domain.
double cells_between(const double *lower, const double *upper, const parameters::Domain &domain,
                     const double size)
{
  double count = 1;
  for (unsigned int d = 0; d < domain.lower_corner.size(); ++d) {
    const double side =
        std::min(upper[d], domain.upper_corner[d]) - std::max(lower[d], domain.lower_corner[d]);
    count *= side < 0 ? 0 : std::max(side / size, 1.);
  }
  return count;
}

double cells_in_domain(const parameters::Domain &domain, const double size)
{
  return cells_between(domain.lower_corner.data(), domain.upper_corner.data(), domain, size);
}

/// At the least: the cells of the box are squares, four or more across its shortest side.
double coarse_cells_of_box(const parameters::Domain &domain)
{
  double shortest = std::numeric_limits<double>::infinity();
  for (unsigned int d = 0; d < domain.lower_corner.size(); ++d)
    shortest = std::min(shortest, domain.side(d));
  return cells_in_domain(domain, std::max(shortest / 4, domain.finest_cell_size));
}

double cells_in_refined_regions(const parameters::Domain &domain)
{
  double count = 0;
  for (const parameters::Coordinates &box : domain.refined_regions)
    count += cells_between(box.data(), &box[box.size() / 2], domain, domain.finest_cell_size);
  return count;
}

double cells_in_initial_bands(const Parameters &p)
{
  const double h = p.domain.finest_cell_size, band_width = 4 * p.phase_field.length_scale;
  double count = 0;
  for (const auto &crack : p.initial_cracks.pieces) {
    const double extent = std::min(2 * crack.radius + band_width, p.domain.longest_side());
    count += crack.may_sleep ? 0 : std::pow(extent / h, p.dimension - 1) * band_width / h;
  }
  return std::min(count, cells_in_domain(p.domain, h));
}

/// p4est halves a coarse cell at most 29 times in 2D, and 18 times in 3D. A box stays within that.
void check_levels(Reader &reader, const Parameters &p)
{
  const int most_levels = p.dimension == 2 ? 29 : 18;
  const double edge = p.domain.mesh_file ? p.domain.mesh_file->longest_edge : 0;
  reader.require(edge < std::ldexp(1.5 * p.domain.finest_cell_size, most_levels),
                 "Domain/Finest cell size",
                 "is out of reach: a cell of the Mesh file, with an edge of " + to_text(edge, 3) +
                     " m, can be halved only " + std::to_string(most_levels) +
                     " times. Raise it, or make the file's mesh finer");
}
} // namespace

void check_cell_count(Reader &reader, const Parameters &p)
{
  const parameters::Domain &domain = p.domain;
  if (!domain.has_corners())
    return;
  check_levels(reader, p);
  const auto limit = [&](const double count, const double most, const std::string &entry,
                         const std::string &remedy) {
    reader.require(count <= most, entry,
                   "asks for about " + to_text(count, 2) + " cells, where the limit is " +
                       to_text(most) + ". " + remedy);
  };
  limit(coarse_cells_of_box(domain), limits::coarse_cells, "Domain/Upper corner",
        "That is in the coarse mesh: make the box less slender");
  if (domain.largest_cell_size)
    limit(cells_in_domain(domain, *domain.largest_cell_size), limits::cells(p.dimension),
          "Domain/Largest cell size", "Raise it, or leave it out");
  limit(cells_in_refined_regions(domain), limits::cells(p.dimension), "Domain/Refined regions",
        "Shrink them, or raise Finest cell size");
  limit(cells_in_initial_bands(p), limits::cells(p.dimension), "Domain/Finest cell size",
        "Raise it, shrink the Initial cracks, or lower Phase field/Length scale");
}
} // namespace duofrac
