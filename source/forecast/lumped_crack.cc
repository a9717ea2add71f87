#include <duofrac/forecast/lumped_crack.h>

namespace duofrac::forecast
{
using dealii::numbers::PI;

LumpedCrack::LumpedCrack(const Parameters &parameters,
                         const parameters::InitialCracks::Piece &crack,
                         const parameters::Coordinates &inlet)
    : parameters(parameters),
      site(parameters, crack, inlet),
      ends(site.ends),
      along_strike(parameters.dimension == 3 ? crack.radius : 0)
{
}

double LumpedCrack::by_shape(const double of_penny, const double of_blade) const
{
  return of_blade + (of_penny - of_blade) * half_height() / half_length();
}

double LumpedCrack::area() const
{
  return half_height() * (parameters.dimension == 2 ? 2 : by_shape(PI, 4) * along_strike);
}

/// The suction at a viscous tip is of the order of the net pressure.
bool LumpedCrack::has_lag() const
{
  const double net_pressure = section.modulus * stored / (PI * area() * half_height());
  return last_viscous_share > 0.5 &&
         section.stress - parameters.fluid.vapor_pressure < net_pressure;
}

/// At the position b cos(angle) of a slit, a load adds to K_I with the weight 1 +- cos(angle), and
/// to the volume with the weight 2 sin^2(angle).
void LumpedCrack::survey_section()
{
  constexpr unsigned int n_points = 64;
  const double b = half_height();
  section = {};
  section.end_toughness = {{site.layer_at(-ends[0]).toughness, site.layer_at(ends[1]).toughness}};
  for (unsigned int i = 0; i < n_points; ++i) {
    const double cosine = std::cos(PI * (i + 0.5) / n_points), weight = 2 * (1 - cosine * cosine);
    const Site::Layer layer = site.layer_at(ends[1] - b + b * cosine);
    section.stress += weight * layer.stress / n_points;
    section.modulus += weight * layer.plane_strain_modulus / n_points;
    section.toughness += weight * layer.toughness / n_points;
    section.carter_coefficient += weight * layer.carter_coefficient / n_points;
    const double intensity = layer.stress * std::sqrt(PI * b) / n_points;
    section.end_toughness[0] += intensity * (1 - cosine - weight);
    section.end_toughness[1] += intensity * (1 + cosine - weight);
  }
}

void LumpedCrack::add_strip(const double area, const double start, const double end)
{
  // What opens evenly over a step loses as much as if all had opened at this time.
  const double time = end - 4. / 9 * (end - start);
  strips.push_back({time, 4 * section.carter_coefficient * area});
  stored = std::max(stored - strips.back().loss_coefficient * std::sqrt(end - time), 0.);
}

void LumpedCrack::pump(const double volume, const double start, const double end)
{
  const double whole = volume / share();
  injected += std::max(whole, 0.);
  double lost = 0;
  for (const auto &[time, loss_coefficient] : strips)
    lost += loss_coefficient * (std::sqrt(end - time) - std::sqrt(start - time));
  stored = std::max(stored + whole - lost, 0.);
  if (stored == 0)
    return;
  if (strips.empty()) {
    survey_section();
    add_strip(area(), start, end);
  }

  const double first_area = area(), inflow = std::max(whole, 0.) / (end - start);
  const auto demand = [&] {
    const double growth = std::log(area() / first_area) + stride;
    return stored * growth / (end - time_of_growth) + lost / (end - start);
  };
  for (double before = first_area; stored > 0 && advance(inflow, demand()); before = area())
    add_strip(area() - before, start, end);
  if (area() > first_area)
    time_of_growth = end;
}

bool LumpedCrack::advance(const double inflow, const double demand)
{
  const bool is_2d = parameters.dimension == 2;
  const double n = parameters.fluid.flow_index, a = half_length(), b = half_height();
  const double slot_consistency = 2 * std::pow(4 + 2 / n, n) * parameters.fluid.consistency;

  // The constants are those of the solutions with toughness alone, and with viscosity alone. After
  // a shut-in, only what growth and leak-off demand moves the fluid.
  const double opening = stored / area(), rate = std::max(inflow, demand) / stored;
  const double viscous = std::pow((is_2d ? 1.32 : by_shape(0.937, 1.32)) / opening, n + 2) *
                         slot_consistency * std::pow(rate * a, n) * a * b / section.modulus;
  const double intensity = section.modulus * opening / std::sqrt(b);
  const auto overcomes = [&](const double resistance) {
    return std::pow(std::max(resistance, 0.) / intensity, n + 2) + viscous < 1;
  };

  const double step = stride * b;
  bool grows_in_height = false;
  for (const unsigned int k : {0, 1}) {
    const double resistance = section.end_toughness[k] / std::sqrt(PI);
    // In 3D the fluid has no farther to go in height than in length.
    const bool is_ready = is_2d ? overcomes(PI * resistance)
                                : intensity > by_shape(16 / (3 * PI), PI) * resistance &&
                                      ends[k] + step < along_strike;
    if (is_ready && site.holds((k == 0 ? -1 : 1) * (ends[k] + step) * site.dip)) {
      ends[k] += step;
      grows_in_height = true;
    }
  }
  if (grows_in_height)
    survey_section();

  const bool grows_in_length = !is_2d && !grows_in_height &&
                               overcomes(by_shape(1.504, 2.507) * section.toughness) &&
                               site.holds((1 + stride) * along_strike * site.strike);
  if (grows_in_length)
    along_strike *= 1 + stride;
  if (inflow > 0 && (is_2d ? grows_in_height : grows_in_length))
    last_viscous_share = viscous;
  return grows_in_height || grows_in_length;
}
} // namespace duofrac::forecast
