#include <duofrac/material/friction_law.h>

#include <boost/math/tools/toms748_solve.hpp>

namespace duofrac
{
namespace
{
/// Finds the jump j for which Coulomb's law allows the traction `force` - `stiffness` j.
template <int dim>
class ReturnMapping
{
public:
  ReturnMapping(const Tensor<2, dim> &stiffness, const Tensor<1, dim> &force,
                const CrackFaces<dim> &faces, const Friction &friction,
                const Tensor<1, dim> &old_rest)
      : stiffness(stiffness),
        force(force),
        n(faces.normal),
        old_rest(old_rest),
        friction(friction),
        faces(faces),
        normal_stiffness(n * stiffness * n),
        rounding(1e-14 * (force.norm() + normal_stiffness * old_rest.norm()))
  {
    if (!try_to_open())
      stick_or_slide();
  }

  /// The derivative of the jump by the force. Each condition on the traction or on the jump gives
  /// some rows of `on_traction` d(traction) = `on_jump` d(jump).
  Tensor<2, dim> compliance() const
  {
    const Tensor<2, dim> across = outer_product(n, n);
    const Tensor<2, dim> along = Tensor<2, dim>(identity<dim>()) - across;
    const Tensor<1, dim> slip = along * jump;
    const bool dilates = friction.dilatancy * slip.norm() > std::abs(old_rest * n);
    Tensor<2, dim> on_traction = openness * across;
    Tensor<2, dim> on_jump =
        (1 - openness) *
        (dilates ? outer_product(n, n - friction.dilatancy / slip.norm() * slip) : across);

    if (is_open && friction.cohesion == 0)
      on_traction += along;
    else if (distance == 0)
      on_jump += along;
    else {
      // The shear turns with the direction of the sliding.
      const Tensor<2, dim> sideways = along - outer_product(direction, direction);
      const double held = strength / (strength + normal_stiffness * distance);
      on_traction +=
          outer_product(direction, direction + friction.coefficient * n) + (1 - held) * sideways;
      on_jump += held * sideways;
    }
    return invert(on_traction * stiffness + normal_stiffness * on_jump) * on_traction;
  }

  Tensor<1, dim> jump;
  bool is_open = false;
  double openness = 1;

private:
  bool try_to_open()
  {
    jump = invert(stiffness) * force;
    return is_open = friction.cohesion == 0 &&
                     jump * n >= std::max(friction.rest_after(old_rest, jump, n) * n, 0.) +
                                     faces.asperities.rise();
  }

  /// Sets the jump for so much sliding in the present direction. Returns by how much the shear
  /// along that direction then exceeds the strength.
  double slide(const double trial_distance)
  {
    distance = trial_distance;
    const Tensor<1, dim> rest = friction.rest_after(old_rest, old_rest + distance * direction, n);
    const double lift = (force - stiffness * rest) * n / normal_stiffness;
    const Asperities::Gap gap = faces.asperities.gap(lift, faces.density() / normal_stiffness);
    openness = gap.slope;
    is_open = openness == 1;
    jump = rest + gap.opening * n;
    const Tensor<1, dim> traction = force - stiffness * jump;
    shear = perpendicular_part(traction, n);
    strength = friction.cohesion + friction.coefficient * std::max(-(traction * n), 0.);
    const double excess = shear * direction - strength;
    return std::abs(excess) > rounding ? excess : 0;
  }

  void slide_until_held()
  {
    const double at_rest = slide(0);
    if (!(at_rest > 0 && std::isfinite(at_rest)))
      return;
    double far = at_rest / (direction * stiffness * direction), at_far = slide(far);
    while (at_far > 0)
      at_far = slide(far *= 2);
    std::uintmax_t most_iterations = 100;
    if (at_far < 0)
      slide(boost::math::tools::toms748_solve(
                [&](const double x) { return slide(x); }, 0., far, at_rest, at_far,
                boost::math::tools::eps_tolerance<double>(), most_iterations)
                .second);
  }

