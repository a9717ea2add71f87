#pragma once

#include <duofrac/reference/lubrication.h>

#include <vector>

namespace duofrac::reference
{
/// How far a set of unknowns is from satisfying the equations of a Lubrication.
class FlowResidual
{
public:
  FlowResidual(const Lubrication &lubrication, const Unknowns &unknowns,
               const DiscreteCrack *neighbor = nullptr);

  /// Writes the derivatives with respect to the unknown of an inner node.
  void differentiate(unsigned int j, double *column) const;

  /// Writes the difference quotients toward a crack whose tip or lag is larger by `increment`.
  void compare(const FlowResidual &other, double increment, double *column) const;

  DiscreteCrack crack;
  std::vector<double> values;

private:
  void compute_flux(const CarterLeakOff &leak_off);
  void compute_resistance();
  double node_velocity(unsigned int node) const;
  double breadth(const unsigned int node) const { return shape.breadth(crack.position[node]); }
  double change_of_drop(unsigned int i, double widening, double flux_change) const;
  double front_margin() const;

  const Lubrication &equations;
  const CrackShape &shape;
  std::vector<double> flux;
  std::vector<double> resistance;  ///< Drop in pressure per unit of flux
  std::vector<double> growth_rate; ///< d log(size) / dt
  double total_volume = 0;
};
} // namespace duofrac::reference
