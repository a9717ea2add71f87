#include <duofrac/band/band.h>
#include <duofrac/crack/marching.h>
#include <duofrac/material/band_profile.h>
#include <duofrac/mesh/smoothing.h>

namespace duofrac
{
namespace
{
/// The integrals of 1, of x and of grad v (x) grad v, with a weight that favours the band's core.
template <int dim>
using Moments = std::array<double, 1 + dim + dim * dim>;

template <int dim>
Moments<dim> moments_on(const Element<dim> &element, const PerCorner<dim> &v)
{
  const Shape<dim> &shape = *element.shape;
  Moments<dim> sums{};
  for (unsigned int q = 0; q < n_corners<dim>; ++q) {
    const double weight =
        shape.weights[q] * dealii::Utilities::fixed_power<4>(1 - shape.value(q, v));
    const Tensor<1, dim> gradient = shape.gradient(q, v);
    const Point<dim> x = element.gauss_point(q);
    sums[0] += weight;
    for (unsigned int d = 0; d < dim; ++d)
      sums[1 + d] += weight * x[d];
    for (unsigned int k = 0; k < dim * dim; ++k)
      sums[1 + dim + k] += weight * gradient[k / dim] * gradient[k % dim];
  }
  return sums;
}

/// The gradient vanishes on the ridge and points along it at a tip. The mean of its dyad does
/// neither, because the flanks dominate it. A band with one flank lies in the mirror beside it.
template <int dim>
Plane<dim> plane_of(const Moments<dim> &sums, const Mirrors &mirrors, const double length_scale)
{
  Plane<dim> plane;
  SymmetricTensor<2, dim> dyad;
  for (unsigned int k = 0; k < dim * dim; ++k) {
    plane.point[k % dim] = sums[1 + k % dim] / sums[0];
    dyad[k / dim][k % dim] = sums[1 + dim + k];
  }
  plane.normal = principal_axes(dyad)[0].second;
  for (const auto &[axis, position] : mirrors)
    if (2 * std::pow(plane.normal[axis], 2) > 1 &&
        std::abs(plane.point[axis] - position) < length_scale) {
      plane.normal = Point<dim>::unit_vector(axis);
      plane.point[axis] = position;
    }
  return plane;
}
} // namespace

template <int dim>
Band<dim>::Band(const Mesh<dim> &mesh, const Mirrors &mirrors, const Vector &phase_field,
                const double threshold, const double length_scale)
    : mesh(mesh), mirrors(mirrors), phase_field(phase_field), planes(mesh.elements().size())
{
  std::vector<const Element<dim> *> cells;
  std::vector<Moments<dim>> moments;
  for (const Element<dim> &element : mesh.elements())
    if (const PerCorner<dim> v = element.values(phase_field); least(v) <= threshold) {
      cells.push_back(&element);
      moments.push_back(moments_on(element, v));
    }
  smooth(mesh, cells, length_scale, moments);
  for (std::size_t c = 0; c < cells.size(); ++c)
    planes[cells[c]->index] = plane_of<dim>(moments[c], mirrors, length_scale);
}

template <int dim>
bool Band<dim>::extend(Ridge<dim> &ridge) const
{
  const auto along_band = [&](const Element<dim> &element, const Plane<dim> &straight_on, unsigned,
                              unsigned) {
    std::optional<Plane<dim>> found = ridge.cuts(element) ? std::nullopt : plane(element);
    if (found && found->normal * straight_on.normal < 0)
      found->normal *= -1;
    // At a blunt tip the band's normal swings round, and would lead the ridge back along a flank.
    // So the ridge keeps to the cells of the band's middle, and does not turn at a right angle.
    const bool leaves_valley = found && (found->normal * straight_on.normal < 0.5 ||
                                         std::abs(found->level(element.cell->center())) >
                                             sum(element.shape->spans(found->normal)));
    return leaves_valley ? std::nullopt : found;
  };
  for (unsigned int crack = 0; crack < ridge.n_cracks(); ++crack) {
    CrackSet one(ridge.n_cracks());
    one[crack] = true;
    lay_ways<dim>(mesh, mirrors, one, 4, along_band, ridge);
  }

  bool has_grown = false;
  for (const Element<dim> &element : mesh.elements())
    for (Facet<dim> &facet : ridge.on(element)) {
      if (!facet.is_precut)
        facet.broken = std::max(facet.broken, smooth_fall(mean(element.values(phase_field))));
      if (facet.broken > 0.5 && !facet.is_fixed)
        has_grown = facet.is_fixed = true;
    }
  return MPI::logical_or(has_grown, mesh.communicator());
}

template <int dim>
bool Band<dim>::start_crack(Ridge<dim> &ridge) const
{
  const Vector is_on_crack = mesh.mark_nodes([&](const Element<dim> &e) { return ridge.cuts(e); });

  // The most broken cell of those that have lost 99% of their stiffness, and touch no crack.
  const unsigned int crack = ridge.n_cracks();
  double lowest = 0.1;
  std::optional<Facet<dim>> seed;
  const Element<dim> *home = nullptr;
  for (const Element<dim> &element : mesh.elements())
    if (const double v = mean(element.values(phase_field));
        v < lowest && plane(element) && greatest(element.values(is_on_crack)) == 0)
      if (const auto facet = cut_by_plane(mesh, mirrors, element, crack, *plane(element)))
        std::tie(lowest, seed, home) = std::tuple(v, facet, &element);

  const std::optional<unsigned int> rank =
      rank_of_least(seed ? std::optional(lowest) : std::nullopt, mesh.communicator());
  if (rank == MPI::this_mpi_process(mesh.communicator())) {
    seed->is_fixed = true;
    ridge.on(*home).push_back(*seed);
  }
  if (rank)
    ridge.colours.push_back(0);
  return rank.has_value();
}

template <int dim>
void Band<dim>::trace(Ridge<dim> &ridge) const
{
  while (extend(ridge) || start_crack(ridge)) {
  }
}

template class Band<2>;
template class Band<3>;
} // namespace duofrac
