#include <duofrac/base/text.h>
#include <duofrac/parameters/crack_file.h>
#include <duofrac/parameters/survey.h>
#include <duofrac/warnings/unit_warnings.h>

#include <algorithm>

namespace duofrac
{
namespace
{
/// Each suspect range lies well clear of rock, PMMA and gelatine, and of fluids from gas to magma.
class UnitCheck
{
public:
  explicit UnitCheck(const Parameters &p)
      : p(p),
        points(lattice_over(p.domain)),
        young(largest(p.rock.young_modulus)),
        box_size(p.domain.longest_side())
  {
  }

  std::vector<std::string> run()
  {
    const bool is_nondimensional = young > 0 && young <= 1;
    if (is_nondimensional)
      return {};
    check_rock();
    check_stresses();
    check_fluid();
    check_rates();
    check_lengths();
    check_natural_fractures();
    return warnings;
  }

private:
  void check_rock()
  {
    const double softest = box_size < 2 ? 500 : 1e6; // a tank of gelatine, or else rock
    suspect("Rock/Young modulus", young, young < softest, young < 500 ? "GPa" : "MPa");
    const double toughness = largest(p.rock.fracture_toughness.value_or(0.));
    suspect("Rock/Fracture toughness", toughness, is_rock() && toughness < 1e3, "MPa m^0.5");
    const double gc = largest(p.rock.energy_release_rate.value_or(0.));
    suspect("Rock/Critical energy release rate", gc, is_rock() && gc < 0.3, "N/mm or kJ/m^2");
    double permeability = largest(p.rock.permeability);
    for (const Expression &along_axis : p.rock.other_permeabilities)
      permeability = std::max(permeability, largest(along_axis));
    suspect("Rock/Permeability", permeability, permeability > 1e-8, "mD or darcy");
  }

  void check_stresses()
  {
    const double slightest = box_size < 2 ? 300 : 1e4;
    const auto &components = p.in_situ.compressive_stress;
    double greatest = 0;
    for (const Expression &component : components)
      greatest = std::max(greatest, largest(component));

    // Beside stresses in Pa, one in kPa may pass the fixed bound. Shear may be small, or rounding.
    const double least_pressure = std::max(slightest, greatest / 300);
    const auto check = [&](const std::string &entry, const double value, const double least) {
      suspect(entry, value, is_rock() && value < least && value > 1e-12 * greatest,
              "MPa, kPa, bar or psi");
    };
    for (std::size_t k = 0; k < components.size(); ++k)
      check("In-situ state/Compressive stress", largest(components[k]),
            k < p.dimension ? least_pressure : slightest);
    check("In-situ state/Pore pressure", largest(p.in_situ.pore_pressure), least_pressure);
    check("Injection/Pressure", largest_in_time(p.injection.pressure.value_or(0.)), least_pressure);
  }

  void check_fluid()
  {
    const parameters::Fluid &fluid = p.fluid;
    const bool is_magma = fluid.density > 2000;
    suspect("Fluid/Viscosity", fluid.viscosity, fluid.viscosity >= 1 && is_field() && !is_magma,
            "cP");
    suspect("Fluid/Compressibility", fluid.compressibility, fluid.compressibility > 2e-5,
            "1/MPa or 1/GPa");
    suspect("Fluid/Density", fluid.density, fluid.density > 0.5 && fluid.density < 15, "g/cm^3");
  }

  void check_rates()
  {
    // No crack in rock holds a hundredth of its box.
    double room = 0.01;
    for (unsigned int d = 0; d < p.dimension; ++d)
      room *= p.domain.side(d);
    for (const auto &well : p.injection.wells) {
      const double peak = largest_in_time(well.rate);
      const bool overfills = !p.rock.is_porous() && well.rate.integral(0, p.time.end) > room;
      const bool outdoes_pumps = peak >= (p.dimension == 2 ? 0.2 : 1) && p.fluid.density <= 2000;
      suspect(p.injection.rate_entry, peak, (is_rock() && overfills) || outdoes_pumps,
              "litres, barrels or a volume per minute");
    }
  }

  void check_lengths()
  {
    const double h = p.domain.finest_cell_size, l = p.phase_field.length_scale;
    suspect("Phase field/Length scale", l, l > 200 * h, "mm");

    // A laboratory case typed in mm looks like one in the field that gets almost no fluid.
    double peak = 0;
    for (const auto &well : p.injection.wells)
      peak = std::max(peak, largest_in_time(well.rate));
    const double aperture = peak * p.time.end / std::pow(h, p.dimension - 1);
    suspect("Domain/Finest cell size", h,
            is_field() && peak > 0 && peak < 1e-5 && aperture < 1e-3 * h && p.phase_field.evolves &&
                !p.initial_cracks.any_is_natural(),
            "mm, to judge by the small rate of injection");
  }

  /// The reader of a table of cracks doubts its own columns.
  void check_natural_fractures()
  {
    for (const Entry &entry : p.entries)
      for (const std::string &item :
           split(entry.section == "Initial cracks" ? entry.text : "", ';')) {
        const double value = to_number(item).value_or(0);
        if (entry.declaration.name == "Hydraulic aperture")
          suspect(entry.path(), value, value > parameters::widest_usual_aperture, "mm or um");
        if (entry.declaration.name == "Cohesion")
          suspect(entry.path(), value, is_rock() && value < parameters::least_usual_cohesion,
                  "MPa, kPa or psi");
      }
  }

  void suspect(const std::string &entry, const double value, const bool is_odd,
               const std::string &unit)
  {
    if (is_odd && value > 0 && !states_its_units(entry))
      warnings.push_back(entry + ": " + to_text(value, 3) + " looks like a value in " + unit +
                         ". If it is, write the unit after it: a bare number is SI.");
  }

  bool states_its_units(const std::string &path) const
  {
    return std::any_of(p.entries.begin(), p.entries.end(), [&](const Entry &entry) {
      return entry.path() == path && entry.states_its_units;
    });
  }

  bool is_rock() const { return young > 1e8; }
  bool is_field() const { return p.domain.finest_cell_size >= 0.05; }

  /// 0 for a field that cannot be known without the mesh.
  double largest(const Expression &field) const
  {
    double magnitude = 0;
    if (!field.uses_material_id())
      for (const Point<3> &point : points)
        magnitude = std::max(magnitude, std::abs(field(point)));
    return magnitude;
  }

  double largest_in_time(const Expression &history) const
  {
    constexpr unsigned int n_samples = 100;
    double magnitude = 0;
    for (unsigned int i = 1; i <= n_samples; ++i)
      magnitude = std::max(magnitude, std::abs(history.at_time(p.time.end * i / n_samples)));
    return magnitude;
  }

  const Parameters &p;
  std::vector<Point<3>> points;
  double young, box_size;
  std::vector<std::string> warnings;
};
} // namespace

std::vector<std::string> find_unit_warnings(const Parameters &parameters)
{
  return UnitCheck(parameters).run();
}
} // namespace duofrac
