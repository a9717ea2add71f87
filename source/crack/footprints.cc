#include <duofrac/crack/footprints.h>

namespace duofrac
{
template <int dim>
Footprints<dim>::Footprints(const Mesh<dim> &mesh, const Mirrors &mirrors, const Ridge<dim> &ridge)
    : ellipses(ridge.n_cracks())
{
  // For each crack: the integrals of 1, x and x x^T, and then the facets at each mirror.
  const double h = mesh.finest_cell_size();
  constexpr std::size_t n_moments = 1 + dim + dim * dim;
  const std::size_t width = n_moments + mirrors.size();
  std::vector<double> sums(width * ridge.n_cracks());
  for (const Element<dim> &element : mesh.elements())
    for (const Facet<dim> &facet : ridge.on(element)) {
      if (!facet.is_fixed)
        continue;
      const Point<dim> &x = facet.plane.point;
      double *entry = &sums[width * facet.crack];
      *entry++ += facet.area();
      for (unsigned int d = 0; d < dim; ++d)
        *entry++ += facet.area() * x[d];
      for (unsigned int k = 0; k < dim * dim; ++k)
        *entry++ += facet.area() * x[k / dim] * x[k % dim];
      for (const auto &[axis, position] : mirrors)
        *entry++ += std::abs(x[axis] - position) < h ? 1 : 0;
    }
  MPI::sum(sums, mesh.communicator(), sums);

  for (unsigned int crack = 0; crack < ridge.n_cracks(); ++crack) {
    const double *entry = &sums[width * crack];
    const double area = *entry++;
    if (area == 0)
      continue;
    auto &[centre, inverse_moment] = ellipses[crack];
    for (unsigned int d = 0; d < dim; ++d)
      centre[d] = *entry++ / area;
    SymmetricTensor<2, dim> moment;
    for (unsigned int k = 0; k < dim * dim; ++k)
      moment[k / dim][k % dim] = *entry++ / area - centre[k / dim] * centre[k % dim];
    for (const auto &[axis, position] : mirrors)
      if (*entry++ > 0) {
        for (unsigned int d = 0; d < dim; ++d)
          moment[axis][d] = d == axis ? moment[d][d] + std::pow(centre[d] - position, 2) : 0;
        centre[axis] = position;
      }

    // A cell adds its own moment to that of its middle.
    const PrincipalAxes<dim> axes = principal_axes(moment);
    for (unsigned int d = 0; d + 1 < dim; ++d)
      inverse_moment +=
          symmetric_product(axes[d].second, axes[d].second) / (axes[d].first + h * h / 12);
  }
}

template class Footprints<2>;
template class Footprints<3>;
} // namespace duofrac
