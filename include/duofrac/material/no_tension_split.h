#pragma once

#include <duofrac/material/elasticity.h>

namespace duofrac
{
/// The no-tension split of Freddi and Royer-Carfagni: e+ is the positive semi-definite strain that
/// lies nearest to e in the energy norm. It is the part that open microcracks can take up, so the
/// rest, e - e+, carries no tension.
template <int dim>
class NoTensionSplit
{
public:
  NoTensionSplit(const SymmetricTensor<2, dim> &strain, const Elasticity<dim> &elasticity)
      : elasticity(elasticity), axes(principal_axes(strain))
  {
    // With k axes open and free of stress, each takes a_i = e_i + c_k (sum of the shut e_j).
    double shut_strain = 0;
    while (n_open > 0 && axes[n_open - 1].first + poisson_factor() * shut_strain < 0)
      shut_strain += axes[--n_open].first;
    for (unsigned int i = 0; i < n_open; ++i) {
      opening[i] = axes[i].first + poisson_factor() * shut_strain;
      dilation += opening[i];
    }
  }

  bool is_open() const { return n_open > 0; }

  /// tr e+
  double positive_trace() const { return dilation; }

  /// psi+
  double energy() const
  {
    double energy = elasticity.lambda * dilation * dilation / 2;
    for (unsigned int i = 0; i < n_open; ++i)
      energy += elasticity.mu * opening[i] * opening[i];
    return energy;
  }

  /// sigma+ = C : e+
  SymmetricTensor<2, dim> stress() const
  {
    SymmetricTensor<2, dim> stress = elasticity.lambda * dilation * identity<dim>();
    for (unsigned int i = 0; i < n_open; ++i)
      stress += 2 * elasticity.mu * opening[i] * dyad(i, i);
    return stress;
  }

  /// d(tr e+) / de
  SymmetricTensor<2, dim> positive_trace_gradient() const
  {
    SymmetricTensor<2, dim> gradient;
    for (unsigned int i = 0; i < dim && is_open(); ++i)
      gradient += (i < n_open ? 1 : n_open * poisson_factor()) * dyad(i, i);
    return gradient;
  }

  /// d(sigma+) / de
  SymmetricTensor<4, dim> tangent() const
  {
    if (n_open == dim)
      return elasticity.tangent();

    SymmetricTensor<2, dim> shut_axes;
    for (unsigned int j = n_open; j < dim; ++j)
      shut_axes += dyad(j, j);
    auto tangent = outer_product(elasticity.lambda * identity<dim>(), positive_trace_gradient());
    for (unsigned int i = 0; i < n_open; ++i) {
      tangent +=
          outer_product(2 * elasticity.mu * dyad(i, i), dyad(i, i) + poisson_factor() * shut_axes);
      // The axes turn with the strain.
      for (unsigned int j = i + 1; j < dim; ++j) {
        const double gap = axes[i].first - axes[j].first;
        const double ratio = j < n_open || gap <= opening[i] ? 1 : opening[i] / gap;
        tangent += outer_product(4 * elasticity.mu * ratio * dyad(i, j), dyad(i, j));
      }
    }
    return tangent;
  }

private:
  /// c_k: nu for two open axes, nu / (1 - nu) for one.
  double poisson_factor() const
  {
    return elasticity.lambda / (n_open * elasticity.lambda + 2 * elasticity.mu);
  }

  SymmetricTensor<2, dim> dyad(const unsigned int i, const unsigned int j) const
  {
    return symmetric_product(axes[i].second, axes[j].second);
  }

  Elasticity<dim> elasticity;
  PrincipalAxes<dim> axes;
  unsigned int n_open = dim;
  std::array<double, dim> opening{}; ///< the principal values of e+
  double dilation = 0;
};
} // namespace duofrac
