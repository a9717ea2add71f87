#include <duofrac/forecast/site.h>
#include <duofrac/material/rock.h>
#include <duofrac/parameters/survey.h>

#include <algorithm>

namespace duofrac::forecast
{
namespace
{
/// A mesh file's rollers go by ids, so any flat side through the point is taken for one.
std::vector<parameters::Face> mirrors_through(const parameters::Coordinates &point,
                                              const Parameters &p)
{
  const auto &rollers = p.boundaries.roller;
  std::vector<parameters::Face> mirrors;
  for (parameters::Face face = 0; face < 2 * p.dimension; ++face)
    if (p.domain.distance_from(face, point[face / 2]) < p.domain.finest_cell_size / 2 &&
        (p.domain.mesh_file ? !rollers.empty()
                            : std::count(rollers.begin(), rollers.end(), face) > 0))
      mirrors.push_back(face);
  return mirrors;
}
} // namespace

Site::Site(const Parameters &parameters, const parameters::InitialCracks::Piece &crack,
           const parameters::Coordinates &origin)
    : parameters(parameters),
      origin(origin),
      normal(crack.normal),
      mirrors(mirrors_through(origin, parameters)),
      material_id(material_near(origin, parameters.domain))
{
  const Tensor<1, 3> n = to_point<3>(normal);
  const Tensor<1, 3> level = cross_product_3d(Tensor<1, 3>({0., 0., 1.}), n);
  const Tensor<1, 3> horizontal = level.norm() > 1e-6 ? level / level.norm() : tangents_of(n)[0];
  dip = parameters.dimension == 2 ? horizontal : cross_product_3d(n, horizontal);
  if (parameters.dimension == 3)
    strike = horizontal;

  const double centre = (to_point<3>(crack.centre) - to_point<3>(origin)) * dip;
  ends = {{crack.radius - centre, crack.radius + centre}};
  for (const parameters::Face face : mirrors)
    if (const double inward = parameters::inward(face) * dip[face / 2]; std::abs(inward) > 0.99)
      ends.fill(ends[inward > 0 ? 1 : 0]);
}

parameters::Coordinates Site::mirrored_into_domain(const Tensor<1, 3> &offset) const
{
  parameters::Coordinates point = origin;
  for (unsigned int d = 0; d < point.size(); ++d)
    point[d] += offset[d];
  for (const parameters::Face face : mirrors)
    point[face / 2] = origin[face / 2] + parameters::inward(face) * std::abs(offset[face / 2]);
  return point;
}

bool Site::holds(const Tensor<1, 3> &offset) const
{
  return parameters.domain.contains(mirrored_into_domain(offset));
}

Site::Layer Site::layer_at(const double distance) const
{
  parameters::Coordinates point = mirrored_into_domain(distance * dip);
  const parameters::Domain &domain = parameters.domain;
  for (unsigned int d = 0; d < point.size(); ++d)
    point[d] = std::clamp(point[d], domain.lower_corner[d], domain.upper_corner[d]);
  return point.size() == 2 ? layer_around(to_point<2>(point)) : layer_around(to_point<3>(point));
}

template <int dim>
Site::Layer Site::layer_around(const Point<dim> &x) const
{
  const Parameters &p = parameters;
  const Tensor<1, dim> span = upward<dim>(p.domain.finest_cell_size / 2);
  const Rock<dim> rock = Rock<dim>::at(x, p.rock, p.fluid, material_id, span);
  const Tensor<1, dim> n = to_point<dim>(normal);
  const double stress = -(n * p.in_situ.stress(x, material_id, span) * n);
  const double modulus = rock.elasticity.plane_strain_modulus();

  double loss = p.leak_off.carter_coefficient(x, 0, material_id);
  if (p.leak_off.model == parameters::LeakOff::Model::darcy && p.leak_off.shape_factor > 0) {
    // Diffusion into a half-space from a wall at the pressure that just opens the crack.
    const double storage = rock.storativity + rock.uniaxial_compliance();
    loss = std::max(stress - p.in_situ.pore_pressure(x), 0.) *
           std::sqrt(n * rock.mobility * n * storage / dealii::numbers::PI);
    if (const double cake = p.leak_off.cake_coefficient(x, 0, material_id); cake > 0)
      loss = 2 * loss * cake / (cake + std::hypot(cake, 2 * loss));
  }
  return {stress, modulus, std::sqrt(modulus * rock.energy_release_rate), loss};
}
} // namespace duofrac::forecast
