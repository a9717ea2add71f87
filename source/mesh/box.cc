#include <duofrac/mesh/box.h>

#include <deal.II/grid/grid_generator.h>
#include <deal.II/grid/manifold.h>

namespace duofrac
{
namespace
{
/// Along one axis: a coordinate that must lie at a given fraction of a finest cell.
struct Anchor
{
  double position, fraction;
};

/// The cell sizes from 0 to `length`, for an anchor in the lower half. The first cell gives by less
/// than h to place the anchor, and the last one takes up the rest.
std::vector<double> cell_sizes(const double length, const double size, const double h,
                               const Anchor anchor)
{
  const double cells_to_anchor =
      std::round(anchor.position / h - anchor.fraction) + anchor.fraction;
  double first = size;
  if (anchor.position >= size)
    first += anchor.position - cells_to_anchor * h;
  else if (cells_to_anchor >= 1)
    first *= anchor.position / (cells_to_anchor * h);

  if (length < first + size / 2)
    return {length};
  std::vector<double> sizes(std::lround((length - first) / size) + 1, size);
  sizes.front() = first;
  sizes.back() += length - std::accumulate(sizes.begin(), sizes.end(), 0.);
  return sizes;
}

/// A cell centre across the first crack, and a node at its end along it.
Anchor find_anchor(const parameters::Domain &domain, const parameters::InitialCracks &initial,
                   const unsigned int axis)
{
  if (initial.pieces.empty())
    return {0, 0};
  const auto &crack = initial.anchor;
  const double centre = crack.centre[axis] - domain.lower_corner[axis];
  const double reach = crack.radius * std::sqrt(std::max(1 - std::pow(crack.normal[axis], 2), 0.));
  if (reach < domain.finest_cell_size / 2)
    return {centre, 0.5};

  // A crack that meets a face keeps exact cells all the way to it.
  const double length = domain.side(axis);
  if (centre - reach < domain.finest_cell_size)
    return {0, 0};
  return {centre + reach > length - domain.finest_cell_size ? length : centre, 0};
}

/// Squeezes a slab of the thickness h, whose middle is a face of the box, into its inner half.
template <int dim>
class HalfRow : public dealii::ChartManifold<dim>
{
public:
  /// `rim` is the slab's inner side.
  HalfRow(const unsigned int axis, const double inward, const double rim)
      : axis(axis), inward(inward), rim(rim)
  {
  }

  Point<dim> push_forward(const Point<dim> &x) const override { return stretched(x, 0.5); }
  Point<dim> pull_back(const Point<dim> &x) const override { return stretched(x, 2); }

  std::unique_ptr<dealii::Manifold<dim>> clone() const override
  {
    return std::make_unique<HalfRow>(axis, inward, rim);
  }

private:
  Point<dim> stretched(Point<dim> x, const double factor) const
  {
    if (inward * (x[axis] - rim) < 0)
      x[axis] = rim + factor * (x[axis] - rim);
    return x;
  }

  unsigned int axis;
  double inward, rim;
};

template <int dim>
void make_box_with_half_row(dealii::Triangulation<dim> &triangulation, parameters::Domain domain,
                            const parameters::InitialCracks &initial, const parameters::Face face)
{
  const unsigned int axis = face / 2;
  const double inward = parameters::inward(face), half = inward * domain.finest_cell_size / 2;
  double &side = (inward > 0 ? domain.lower_corner : domain.upper_corner)[axis];
  const double plane = std::exchange(side, side - half);

  dealii::Triangulation<dim> coarse;
  make_box(coarse, domain, initial);
  for (const auto &cell : coarse.active_cell_iterators())
    if (cell->at_boundary(face)) {
      cell->set_all_manifold_ids(0);
      for (const unsigned int i : cell->face(face)->vertex_indices())
        cell->face(face)->vertex(i)[axis] = plane;
    }
  coarse.set_manifold(0, HalfRow<dim>(axis, inward, plane + half));
  triangulation.copy_triangulation(coarse);
}
} // namespace

template <int dim>
void make_box(dealii::Triangulation<dim> &triangulation, const parameters::Domain &domain,
              const parameters::InitialCracks &initial,
              const std::optional<parameters::Face> crack_face)
{
  if (crack_face)
    return make_box_with_half_row(triangulation, domain, initial, *crack_face);

  const Point<dim> lower = to_point<dim>(domain.lower_corner);
  const Point<dim> upper = to_point<dim>(domain.upper_corner);
  const Tensor<1, dim> sides = upper - lower;
  const double h = domain.finest_cell_size;

  // Enough coarse cells that the stretched ones lie out of the way.
  const double shortest_side = std::min({sides[0], sides[1], sides[dim - 1]});
  const double largest = shortest_side / (dim == 2 ? 8 : 4);
  const double size = h * std::exp2(std::max(std::floor(std::log2(largest / h) + 1e-9), 0.));

  std::vector<std::vector<double>> steps(dim);
  for (unsigned int d = 0; d < dim; ++d) {
    Anchor anchor = find_anchor(domain, initial, d);
    const bool is_mirrored = anchor.position > sides[d] / 2;
    if (is_mirrored)
      anchor.position = sides[d] - anchor.position;
    steps[d] = cell_sizes(sides[d], size, h, anchor);
    if (is_mirrored)
      std::reverse(steps[d].begin(), steps[d].end());
  }
  dealii::GridGenerator::subdivided_hyper_rectangle(triangulation, steps, lower, upper, true);
}

template void make_box(dealii::Triangulation<2> &, const parameters::Domain &,
                       const parameters::InitialCracks &, std::optional<parameters::Face>);
template void make_box(dealii::Triangulation<3> &, const parameters::Domain &,
                       const parameters::InitialCracks &, std::optional<parameters::Face>);
} // namespace duofrac
