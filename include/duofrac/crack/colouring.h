#pragma once

#include <duofrac/crack/ridge.h>

#include <deal.II/base/bounding_box.h>

namespace duofrac
{
/// Colours the cracks as one does a map: those whose bands could overlap get different colours.
///
/// A field on the nodes then serves all cracks of one colour without mixing them up. So each colour
/// has its own phase field, and one pass over the mesh does the work for all of its cracks.
template <int dim>
class Colouring
{
public:
  /// A crack's band lies within `reach` of its facets. Collective.
  Colouring(const Mesh<dim> &mesh, const Ridge<dim> &ridge, double reach);

  /// Colours for cracks that may each grow by `lead`. As few as possible change theirs.
  std::vector<unsigned int> choose(double lead) const;

  /// A field with a block for each colour, once each crack has taken its part to its new colour.
  /// Away from the cracks it has the `background` value. The `newcomers` have no part yet.
  BlockVector recolour(const BlockVector &field, const std::vector<unsigned int> &new_colours,
                       double background, const CrackSet &newcomers = {}) const;

private:
  const Mesh<dim> &mesh;
  std::vector<unsigned int> colours;
  std::map<unsigned int, dealii::BoundingBox<dim>> boxes; ///< of the bands that are in the mesh
};
} // namespace duofrac
