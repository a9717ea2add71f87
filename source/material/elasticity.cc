#include <duofrac/base/errors.h>
#include <duofrac/base/text.h>
#include <duofrac/material/elasticity.h>

namespace duofrac
{
template <int dim>
Elasticity<dim> Elasticity<dim>::bedded(const double young, const double poisson,
                                        const double young_across, const double poisson_across,
                                        const std::optional<double> shear_across,
                                        const Tensor<1, dim> &normal)
{
  const double limit = std::sqrt((1 - poisson) * young_across / (2 * young));
  if (!(std::abs(poisson_across) < limit))
    throw InputError("Rock/Poisson ratio across bedding: is " + to_text(poisson_across) +
                     ", so the moduli are not positive definite. Its size must be below "
                     "sqrt((1 - nu) E' / (2 E)) = " +
                     to_text(limit, 3) + ". Lower it, or raise Young modulus across bedding.");

  // Voigt's stiffnesses, with the normal as the third axis.
  const double divisor = 1 - poisson - 2 * poisson_across * poisson_across * young / young_across;
  const double c66 = young / (2 * (1 + poisson)), c11 = young / (2 * divisor) + c66;
  const double c13 = young * poisson_across / divisor, c33 = young_across * (1 - poisson) / divisor;
  const double c44 =
      shear_across.value_or(1 / (1 / young + (1 + 2 * poisson_across) / young_across));

  Elasticity elasticity{c11 - 2 * c66, c66};
  Bedding &bedding = elasticity.bedding.emplace();
  bedding.normal = normal / normal.norm();
  bedding.coupling = c13 - elasticity.lambda;
  bedding.shear = c44 - c66;
  bedding.axial = c33 - c11 - 2 * bedding.coupling - 4 * bedding.shear;
  bedding.bulk_modulus = 1 / (2 * (1 - poisson) / young + (1 - 4 * poisson_across) / young_across);
  bedding.swelling = elasticity.strain(identity<dim>());

  const double mean = std::sqrt(c11 * c33);
  const double modulus = 2 * (mean + c13) * std::sqrt(c44 * (mean - c13) / (mean + c13 + 2 * c44));
  bedding.modulus_across = modulus / std::sqrt(c11);
  bedding.modulus_along = modulus / std::sqrt(c33);
  return elasticity;
}

template <int dim>
Elasticity<dim> Elasticity<dim>::softened(const double loss) const
{
  Elasticity softer = *this;
  softer.lambda -= loss;
  if (softer.bedding && loss > 0) {
    softer.bedding->bulk_modulus -= loss;
    softer.bedding->swelling = softer.strain(identity<dim>());
  }
  return softer;
}

template <int dim>
SymmetricTensor<2, dim>
Elasticity<dim>::stress_of_bedding(const SymmetricTensor<2, dim> &strain) const
{
  const Tensor<1, dim> &a = bedding->normal, image = strain * a;
  const double across = a * image;
  return bedding->coupling * across * identity<dim>() +
         symmetric_product<dim>(a,
                                (bedding->coupling * trace(strain) + bedding->axial * across) * a +
                                    4 * bedding->shear * image);
}

template <int dim>
SymmetricTensor<4, dim> Elasticity<dim>::tangent_of_bedding() const
{
  SymmetricTensor<4, dim> tangent;
  for (unsigned int i = 0; i < dim; ++i)
    for (unsigned int j = 0; j < dim; ++j) {
      const auto unit =
          symmetric_product<dim>(Point<dim>::unit_vector(i), Point<dim>::unit_vector(j));
      tangent += outer_product(stress_of_bedding(unit), unit);
    }
  return tangent;
}

template struct Elasticity<2>;
template struct Elasticity<3>;
} // namespace duofrac
