#pragma once

#include <duofrac/crack/marching.h>

#include "../support.h"

namespace duofrac::test
{
/// Smooth but irregular values of the given size in each block.
template <int dim>
void fill_with_waves(const Mesh<dim> &mesh, const std::array<double, 3> &sizes, const double phase,
                     BlockVector &vector)
{
  for (unsigned int b = 0; b < vector.n_blocks(); ++b)
    interpolate(
        mesh,
        [&](const Point<dim> &x, const unsigned int c) {
          return sizes[b] * std::sin(phase + (5 + b) * x[0] + 7 * c * x[1] + 9 * x[dim - 1] * x[0]);
        },
        vector.block(b));
}

/// Two cracks that cross, of which only the first has parted everywhere. They need two colours.
template <int dim>
void lay_two_cracks(const Mesh<dim> &mesh, const bool first_is_natural, Ridge<dim> &ridge,
                    const double widest = 0)
{
  const std::array<Tensor<1, dim>, 2> normals{
      {to_point<dim>({0.2, 1, 0.1}), to_point<dim>({1, -0.4, 0.3})}};
  ridge.colours = {0, 1};
  for (const Element<dim> &element : mesh.elements())
    for (unsigned int k = 0; k < 2; ++k)
      if (auto facet = cut_by_plane<dim>(
              mesh, {}, element, k,
              {to_point<dim>({0.47, 0.41, 0.5}), normals[k] / normals[k].norm()})) {
        facet->has_parted = k == 0 || element.cell->center()[1] < 0.6;
        facet->is_fixed = k == 0;
        facet->is_precut = facet->is_natural = k == 0 && first_is_natural;
        facet->piece = facet->is_natural ? 0 : Facet<dim>::no_piece;
        facet->widest.fill(widest);
        facet->rest.fill(perpendicular_part(1e-5 * normals[1 - k], facet->plane.normal));
        ridge.on(element).push_back(*facet);
      }
}
} // namespace duofrac::test
