#pragma once

#include <duofrac/fields/cell_fields.h>
#include <duofrac/material/friction_law.h>

namespace duofrac
{
/// The law of a cell that any number of cracks cut, where the ridge opens.
///
/// Each loose crack has broken the share 1 - g(v) of the rock at a point. Cracks that run side by
/// side break the same rock first, and share one jump where several have. Any others break theirs
/// independently, and make a Junction. Rock that one crack has broken follows that crack's law.
template <int dim>
class CutCell
{
public:
  using Order = typename CrackResponse<dim>::Order;

  /// The cell must have a facet, and outlive this.
  explicit CutCell(const CellFields<dim> &cell);

  CrackResponse<dim> response(unsigned int q, Order order = Order::first) const;

  /// The integral of the jump over the first facet. A junction has none.
  Tensor<1, dim> total_jump() const;

  /// The facets that can move come first. If none is loose, the first may still open.
  unsigned int n_active() const { return n_loose; }
  bool is_junction() const { return n_loose > 1 && !shares_jump; }

  /// 1 - g of one facet.
  double loss(const Facet<dim> &facet, unsigned int q) const;

  CrackFaces<dim> faces(const Facet<dim> &facet, unsigned int q) const;

  /// Nothing for faces that stick until they have parted, or that a mirror keeps from sliding.
  std::optional<Friction> friction(const Facet<dim> &facet) const;

  /// That of a facet in the in-situ state: zero unless it is typed and the case gives it one.
  double hydraulic_aperture(const Facet<dim> &facet, unsigned int q) const;

  /// That aperture, or for a typed facet without one a slot: the asperities' usual share of the
  /// opening at which its crack would start to grow.
  double resident_aperture(const Facet<dim> &facet, unsigned int q) const;

  /// That of the facet number k if it is fully broken, and the others have not moved.
  CrackResponse<dim> response_alone(unsigned int k, unsigned int q,
                                    Order order = Order::first) const;

  /// That of all active facets if they are fully broken.
  CrackResponse<dim> response_together(unsigned int q, Order order = Order::first) const;

  /// The energy that drives a facet's damage, and its derivatives: by the strain as a relief, and
  /// by p_c as a content. It is what the facet releases of the stress that the other fixed facets
  /// leave.
  CrackResponse<dim> drive(unsigned int k, unsigned int q) const;

  /// The derivative of the response by the loss of the facet number k.
  CrackResponse<dim> response_by_loss(unsigned int k, unsigned int q) const;

private:
  CrackFaces<dim> faces(const Facet<dim> &facet, const Tensor<1, dim> &normal,
                        unsigned int q) const;
  Asperities asperities(const Facet<dim> &facet, unsigned int q) const;
  CrackResponse<dim> respond(const SymmetricTensor<2, dim> &strain, const CrackFaces<dim> &faces,
                             const std::optional<Friction> &law, const Tensor<1, dim> &rest,
                             double loss, Order order) const;
  CrackResponse<dim> mix(const std::vector<double> &losses, unsigned int q, Order order) const;
  std::vector<double> losses_at(unsigned int q) const;

  const CellFields<dim> &cell;
  const std::vector<Facet<dim>> &facets;
  unsigned int n_loose = 1;
  bool shares_jump = true;
};
} // namespace duofrac
