#include <duofrac/material/rock.h>
#include <duofrac/parameters/survey.h>
#include <duofrac/verification/crack_setting.h>

#include <algorithm>
#include <cmath>

namespace duofrac
{
namespace
{
/// Relative to a cell, a unit vector or a stress.
constexpr double input_rounding = 1e-6;

bool has_other_loads(const Parameters &p)
{
  const auto any_given = [](const std::vector<parameters::FaceValues> &components) {
    return std::any_of(components.begin(), components.end(), [](auto &c) { return !c.empty(); });
  };
  return any_given(p.boundaries.displacement) || any_given(p.boundaries.traction) ||
         !p.sources.body_force.empty() || !p.sources.crack.is_zero() ||
         p.fluid_weight<3>().norm() > 0;
}

/// Whether the pores take fluid from the crack or push on the rock.
bool pores_matter(const Parameters &p)
{
  const bool exchanges = p.leak_off.model == parameters::LeakOff::Model::darcy &&
                         p.leak_off.shape_factor > 0 && p.rock.is_permeable();
  return exchanges || p.crack_flow.pressures == parameters::CrackFlow::Pressures::single ||
         !p.rock.biot_coefficient.is_zero();
}

/// Sets the shares, the radius and the room. Returns the obstacle in the geometry, if any.
template <int dim>
std::string place_in_box(const Parameters &p, CrackSetting &setting)
{
  const auto &crack = p.initial_cracks.pieces[0];
  const auto &rollers = p.boundaries.roller;
  const Point<dim> inlet = to_point<dim>(p.injection.locations[0]);
  const double slack = input_rounding * p.domain.finest_cell_size;
  Tensor<1, dim> offset = to_point<dim>(crack.centre) - inlet;
  bool reaches_a_wall = false;
  setting.radius = crack.radius;

  for (parameters::Face face = 0; face < 2 * dim; ++face) {
    const unsigned int axis = face / 2;
    const double inward = parameters::inward(face),
                 distance = p.domain.distance_from(face, inlet[axis]);
    const double cosine = std::abs(crack.normal[axis]);
    const double sine = std::sqrt(std::max(1 - cosine * cosine, 0.));
    const bool is_mirror = distance < slack && std::min(cosine, sine) < input_rounding &&
                           std::count(rollers.begin(), rollers.end(), face) > 0;
    if (!is_mirror) {
      setting.room = std::min(setting.room, distance);
      reaches_a_wall |= distance + inward * offset[axis] < crack.radius * sine + slack;
      continue;
    }
    setting.volume_share /= 2;
    if (cosine < sine)
      setting.area_share /= 2;
    if (cosine < sine && dim == 2) // A segment need not go on behind the mirror.
      setting.radius += inward * std::exchange(offset[axis], 0);
  }
  return first_obstacle(
      {{reaches_a_wall, "the crack touches a face that is no symmetry plane through the inlet"},
       {offset.norm() > slack, "the inlet is not at the crack's centre"}});
}

/// Over the height of a cell, as far as that lies in the domain.
template <int dim>
SymmetricTensor<2, dim> stress_at_inlet(const Parameters &p)
{
  Point<dim> middle = to_point<dim>(p.injection.locations[0]);
  const double reach = p.domain.finest_cell_size / 2;
  const double bottom = std::max(middle[dim - 1] - reach, p.domain.lower_corner.back());
  const double top = std::min(middle[dim - 1] + reach, p.domain.upper_corner.back());
  middle[dim - 1] = (bottom + top) / 2;
  return p.in_situ.stress(middle, 0, upward<dim>(p.domain.mesh_file ? 0 : top - bottom));
}

template <int dim>
void read_setting(const Parameters &p, CrackSetting &setting)
{
  const Point<dim> inlet = to_point<dim>(p.injection.locations[0]);
  const Rock<dim> rock = Rock<dim>::at(inlet, p.rock, p.fluid);
  setting.plane_strain_modulus = rock.elasticity.plane_strain_modulus();
  setting.energy_release_rate = rock.energy_release_rate;

  const Tensor<1, dim> normal = to_point<dim>(p.initial_cracks.pieces[0].normal);
  const Tensor<1, dim> traction = stress_at_inlet<dim>(p) * normal;
  setting.normal_stress = 0 - traction * normal;
  const double shear = (traction + setting.normal_stress * normal).norm();

  const std::string misplacement = place_in_box<dim>(p, setting);
  setting.obstacle = first_obstacle(
      {{!misplacement.empty(), misplacement.c_str()},
       {p.domain.mesh_file && !p.boundaries.roller.empty(), "the imported mesh has rollers"},
       {p.injection.wellbore_storage > 0, "the well stores fluid"},
       {p.rock.bedding.has_value(), "the rock is anisotropic"},
       {p.initial_cracks.pieces[0].contact.hydraulic_aperture.has_value(),
        "the crack conducts while it is shut"},
       {!has_uniform_rock(p), "the rock or the stress varies"},
       {shear > input_rounding * traction.norm(), "the in-situ stress shears the crack"},
       {pores_matter(p), "the pores take part"},
       {has_other_loads(p), "there are loads beside the injection"},
       {!p.phase_field.initial_value.is_constant(), "the phase field is prescribed"}});
}
} // namespace

CrackSetting::CrackSetting(const Parameters &parameters)
{
  if (parameters.dimension == 2)
    read_setting<2>(parameters, *this);
  else
    read_setting<3>(parameters, *this);
}

std::string first_obstacle(const std::initializer_list<std::pair<bool, const char *>> candidates)
{
  for (const auto &[applies, obstacle] : candidates)
    if (applies)
      return obstacle;
  return "";
}
} // namespace duofrac
