#include <duofrac/flow/mouths.h>

#include <boost/serialization/map.hpp>
#include <boost/serialization/utility.hpp>
#include <boost/serialization/vector.hpp>

namespace duofrac
{
template <int dim>
std::vector<Point<dim>> find_mouths(const Medium<dim> &medium, const Ridge<dim> &ridge)
{
  const std::vector<parameters::Face> &walls = medium.parameters.boundaries.well;
  const auto &pieces = medium.parameters.initial_cracks.pieces;
  if (walls.empty())
    return {};

  // A crack keeps the cell in which it started, however far it has grown along the wall.
  using Mouths = std::map<unsigned int, std::pair<bool, parameters::Coordinates>>;
  Mouths mouths;
  for (const Element<dim> &element : medium.mesh.elements())
    for (const Facet<dim> &facet : ridge.on(element))
      for (const auto &face : element.cell->face_iterators())
        if (facet.is_fixed && (facet.crack >= pieces.size() || !pieces[facet.crack].has_inlet) &&
            std::count(walls.begin(), walls.end(), face->boundary_id()) > 0)
          mouths[facet.crack] =
              std::max(mouths[facet.crack],
                       {facet.is_seed || facet.is_typed(), to_coordinates(element.cell->center())});
  for (const Mouths &of_rank : MPI::all_gather(medium.mesh.communicator(), mouths))
    for (const auto &[crack, mouth] : of_rank)
      mouths[crack] = std::max(mouths[crack], mouth);

  std::vector<Point<dim>> points;
  for (const auto &[crack, mouth] : mouths)
    points.push_back(to_point<dim>(mouth.second));
  return points;
}

template std::vector<Point<2>> find_mouths(const Medium<2> &, const Ridge<2> &);
template std::vector<Point<3>> find_mouths(const Medium<3> &, const Ridge<3> &);
} // namespace duofrac
