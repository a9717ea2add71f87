#include <duofrac/base/vectors.h>
#include <duofrac/mesh/distance.h>

#include <deal.II/base/mpi.templates.h>
#include <deal.II/numerics/rtree.h>

namespace duofrac
{
namespace
{
template <int dim>
void remove_repeats(std::vector<Point<dim>> &points)
{
  std::sort(points.begin(), points.end(), [](const Point<dim> &a, const Point<dim> &b) {
    return std::tuple(a[0], a[1], a[dim - 1]) < std::tuple(b[0], b[1], b[dim - 1]);
  });
  points.erase(std::unique(points.begin(), points.end()), points.end());
}

template <int dim>
void round_to_lattice(std::vector<Point<dim>> &points, const double spacing)
{
  for (Point<dim> &point : points)
    for (unsigned int d = 0; d < dim; ++d)
      // The nudge keeps cell centres, which tie, from rounding either way.
      point[d] = spacing * std::round(point[d] / spacing + 1e-6);
  remove_repeats(points);
}

/// Along a tree of the ranks.
template <int dim>
std::vector<Point<dim>> unite(const std::vector<Point<dim>> &points, MPI_Comm communicator)
{
  using Points = std::vector<Point<dim>>;
  return MPI::all_reduce<Points>(points, communicator, [](Points all, const Points &more) {
    all.insert(all.end(), more.begin(), more.end());
    remove_repeats(all);
    return all;
  });
}

/// The points of all ranks that lie within `reach` of the box around this rank's queries.
template <int dim>
std::vector<Point<dim>> fetch_points(const std::vector<Point<dim>> &queries,
                                     const std::vector<Point<dim>> &points, const double reach,
                                     MPI_Comm communicator)
{
  std::vector<dealii::BoundingBox<dim>> region;
  if (!queries.empty())
    region.emplace_back(queries).extend(reach);
  const auto regions = MPI::all_gather(communicator, region);

  std::map<unsigned int, std::vector<Point<dim>>> outgoing;
  for (unsigned int rank = 0; rank < regions.size(); ++rank)
    for (const auto &box : regions[rank])
      for (const Point<dim> &point : points)
        if (box.point_inside(point))
          outgoing[rank].push_back(point);

  std::vector<Point<dim>> nearby;
  for (const auto &[rank, received] : MPI::some_to_some(communicator, outgoing))
    nearby.insert(nearby.end(), received.begin(), received.end());
  return nearby;
}
} // namespace

template <int dim>
std::vector<double> nearest_distances(const std::vector<Point<dim>> &queries,
                                      std::vector<Point<dim>> points, const double reach,
                                      const double resolution, MPI_Comm communicator)
{
  if (resolution > 0)
    round_to_lattice(points, resolution);

  // Points on a coarse lattice are few, and reach so far that every rank would write to every
  // other.
  constexpr std::size_t few = 1 << 15;
  if (MPI::n_mpi_processes(communicator) > 1)
    points = resolution > 0 && MPI::sum(points.size(), communicator) <= few
                 ? unite(points, communicator)
                 : fetch_points(queries, points, reach, communicator);
  const auto tree = dealii::pack_rtree(points);

  std::vector<double> distances(queries.size(), std::numeric_limits<double>::infinity());
  for (std::size_t i = 0; i < queries.size(); ++i) {
    Point<dim> nearest;
    if (tree.query(boost::geometry::index::nearest(queries[i], 1), &nearest) > 0 &&
        nearest.distance(queries[i]) <= reach)
      distances[i] = nearest.distance(queries[i]);
  }
  return distances;
}

template <int dim>
std::optional<dealii::BoundingBox<dim>> box_around(const std::vector<Point<dim>> &points,
                                                   MPI_Comm communicator)
{
  Point<dim> lower, upper;
  for (unsigned int d = 0; d < dim; ++d) {
    double least = std::numeric_limits<double>::infinity(), greatest = -least;
    for (const Point<dim> &point : points) {
      least = std::min(least, point[d]);
      greatest = std::max(greatest, point[d]);
    }
    lower[d] = MPI::min(least, communicator);
    upper[d] = MPI::max(greatest, communicator);
  }
  if (lower[0] > upper[0])
    return std::nullopt;
  return dealii::BoundingBox<dim>({lower, upper});
}

template std::optional<dealii::BoundingBox<2>> box_around(const std::vector<Point<2>> &, MPI_Comm);
template std::optional<dealii::BoundingBox<3>> box_around(const std::vector<Point<3>> &, MPI_Comm);
template std::vector<double> nearest_distances(const std::vector<Point<2>> &, std::vector<Point<2>>,
                                               double, double, MPI_Comm);
template std::vector<double> nearest_distances(const std::vector<Point<3>> &, std::vector<Point<3>>,
                                               double, double, MPI_Comm);
} // namespace duofrac