  void stick_or_slide()
  {
    slide(0);
    // Faces that slid in the last step rest on the limit, up to rounding.
    if (shear.norm() <= strength + 100 * rounding)
      return;
    direction = shear / shear.norm();
    slide_until_held();

    // Newton's method turns the direction until the shear lies along it.
    for (unsigned int turn = 0; turn < 30 && dim == 3 && distance > 0; ++turn) {
      const Tensor<1, dim> sideways = perpendicular_part(shear, direction);
      if (sideways.norm() <= 100 * rounding)
        return;
      direction = distance * direction +
                  perpendicular_part(perpendicular_part(compliance() * sideways, n), direction);
      direction /= direction.norm();
      slide_until_held();
    }
  }

  const Tensor<2, dim> stiffness;
  const Tensor<1, dim> force, n, old_rest;
  const Friction friction;
  const CrackFaces<dim> &faces;
  const double normal_stiffness, rounding;

  Tensor<1, dim> direction, shear;
  double distance = 0, strength = 0;
};
} // namespace

template <int dim>
CrackResponse<dim> friction_response(const Elasticity<dim> &elasticity,
                                     const SymmetricTensor<2, dim> &strain,
                                     const CrackFaces<dim> &faces, const Friction &friction,
                                     const Tensor<1, dim> &old_rest, const double loss,
                                     const typename CrackResponse<dim>::Order order)
{
  CrackResponse<dim> response;
  const double density = faces.density();

  // Of a unit jump along each axis.
  Tensor<2, dim> stiffness;
  std::array<SymmetricTensor<2, dim>, dim> stresses;
  for (unsigned int d = 0; d < dim; ++d) {
    stresses[d] =
        elasticity.stress(symmetric_product<dim>(Point<dim>::unit_vector(d), faces.side_gradient));
    stiffness[d] = stresses[d] * faces.side_gradient;
  }
  const auto stress_of = [&](const Tensor<1, dim> &jump) {
    SymmetricTensor<2, dim> stress;
    for (unsigned int d = 0; d < dim; ++d)
      stress += jump[d] * stresses[d];
    return stress;
  };

  const Tensor<1, dim> &n = faces.normal;
  const ReturnMapping<dim> contact(
      stiffness, faces.force(elasticity.stress(strain)), faces,
      {friction.coefficient, density * friction.cohesion, friction.dilatancy}, old_rest);
  response.is_open = contact.is_open;
  response.openness = contact.openness;
  response.driving_energy = contact.jump * stiffness * contact.jump / 2;
  response.jump = loss * contact.jump;
  response.stress_relief = stress_of(response.jump);
  // Faces that do not dilate have no gap when shut, not even one of rounding.
  const bool has_gap = contact.openness > 0 || friction.dilatancy > 0;
  if (has_gap)
    response.content = density * std::max(response.jump * n, -faces.asperities.in_situ_aperture);
  if (order == CrackResponse<dim>::Order::first)
    return response;

  const Tensor<2, dim> compliance = loss * contact.compliance();
  for (unsigned int d = 0; d < dim; ++d)
    response.softening += outer_product(stresses[d], stress_of(compliance[d]));
  const Tensor<1, dim> jump_by_pressure = compliance * (density * n + faces.risers());
  if (has_gap) {
    response.biot_tensor = density * stress_of(n * compliance);
    response.storativity = density * (n * jump_by_pressure);
  }
  response.unclamping = stress_of(jump_by_pressure) - response.biot_tensor;
  return response;
}

template CrackResponse<2> friction_response(const Elasticity<2> &, const SymmetricTensor<2, 2> &,
                                            const CrackFaces<2> &, const Friction &,
                                            const Tensor<1, 2> &, double, CrackResponse<2>::Order);
template CrackResponse<3> friction_response(const Elasticity<3> &, const SymmetricTensor<2, 3> &,
                                            const CrackFaces<3> &, const Friction &,
                                            const Tensor<1, 3> &, double, CrackResponse<3>::Order);
} // namespace duofrac
