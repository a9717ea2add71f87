#include <duofrac/base/limits.h>
#include <duofrac/base/text.h>
#include <duofrac/formats/csv.h>
#include <duofrac/formats/text_file.h>
#include <duofrac/parameters/crack_file.h>
#include <duofrac/parameters/crack_geometry.h>
#include <duofrac/parameters/table_column.h>

namespace duofrac::parameters
{
namespace
{
/// "friction angle", or "friction (deg)". Beside a coefficient, such a column goes unread.
std::optional<std::size_t> find_friction_angles(const NamedColumns &columns,
                                                const std::string &names)
{
  const auto column = columns.find(names, si::radian);
  if (!column)
    return columns.find(names, Unit()) ? std::nullopt : columns.find("friction angle", si::radian);
  const auto unit = likely_unit_of_column(columns.sheet, *column, si::radian);
  return unit && unit->has_dimension_of(si::radian) ? column : std::nullopt;
}

/// No rock has a cohesion or closure stress of a few Pa, and a joint that is shut is not
/// millimetres wide.
void doubt_bare_values(const Sheet &sheet, const std::size_t column,
                       const std::vector<double> &values, const Contact::Property &property,
                       CrackFile &file)
{
  const bool is_aperture = property.member == &Contact::hydraulic_aperture;
  const auto odd = std::find_if(values.begin(), values.end(), [&](const double value) {
    return is_aperture
               ? value > widest_usual_aperture
               : property.declaration.unit == "Pa" && value > 0 && value < least_usual_cohesion;
  });
  if (odd != values.end() && !unit_of_column(sheet, column, is_aperture ? si::metre : si::pascal))
    file.warnings.push_back(sheet.place_of(sheet.rows[odd - values.begin()]) +
                            duofrac::to_text(*odd) + " in " + cited(sheet.header.cells[column]) +
                            " looks like a value in " +
                            (is_aperture ? "mm or um" : "MPa, kPa or psi") +
                            ". If it is, end the heading with the unit: a bare number is SI.");
}

void read_property(const Contact::Property &property, NamedColumns &columns, CrackFile &file)
{
  const Sheet &sheet = columns.sheet;
  const Unit unit = Unit::parse(property.declaration.unit).value_or(Unit());
  const std::string names = property.declaration.name + "," + property.short_name;
  const auto angles =
      property.member == &Contact::friction ? find_friction_angles(columns, names) : std::nullopt;
  const auto column = angles ? angles : columns.find(names, unit);
  if (!column)
    return;
  columns.crc.process_bytes(property.short_name.data(), property.short_name.size());
  std::vector<double> values = angles ? columns.take_degrees(*column, Gaps::become_nan)
                                      : columns.take(*column, unit, Gaps::become_nan);
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (angles && (values[i] < 0 || values[i] > std::atan(3.)))
      sheet.refuse(sheet.rows[i], "a friction angle must be from 0 to 71 deg, not " +
                                      sheet.rows[i].cells[*column]);
    const double value = angles ? std::tan(values[i]) : values[i];
    if (property.range.contains(value))
      file.lines[i].contact.*property.member = value;
    else if (!std::isnan(value))
      sheet.refuse(sheet.rows[i], cited(sheet.header.cells[*column]) + " must be " +
                                      property.range.wording + ", not " +
                                      sheet.rows[i].cells[*column] +
                                      ". The unit of a column stands in its heading, in brackets");
  }
  doubt_bare_values(sheet, *column, values, property, file);
}
} // namespace

CrackFile CrackFile::read(const std::filesystem::path &path, const unsigned int dim)
{
  const auto is_key = [&](const std::string &text) {
    const Heading heading(text);
    return heading.is_named(dim == 2 ? "x1" : "radius", si::metre) ||
           heading.is_named(dim == 2 ? "length" : "diameter", si::metre);
  };
  const Sheet sheet = read_csv(read_text_file(path, limits::table_megabytes), path.string(), is_key,
                               "the columns " + columns_of_crack_geometry(dim));
  CrackFile file;
  file.warnings = sheet.warnings;
  NamedColumns columns(sheet);
  const std::vector<std::vector<double>> geometry = read_crack_geometry(columns, dim);
  for (std::size_t i = 0; i < geometry.size(); ++i)
    file.lines.push_back(
        {geometry[i], {}, path.filename().string() + ":" + std::to_string(sheet.rows[i].number)});
  for (const Contact::Property &property : Contact::properties())
    read_property(property, columns, file);

  file.checksum = columns.crc.checksum();
  if (const auto others = columns.left_over(); !others.empty())
    file.warnings.push_back("the columns " + cited(join(others, ", "), 400) +
                            " are not read. Those of properties are named friction, cohesion, "
                            "aperture, closure stress and dilation.");
  return file;
}
} // namespace duofrac::parameters
