#include <duofrac/fields/cell_fields.h>
#include <duofrac/growth/nucleation.h>
#include <duofrac/material/band_profile.h>

#include <boost/serialization/vector.hpp>

namespace duofrac::nucleation
{
namespace
{
/// The greatest effective tension in a cell, over its strength.
template <int dim>
struct Utilisation
{
  double mean = 0;
  Tensor<1, dim> direction;

  /// What finer cells might find at the point `worst`.
  double at_most = 0;
  Point<dim> worst;
};

/// The least strength in a coarse cell, and where it is. The cell's mean would hide a weak bed.
template <int dim>
std::pair<double, Point<dim>> find_weakest(const Parameters &p, const Element<dim> &element)
{
  const int n =
      std::min<int>(std::lround(Mesh<dim>::cell_size(element.cell) / p.domain.finest_cell_size),
                    64 / (dim * dim));
  const unsigned int id = element.cell->material_id();
  std::pair weakest(std::numeric_limits<double>::max(), Point<dim>());
  for (int k = 0; k < std::pow(n, dim); ++k) {
    Point<dim> x = element.cell->center();
    for (int d = 0, rest = k; d < dim; ++d, rest /= n)
      x += ((rest % n + 0.5) / n - 0.5) * element.shape->edges[d];
    const double strength = p.rock.tensile_strength
                                ? p.rock.tensile_strength->mean(x, Tensor<1, dim>(), id)
                                : default_strength(p, Rock<dim>::at(x, p.rock, p.fluid, id));
    if (strength < weakest.first)
      weakest = {strength, x};
  }
  return weakest;
}

/// No elastic corner is sharper than a crack, whose stress goes as r^(-1/2). So the part of the
/// stress that varies within a cell grows by no more than the root of a refinement. At the corners
/// that part is sqrt(3) times what it is at the Gauss points.
template <int dim>
Utilisation<dim> measure(const Parameters &p, const CellFields<dim> &cell)
{
  const double finest_size = p.domain.finest_cell_size;
  const SymmetricTensor<2, dim> change = cell.mean_stress_change();
  const SymmetricTensor<2, dim> stress =
      cell.medium.in_situ_stress() + change + mean(cell.crack_pressure) * identity<dim>();
  const double growth = cell.element.is_finest
                            ? 0
                            : std::sqrt(3 * Mesh<dim>::cell_size(cell.element.cell) / finest_size);
  // A cheap bound, which spares most cells the rest.
  const double bound = trace(stress) / dim + deviator(stress).norm() + growth * change.norm();
  const bool varies = p.rock.tensile_strength ? !p.rock.tensile_strength->is_constant()
                                              : !p.rock.has_uniform_toughness();
  const double strength = cell.medium.tensile_strength;
  if (bound <= 0 || (bound < strength && (cell.element.is_finest || !varies)))
    return {};

  const auto [tension, direction] = principal_axes(stress)[0];
  Utilisation<dim> found{tension / strength, direction, 0, {}};
  if (varies && !cell.element.is_finest && tension > 0) {
    const auto [least, place] = find_weakest(p, cell.element);
    std::tie(found.at_most, found.worst) = std::pair(tension / least, place);
  }
  const SymmetricTensor<2, dim> mean_strain = cell.shape.mean_strain(cell.displacement);
  for (unsigned int q = 0; q < n_corners<dim>; ++q) {
    const auto excess =
        cell.elasticity.stress(cell.shape.strain(q, cell.displacement) - mean_strain);
    if (const double there = principal_axes(stress + growth * excess)[0].first / strength;
        there > found.at_most)
      std::tie(found.at_most, found.worst) = std::pair(there, cell.element.cell->vertex(q));
  }
  return found;
}

/// A crack that starts along a plane of symmetry is its own image.
template <int dim>
Plane<dim> plane_through(const Element<dim> &element, const Tensor<1, dim> &normal,
                         const Mirrors &mirrors)
{
  for (const auto &[axis, position] : mirrors) {
    Plane<dim> mirror{element.cell->center(), Point<dim>::unit_vector(axis)};
    mirror.point[axis] = position;
    if (std::abs(normal[axis]) > Facet<dim>::side_by_side &&
        mirror.lies_on_boundary_of(element, element.cell->diameter()))
      return mirror;
  }
  return {element.cell->center(), normal};
}

template <int dim>
struct Candidate
{
  double utilisation;
  bool is_finest;
  Plane<dim> plane;
};

/// Cells within a thousandth of the greatest utilisation count as tied. The tie goes to a finest
/// cell, then to one near their centroid, and last by position. The choice thus does not depend on
/// the number of ranks. Collective.
template <int dim>
Candidate<dim> choose(const Mesh<dim> &mesh, std::vector<Candidate<dim>> candidates,
                      const double greatest)
{
  candidates.erase(std::remove_if(candidates.begin(), candidates.end(),
                                  [&](auto &c) { return c.utilisation < 0.999 * greatest; }),
                   candidates.end());
  Tensor<1, dim> moment;
  for (const Candidate<dim> &candidate : candidates)
    moment += candidate.plane.point;
  const Point<dim> midst(MPI::sum(moment, mesh.communicator()) /
                         MPI::sum<double>(candidates.size(), mesh.communicator()));

  // What decides, and then the normal. Vectors compare entry by entry.
  std::vector<double> first;
  for (const auto &[utilisation, is_finest, plane] : candidates) {
    std::vector<double> key{is_finest ? 1. : 0., -std::floor(0.1 + plane.point.distance(midst) /
                                                                       mesh.finest_cell_size())};
    for (const Point<dim> &part : {plane.point, Point<dim>(plane.normal)})
      for (unsigned int d = 0; d < dim; ++d)
        key.push_back(part[d]);
    first = std::max(first, key);
  }
  for (const std::vector<double> &of_rank : MPI::all_gather(mesh.communicator(), first))
    first = std::max(first, of_rank);
  const auto part = [&](const unsigned int start) {
    return to_point<dim>({first.begin() + start, first.begin() + start + dim});
  };
  return {greatest, first[0] > 0, {part(2), part(2 + dim)}};
}
} // namespace

template <int dim>
std::optional<Overload<dim>> find_overload(const Medium<dim> &medium, const State<dim> &state)
{
  const Mesh<dim> &mesh = medium.mesh;
  Overload<dim> overload;
  std::vector<Candidate<dim>> candidates;
  double greatest = 0;
  // Within a band, it is the energy that decides what breaks. Beyond its rim, nearly 2 l away, the
  // stress of a tip is well below the least strength.
  const parameters::PhaseField &phase_field = medium.parameters.phase_field;
  const double at_rim = optimal_profile(phase_field, 1.9 * phase_field.length_scale);
  for (const Element<dim> &element : mesh.elements()) {
    if (state.ridge.cuts(element) || least(state.phase_field_on(element)) < at_rim ||
        (element.is_finest && !medium.model->needs_seeds()))
      continue;
    const Utilisation<dim> found = measure<dim>(medium.parameters, {medium, state, element});
    if (found.mean >= 1 && medium.model->needs_seeds()) {
      greatest = std::max(greatest, found.mean);
      candidates.push_back(
          {found.mean, element.is_finest, plane_through(element, found.direction, medium.mirrors)});
    } else if (found.at_most >= 1)
      overload.to_refine.push_back(found.worst);
  }
  greatest = MPI::max(greatest, mesh.communicator());
  if (greatest < 1)
    return MPI::logical_or(!overload.to_refine.empty(), mesh.communicator())
               ? std::optional(overload)
               : std::nullopt;

  const Candidate<dim> first = choose(mesh, candidates, greatest);
  if (first.is_finest)
    return Overload<dim>{first.plane, {}};
  overload.to_refine.push_back(first.plane.point);
  return overload;
}

template std::optional<Overload<2>> find_overload(const Medium<2> &, const State<2> &);
template std::optional<Overload<3>> find_overload(const Medium<3> &, const State<3> &);
} // namespace duofrac::nucleation
