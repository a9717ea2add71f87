#include <duofrac/fields/cut_cell.h>
#include <duofrac/material/junction_law.h>

namespace duofrac
{
template <int dim>
CutCell<dim>::CutCell(const CellFields<dim> &cell) : cell(cell), facets(cell.facets)
{
  for (; n_loose < facets.size() && facets[n_loose].is_loose(); ++n_loose)
    shares_jump &= facets[0].runs_beside(facets[n_loose]);
}

/// g is interpolated, and not v. Each node is then driven by its own share of the energy alone, and
/// a tip does not catch on the cells.
template <int dim>
double CutCell<dim>::loss(const Facet<dim> &facet, const unsigned int q) const
{
  if (facet.is_precut)
    return stiffness_loss(0);
  PerCorner<dim> losses = cell.phase_field_of(facet);
  std::transform(losses.begin(), losses.end(), losses.begin(), stiffness_loss);
  return cell.shape.value(q, losses);
}

template <int dim>
Asperities CutCell<dim>::asperities(const Facet<dim> &facet, const unsigned int q) const
{
  const Rock<dim> &rock = cell.medium.rock;
  const parameters::Contact *contact =
      facet.is_typed() ? &cell.initial_cracks.pieces[facet.piece].contact : nullptr;
  Asperities asperities{0, rock.closure_stress};
  if (contact && contact->hydraulic_aperture)
    asperities = {*contact->hydraulic_aperture, contact->closure_stress.value_or(0)};
  else if (contact && rock.residual_aperture)
    asperities.touching_aperture = *rock.residual_aperture;
  else {
    asperities.touching_aperture = rock.residual_aperture
                                       ? std::min(*rock.residual_aperture, facet.widest[q])
                                       : Asperities::usual_share * facet.widest[q];
    return asperities;
  }
  const Tensor<1, dim> &n = facet.plane.normal;
  const double compression = -(n * cell.elasticity.stress(cell.medium.in_situ_strain[q]) * n) -
                             cell.medium.initial_pore_pressure[q];
  asperities.in_situ_aperture = asperities.closure_stress > 0
                                    ? asperities.aperture_under(compression)
                                    : asperities.touching_aperture;
  return asperities;
}

template <int dim>
double CutCell<dim>::hydraulic_aperture(const Facet<dim> &facet, const unsigned int q) const
{
  return asperities(facet, q).in_situ_aperture;
}

template <int dim>
double CutCell<dim>::resident_aperture(const Facet<dim> &facet, const unsigned int q) const
{
  const double given = hydraulic_aperture(facet, q);
  if (given > 0 || !facet.is_typed())
    return given;
  return Asperities::usual_share * cell.medium.rock.tip_opening_factor() *
         std::sqrt(cell.initial_cracks.pieces[facet.piece].half_length / 2);
}

template <int dim>
CrackFaces<dim> CutCell<dim>::faces(const Facet<dim> &facet, const Tensor<1, dim> &normal,
                                    const unsigned int q) const
{
  return {normal,
          facet.side_gradients[q],
          cell.elasticity.stress(cell.medium.in_situ_strain[q]) * normal +
              cell.at_gauss_point(q, cell.crack_pressure) * normal,
          facet.has_parted && !facet.is_mirrored,
          asperities(facet, q),
          facet.is_precut};
}

template <int dim>
CrackFaces<dim> CutCell<dim>::faces(const Facet<dim> &facet, const unsigned int q) const
{
  return faces(facet, facet.plane.normal, q);
}

template <int dim>
std::optional<Friction> CutCell<dim>::friction(const Facet<dim> &facet) const
{
  const std::optional<double> &of_rock = cell.medium.rock.friction;
  if (facet.is_mirrored)
    return std::nullopt;
  if (!facet.is_natural)
    return of_rock ? std::optional(Friction{*of_rock}) : std::nullopt;
  const parameters::Contact &contact = cell.initial_cracks.pieces[facet.piece].contact;
  if (!contact.friction)
    return std::nullopt;
  return Friction{*contact.friction, facet.has_parted ? 0 : contact.cohesion.value_or(0),
                  std::tan(contact.dilation_angle.value_or(0))};
}

template <int dim>
CrackResponse<dim>
CutCell<dim>::respond(const SymmetricTensor<2, dim> &strain, const CrackFaces<dim> &faces,
                      const std::optional<Friction> &law, const Tensor<1, dim> &rest,
                      const double loss, const Order order) const
{
  return law ? friction_response(cell.elasticity, strain, faces, *law, rest, loss, order)
             : ridge_response(cell.elasticity, strain, faces, loss, order);
}

template <int dim>
CrackResponse<dim> CutCell<dim>::response_alone(const unsigned int k, const unsigned int q,
                                                const Order order) const
{
  const Facet<dim> &facet = facets[k];
  return respond(cell.strain(q), faces(facet, q), friction(facet), facet.rest[q], 1, order);
}

template <int dim>
CrackResponse<dim> CutCell<dim>::response_together(const unsigned int q, const Order order) const
{
  if (!shares_jump) {
    Junction<dim> junction;
    bool have_opened = false;
    for (unsigned int k = 0; k < n_loose; ++k) {
      junction.add(faces(facets[k], q), friction(facets[k]).value_or(Friction{}));
      have_opened |= facets[k].has_parted || !facets[k].is_natural;
    }
    return junction.response(cell.elasticity, cell.strain(q), have_opened);
  }

  // The shared jump has the mean normal, and slides on the faces that bear least.
  Tensor<1, dim> normal;
  std::pair weakest(std::numeric_limits<double>::max(), 0U);
  for (unsigned int k = 0; k < n_loose; ++k) {
    const Tensor<1, dim> &n = facets[k].plane.normal;
    normal += std::copysign(1., n * facets[0].plane.normal) * n;
    const Friction law = friction(facets[k]).value_or(Friction{});
    const double compression = -(n * cell.medium.in_situ_stress() * n);
    weakest = std::min(weakest, {law.cohesion + law.coefficient * std::max(compression, 0.), k});
  }
  CrackFaces<dim> shared = faces(facets[0], normal / normal.norm(), q);
  shared.can_slip = faces(facets[weakest.second], q).can_slip;
  return respond(cell.strain(q), shared, friction(facets[weakest.second]), facets[0].rest[q], 1,
                 order);
}

template <int dim>
std::vector<double> CutCell<dim>::losses_at(const unsigned int q) const
{
  std::vector<double> losses(n_loose);
  for (unsigned int k = 0; k < n_loose; ++k)
    losses[k] = loss(facets[k], q);
  return losses;
}

template <int dim>
CrackResponse<dim> CutCell<dim>::mix(const std::vector<double> &losses, const unsigned int q,
                                     const Order order) const
{
  CrackResponse<dim> response;
  if (shares_jump) {
    std::vector<double> others = losses;
    const auto most = std::max_element(others.begin(), others.end());
    const double by_any = std::exchange(*most, 0);
    const double by_several = *std::max_element(others.begin(), others.end());
    if (by_any > by_several)
      response.add(by_any - by_several, response_alone(most - others.begin(), q, order));
    response.add(by_several, response_together(q, order));
    return response;
  }

  double intact = 1, broken_once = 0;
  for (unsigned int k = 0; k < n_loose; ++k) {
    double by_this_alone = losses[k];
    for (unsigned int other = 0; other < n_loose; ++other)
      by_this_alone *= other == k ? 1 : 1 - losses[other];
    if (by_this_alone > 2 * residual_stiffness)
      response.add(by_this_alone, response_alone(k, q, order));
    broken_once += by_this_alone;
    intact *= 1 - losses[k];
  }
  if (const double several_times = 1 - intact - broken_once; several_times > residual_stiffness)
    response.add(several_times, response_together(q, order));
  return response;
}

template <int dim>
CrackResponse<dim> CutCell<dim>::response(const unsigned int q, const Order order) const
{
  if (n_loose > 1)
    return mix(losses_at(q), q, order);
  const Facet<dim> &facet = facets[0];
  return respond(cell.strain(q), faces(facet, q), friction(facet), facet.rest[q], loss(facet, q),
                 order);
}

template <int dim>
CrackResponse<dim> CutCell<dim>::response_by_loss(const unsigned int k, const unsigned int q) const
{
  std::vector<double> losses = losses_at(q);
  losses[k] = 1;
  CrackResponse<dim> slope = mix(losses, q, Order::first);
  losses[k] = 0;
  slope.add(-1, mix(losses, q, Order::first));
  return slope;
}

template <int dim>
CrackResponse<dim> CutCell<dim>::drive(const unsigned int k, const unsigned int q) const
{
  if (n_loose == 1)
    return response_alone(k, q);
  std::vector<double> losses(n_loose);
  for (unsigned int other = 0; other < n_loose; ++other)
    losses[other] = other != k && facets[other].is_fixed ? 1 : 0;
  const CrackResponse<dim> others = mix(losses, q, Order::second);
  const Facet<dim> &facet = facets[k];
  CrackResponse<dim> drive =
      respond(cell.strain(q) - cell.elasticity.strain(others.stress_relief), faces(facet, q),
              friction(facet), facet.rest[q], 1, Order::first);

  // By the chain rule, what the others give way is lost to the drive.
  const auto opening = symmetric_product(drive.jump, facet.side_gradients[q]);
  drive.stress_relief -= opening * others.softening;
  drive.content -= opening * others.relief_by_pressure();
  return drive;
}

template <int dim>
Tensor<1, dim> CutCell<dim>::total_jump() const
{
  Tensor<1, dim> jump;
  for (unsigned int q = 0; q < n_corners<dim> && !is_junction(); ++q)
    jump += facets[0].areas[q] * response(q).jump;
  return jump;
}

template class CutCell<2>;
template class CutCell<3>;
} // namespace duofrac
