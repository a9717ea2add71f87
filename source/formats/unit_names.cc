#include <duofrac/base/text.h>
#include <duofrac/formats/unit.h>

#include <cmath>
#include <map>

namespace duofrac
{
namespace
{
/// The sizes are exact by definition. Names in lower case stand for every spelling.
std::map<std::string, Unit> list_units()
{
  std::map<std::string, Unit> units;
  const auto define = [&](const std::string &names, const double size, const Unit &base) {
    const Unit unit = Unit{size} * base;
    for (const std::string &name : split(names, ' '))
      units[name] = unit;
    return unit;
  };

  const Unit metre = define("m meter meters metre metres", 1, si::metre);
  define("km kilometer kilometers kilometre kilometres", 1e3, metre);
  define("cm centimeter centimeters centimetre centimetres", 1e-2, metre);
  define("mm millimeter millimeters millimetre millimetres", 1e-3, metre);
  define("um micron microns micrometer micrometers micrometre micrometres", 1e-6, metre);
  const Unit foot = define("ft f feet foot", 0.3048, metre);
  const Unit inch = define("in inch inches", 0.0254, metre);

  const Unit second = define("s sec secs second seconds", 1, si::second);
  define("ms msec", 1e-3, second);
  define("us usec", 1e-6, second);
  const Unit minute = define("min mins minute minutes", 60, second);
  const Unit hour = define("h hr hrs hour hours", 3600, second);
  const Unit day = define("d day days", 86400, second);
  define("week weeks", 7, day);
  define("yr year years", 365.25, day);

  const Unit kilogram = define("kg", 1, si::kilogram);
  define("g gm gram grams", 1e-3, kilogram);
  define("Mg tonne tonnes", 1e3, kilogram);
  const Unit pound = define("lb lbs lbm", 0.45359237, kilogram);

  const Unit newton = define("n", 1, kilogram * metre / second.to_the(2));
  define("kn", 1e3, newton);
  define("MN", 1e6, newton);
  const Unit gravity = Unit{9.80665} * metre / second.to_the(2);
  define("kgf", 1, kilogram * gravity);
  const Unit pound_force = define("lbf", 1, pound * gravity);
  define("j", 1, newton * metre);
  define("kj", 1e3, newton * metre);

  const Unit pascal = define("pa pascal pascals", 1, si::pascal);
  define("kpa kpag kpaa kilopascal kilopascals", 1e3, pascal);
  define("mpa mpag mpaa megapascal megapascals", 1e6, pascal);
  define("gpa gigapascal gigapascals", 1e9, pascal);
  define("bar bars barg bara", 1e5, pascal);
  define("kbar", 1e8, pascal);
  define("atm", 101325, pascal);
  const Unit psi = define("psi psig psia", 1, pound_force / inch.to_the(2));
  define("ksi kpsi", 1e3, psi);
  define("mpsi mmpsi", 1e6, psi);
  define("psf", 1, pound_force / foot.to_the(2));

  const Unit litre = define("l liter liters litre litres", 1e-3, metre.to_the(3));
  define("ml cc milliliter milliliters millilitre millilitres", 1e-3, litre);
  define("kl", 1e3, litre);
  define("megaliter megaliters megalitre megalitres", 1e6, litre);
  const Unit cubic_foot = define("cuft", 1, foot.to_the(3));
  define("cfm", 1, cubic_foot / minute);
  define("cfs", 1, cubic_foot / second);
  const Unit gallon = define("gal gallon gallons", 231, inch.to_the(3));
  const Unit barrel = define("bbl bbls stb barrel barrels", 42, gallon);
  define("bpm", 1, barrel / minute);
  define("bph", 1, barrel / hour);
  define("bpd bwpd bopd blpd", 1, barrel / day);
  define("gpm", 1, gallon / minute);
  define("gph", 1, gallon / hour);
  define("gpd", 1, gallon / day);
  define("lps", 1, litre / second);
  define("lpm", 1, litre / minute);
  define("ppg", 1, pound / gallon);

  define("pas", 1, pascal * second);
  define("poise", 0.1, pascal * second);
  const Unit centipoise = define("cp cps centipoise mpas", 1e-3, pascal * second);
  const Unit darcy = define("D darcy darcys darcies", 1e-4 / 101325,
                            centipoise / pascal / second * metre.to_the(2));
  define("md mdarcy millidarcy millidarcys millidarcies", 1e-3, darcy);
  define("ud microdarcy", 1e-6, darcy);
  define("nd nanodarcy", 1e-9, darcy);

  define("rad radian radians", 1, si::radian);
  define("deg dega degs degree degrees °", std::atan(1.) / 45, si::radian);
  define("% percent percnt perc pct pu", 0.01, Unit());
  define("frac fraction dec decimal decp cfcf unitless dimensionless none", 1, Unit());
  // Readings of logging tools, which a formula may compare with a number.
  define("api gapi ohmm", 1, Unit());
  return units;
}
} // namespace

std::optional<Unit> Unit::named(const std::string &word)
{
  static const std::map<std::string, Unit> units = list_units();
  // A millipascal is more likely a slip for MPa than a pressure. ML may be mega or milli.
  if (word == "mPa" || word == "ML" || word == "Ml")
    return std::nullopt;
  for (const std::string &name : {word, normalized(word)})
    if (const auto found = units.find(name); found != units.end())
      return found->second;
  return std::nullopt;
}
} // namespace duofrac
