#pragma once

#include <duofrac/flow/wells.h>

namespace duofrac
{
/// The faces of Boundaries/Well, on which the first well's fluid pushes in place of the in-situ
/// traction. All functions are collective.
template <int dim>
class OpenHole
{
public:
  /// Both must outlive it.
  OpenHole(const Medium<dim> &medium, const Wells<dim> &wells);

  void add_residual(const State<dim> &state, Vector &residual) const;
  void add_jacobian(const State<dim> &state, BlockMatrix &jacobian) const;

private:
  /// The force on each corner is `at_rest` - (well pressure) * `area`.
  struct Piece
  {
    const Element<dim> *element;
    PerCorner<dim, Tensor<1, dim>> area, at_rest;
  };

  bool follows_well() const;

  const Medium<dim> &medium;
  const Wells<dim> &wells;
  std::vector<Piece> pieces;
};
} // namespace duofrac
