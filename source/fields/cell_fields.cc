#include <duofrac/fields/cell_fields.h>

namespace duofrac
{
template <int dim>
std::optional<Friction> CellFields<dim>::friction(const Facet<dim> &of) const
{
  if (of.is_mirrored)
    return std::nullopt;
  if (!of.is_natural)
    return medium.rock.friction ? std::optional(Friction{*medium.rock.friction}) : std::nullopt;
  const parameters::Contact &contact = initial_cracks[of.crack].contact;
  if (!contact.friction)
    return std::nullopt;
  return Friction{*contact.friction, of.has_parted ? 0 : contact.cohesion.value_or(0),
                  std::tan(contact.dilation_angle.value_or(0))};
}

template <int dim>
CrackResponse<dim> CellFields<dim>::response_of(const Facet<dim> &of, const unsigned int q,
                                                const double loss, const Order order) const
{
  const Elasticity<dim> &elasticity = medium.rock.elasticity;
  if (const std::optional<Friction> law = friction(of))
    return friction_response(elasticity, strain(q), faces(of, q), *law, of.rest[q], loss, order);
  return ridge_response(elasticity, strain(q), faces(of, q), loss, order);
}

/// A crack that grows across a natural fracture has to break the rock there too. As far as it has
/// not, the natural fracture acts alone, and the stress that it leaves drives the damage.
template <int dim>
CrackResponse<dim> CellFields<dim>::response_of_junction(const unsigned int q, const double broken,
                                                         const Order order) const
{
  const Elasticity<dim> &elasticity = medium.rock.elasticity;
  const CrackFaces<dim> first = faces(facets[0], q), second = faces(facets[1], q);
  const double net_pressure = std::max(first.load * first.normal, second.load * second.normal);
  CrackResponse<dim> response = junction_response(elasticity, strain(q), net_pressure, broken);
  if (facets[1].is_natural)
    response.driving_energy = 0;
  else if (facets[0].is_natural) {
    const CrackResponse<dim> alone = response_of(facets[0], q, 1, order);
    response.add(stiffness_loss(0) - broken, alone);
    response.driving_energy =
        ridge_response(elasticity, strain(q) - symmetric_product(alone.jump, first.side_gradient),
                       second, 1, Order::first)
            .driving_energy;
  }
  return response;
}

template <int dim>
CrackResponse<dim> CellFields<dim>::response(const unsigned int q, const Order order) const
{
  if (!opens_on_ridge) {
    const Elasticity<dim> &elasticity = medium.rock.elasticity;
    const auto face_strain = strain(q) + medium.in_situ_strain[q] +
                             at_gauss_point(q, crack_pressure) * elasticity.swelling();
    return band_response(elasticity, face_strain, loss(q), order);
  }
  if (facets.empty())
    return {};
  if (is_junction())
    return response_of_junction(
        q, stiffness_loss(facets[1].is_natural ? 0 : shape.value(q, phase_field)), order);
  CrackResponse<dim> response = response_of(facets[0], q, loss(q), order);
  if (facets[0].is_natural)
    response.driving_energy = 0;
  return response;
}

template struct CellFields<2>;
template struct CellFields<3>;
} // namespace duofrac
