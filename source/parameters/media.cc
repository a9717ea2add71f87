#include <duofrac/parameters/friction_coefficient.h>
#include <duofrac/parameters/media.h>
#include <duofrac/parameters/parsers.h>

namespace duofrac::parameters
{
namespace
{
std::optional<Rock::Bedding> read_bedding(Reader &reader, const unsigned int dim)
{
  const auto field = [](const Range range) { return as::optional(as::expression("xyz", range)); };
  Rock::Bedding bedding;
  bedding.young_modulus =
      reader.get({"Young modulus across bedding", "", "Pa",
                  "This or either of the next two entries makes the rock transversely isotropic. "
                  "Young modulus and Poisson ratio are then those within the bedding."},
                 field(range::positive));
  bedding.poisson_ratio = reader.get(
      {"Poisson ratio across bedding", "", "",
       "How far the bedding spreads for a unit of shortening across it. Poisson ratio by default."},
      field(range::any));
  bedding.shear_modulus =
      reader.get({"Shear modulus across bedding", "", "Pa",
                  "Against sliding along the bedding. By default Saint-Venant's estimate, "
                  "1 / G' = 1 / E + (1 + 2 nu') / E'."},
                 field(range::positive));
  const auto normal = reader.get(
      {"Bedding normal", "", "", "The axis of that rock's symmetry. The last axis by default."},
      as::optional(as::numbers(dim)));
  const bool has_moduli = bedding.young_modulus || bedding.poisson_ratio || bedding.shear_modulus;
  reader.require(!normal || has_moduli, "Rock/Bedding normal",
                 "has no effect alone. Set Rock/Young modulus across bedding");
  reader.require(!normal || to_point<3>(*normal).norm() > 0, "Rock/Bedding normal",
                 "is zero. Give a direction");
  bedding.normal.resize(dim);
  bedding.normal.back() = 1;
  bedding.normal = normal.value_or(bedding.normal);
  return has_moduli ? std::optional(bedding) : std::nullopt;
}
} // namespace

Rock::Rock(Reader &reader, const unsigned int dim)
{
  reader.enter("Rock");
  const auto field = [](const Range range) { return as::expression("xyz", range); };
  young_modulus = reader.get({"Young modulus", "", "Pa",
                              "Drained. Required. This and every other rock property may be an "
                              "expression in x, y, z and a mesh file's material id, or a table. It "
                              "is a mean over the height of each cell."},
                             field(range::positive));
  poisson_ratio =
      reader.get({"Poisson ratio", "", "", "Drained. Required."},
                 field({[](double nu) { return nu > -1 && nu < 0.5; }, "above -1 and below 0.5"}));
  bedding = read_bedding(reader, dim);
  energy_release_rate =
      reader.get({"Critical energy release rate", "", "J/m^2",
                  "The rock's own Gc; the program compensates for the mesh. Required, unless "
                  "Fracture toughness is given."},
                 as::optional(field(range::positive)));
  fracture_toughness = reader.get({"Fracture toughness", "", "Pa m^0.5", "K_Ic, in place of Gc."},
                                  as::optional(field(range::positive)));
  reader.require(energy_release_rate.has_value() != fracture_toughness.has_value(),
                 "Rock/Critical energy release rate",
                 "give either this entry or Rock/Fracture toughness");

  reader.require(!bedding || !fracture_toughness, "Rock/Fracture toughness",
                 "would differ with the direction in bedded rock. Give Critical energy release "
                 "rate, which is K_Ic^2 / E' for the crack that was tested");
  tensile_strength = reader.get(
      {"Tensile strength", "", "Pa",
       "The effective tension at which a new crack starts. By default 6.88 K_Ic / m^0.5, or "
       "sqrt(3 E' Gc / (8 l)) if that is more."},
      as::optional(field(range::positive)));
  friction = reader.get(
      {"Friction coefficient", "", "",
       "That of the cracks that grow during the run. Without one, they have no "
       "friction once they have opened."},
      as::optional<Expression>([&](const std::string &text, const Context &context) {
        return field(range::friction)(coefficient_of_friction_angle(text, context), context);
      }));
  residual_aperture = reader.get(
      {"Residual aperture", "", "m",
       "The hydraulic aperture of a crack whose faces touch. A grown crack keeps no more "
       "than it has opened, and by default a tenth of that. 0 makes the faces smooth."},
      as::optional(field(range::non_negative)));
  closure_stress =
      reader.get({"Closure stress", "10e6", "Pa",
                  "The effective stress that takes away nine tenths of that aperture."},
                 field(range::positive));
  biot_coefficient =
      reader.get({"Biot coefficient", "0", "",
                  "Of the intact rock. At or below the porosity, the grains store no fluid."},
                 field(range::fraction));
  porosity = reader.get({"Porosity", "0", "", "Of the intact rock."}, field(range::fraction));
  const std::vector<Expression> along_axes =
      reader.get({"Permeability", "0", "m^2",
                  "Of the intact rock: one value, or one for each axis, as \"xx; yy[; zz]\"."},
                 as::list(field(range::non_negative)));
  reader.require(along_axes.size() == 1 || along_axes.size() == dim, "Rock/Permeability",
                 dim == 2 ? R"(must be one value or "xx; yy")"
                          : R"(must be one value or "xx; yy; zz")");
  if (!along_axes.empty()) {
    permeability = along_axes.front();
    other_permeabilities.assign(along_axes.begin() + 1, along_axes.end());
  }
}

Fluid::Fluid(Reader &reader)
{
  reader.enter("Fluid");
  viscosity =
      reader.get({"Viscosity", "1e-3", "Pa s", "Dynamic viscosity."}, as::number(range::positive));
  flow_index =
      reader.get({"Flow index", "1", "",
                  "n of a power-law fluid in the crack, whose shear stress is K times the shear "
                  "rate to the power n. The pores see Viscosity, as that of the filtrate."},
                 as::number({[](double n) { return n >= 0.2 && n <= 2; }, "from 0.2 to 2"}));
  const auto given_consistency =
      reader.get({"Consistency index", "", "Pa s^n", "K of that fluid; Viscosity by default."},
                 as::optional(as::number(range::positive)));
  consistency = given_consistency.value_or(viscosity);
  compressibility = reader.get({"Compressibility", "0", "1/Pa", "In the crack and in the pores."},
                               as::number(range::non_negative));
  density = reader.get({"Density", "0", "kg/m^3", "Matters only under gravity."},
                       as::number(range::non_negative));
  vapor_pressure = reader.get(
      {"Vapor pressure", "0", "Pa", "The lower bound of both pressures, and that of the lag zone."},
      as::number());
}

InSituState::InSituState(Reader &reader, const unsigned int dim)
{
  reader.enter("In-situ state");
  compressive_stress = reader.get(
      {"Compressive stress", "", "Pa",
       "Total stress, compression positive, as expressions in x, y, z: \"xx; yy[; xy]\", in 3D "
       "\"xx; yy; zz[; xy; xz; yz]\". None by default. It is taken to be in equilibrium with the "
       "rock's weight."},
      as::list(as::expression("xyz")));
  const std::size_t n = compressive_stress.size();
  reader.require(n == 0 || n == dim || n == dim * (dim + 1) / 2, "In-situ state/Compressive stress",
                 dim == 2 ? R"(must be "xx; yy" or "xx; yy; xy")"
                          : R"(must be "xx; yy; zz" or "xx; yy; zz; xy; xz; yz")");
  pore_pressure =
      reader.get({"Pore pressure", "0", "Pa", "An expression in x, y, z."}, as::expression("xyz"));
  gravity =
      reader
          .get({"Gravity", "", "m/s^2", "The vector that pulls on the fluid. None by default."},
               as::optional(as::numbers(dim)))
          .value_or(Coordinates(dim, 0.));
  reader.require(gravity == Coordinates(dim, 0.) || reader.is_given("Fluid/Density"),
                 "In-situ state/Gravity",
                 "acts on the fluid alone, which has no weight without a Fluid/Density. Set that, "
                 "to 1000 for water");
}
} // namespace duofrac::parameters
