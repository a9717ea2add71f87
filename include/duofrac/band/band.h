#pragma once

#include <duofrac/crack/ridge.h>

namespace duofrac
{
/// The cells that a phase field has damaged, and the plane along which they lie around each.
template <int dim>
class Band
{
public:
  /// Takes the cells with a node at or below `threshold`. Collective.
  Band(const Mesh<dim> &mesh, const Mirrors &mirrors, const Vector &phase_field, double threshold,
       double length_scale);

  /// Nothing outside the band.
  const std::optional<Plane<dim>> &plane(const Element<dim> &e) const { return planes[e.index]; }

  /// Extends the ridge along all of the band that is broken, with new cracks where no old one
  /// leads. Collective.
  void trace(Ridge<dim> &ridge) const;

private:
  /// Each returns whether it found anything.
  bool extend(Ridge<dim> &ridge) const;
  bool start_crack(Ridge<dim> &ridge) const;

  const Mesh<dim> &mesh;
  const Mirrors &mirrors;
  const Vector &phase_field;
  std::vector<std::optional<Plane<dim>>> planes;
};
} // namespace duofrac
