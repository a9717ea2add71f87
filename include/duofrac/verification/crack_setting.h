#pragma once

#include <duofrac/parameters/parameters.h>

#include <initializer_list>
#include <limits>
#include <string>
#include <utility>

namespace duofrac
{
/// The one crack of a case, seen from its one inlet. A roller through the inlet is a mirror, so the
/// box may hold only a part of the crack.
struct CrackSetting
{
  explicit CrackSetting(const Parameters &parameters);

  /// The box's share of the crack's length or area.
  double area_share = 1;

  /// Its share of volumes and rates, which a mirror in the crack's own plane halves too.
  double volume_share = 1;

  /// Half the length, or the radius, of the whole initial crack.
  double radius = 0;

  /// From the inlet to the nearest face that is no mirror.
  double room = std::numeric_limits<double>::infinity();

  /// At the inlet. The stress acts across the crack, compression positive.
  double plane_strain_modulus = 0, energy_release_rate = 0, normal_stress = 0;

  /// What keeps this from being a symmetric crack in uniform, impermeable rock, or nothing.
  std::string obstacle;
};

/// The first reason whose condition holds, or nothing.
std::string first_obstacle(std::initializer_list<std::pair<bool, const char *>> candidates);
} // namespace duofrac
