#include <duofrac/base/text.h>
#include <duofrac/formats/csv.h>
#include <duofrac/formats/sheet_numbers.h>
#include <duofrac/formats/text_file.h>
#include <duofrac/parameters/crack_file.h>
#include <duofrac/parameters/table_column.h>

#include <boost/crc.hpp>

namespace duofrac::parameters
{
namespace
{
/// Takes the columns of a sheet by name, and keeps track of what is left.
class NamedColumns
{
public:
  explicit NamedColumns(const Sheet &sheet) : sheet(sheet) {}

  std::optional<std::size_t> find(const std::vector<std::string> &names, const Unit &unit) const
  {
    std::optional<std::size_t> found;
    for (std::size_t column = 0; column < sheet.header.cells.size(); ++column) {
      const Heading heading(sheet.header.cells[column]);
      if (std::any_of(names.begin(), names.end(),
                      [&](const std::string &name) { return heading.is_named(name, unit); }) &&
          std::exchange(found, column))
        sheet.refuse(sheet.header, "has more than one column " + cited(names[0]) + ". Keep one");
    }
    return found;
  }

  /// In SI units.
  std::vector<double> take(const std::size_t column, const Unit &unit, const Gaps gaps)
  {
    taken.insert(column);
    const auto stated = unit_of_column(sheet, column, unit);
    if (stated && !stated->unit.has_dimension_of(unit))
      sheet.refuse(sheet.header, "the column " + cited(sheet.header.cells[column]) +
                                     " needs the dimension of " + unit.si_name() +
                                     ". Correct its unit");
    std::vector<double> values = numbers_in_column(sheet, column, gaps);
    for (double &value : values) {
      value = stated ? stated->unit.to_si(value) : value;
      crc.process_bytes(&value, sizeof(value));
    }
    return values;
  }

  /// But for those that name the cracks.
  std::vector<std::string> left_over() const
  {
    std::vector<std::string> headings;
    for (std::size_t column = 0; column < sheet.header.cells.size(); ++column)
      if (const std::string &heading = sheet.header.cells[column];
          taken.count(column) == 0 && !heading.empty() &&
          !Heading(heading).has_word_of("id index name label no nr set"))
        headings.push_back(heading);
    return headings;
  }

  boost::crc_32_type crc;

private:
  const Sheet &sheet;
  std::set<std::size_t> taken;
};

void read_geometry(const Sheet &sheet, const unsigned int dim, NamedColumns &columns,
                   CrackFile &file)
{
  const bool counts_from_one = columns.find({"x2"}, si::metre) && !columns.find({"x0"}, si::metre);
  const std::string names = dim == 3          ? "x, y, z, nx, ny, nz, radius"
                            : counts_from_one ? "x1, y1, x2, y2"
                                              : "x0, y0, x1, y1";
  for (const std::string &name : split(names, ',')) {
    const Unit unit = name[0] == 'n' ? Unit() : si::metre;
    const auto column = columns.find({name}, unit);
    if (!column)
      sheet.refuse(sheet.header, "has no column " + cited(name) + ". Name them " + cited(names));
    const std::vector<double> values = columns.take(*column, unit, Gaps::are_not_known);
    for (std::size_t i = 0; i < values.size(); ++i)
      file.lines[i].geometry.push_back(values[i]);
  }
}

void read_property(const Sheet &sheet, const Contact::Property &property, NamedColumns &columns,
                   CrackFile &file)
{
  const Unit unit = *Unit::parse(property.declaration.unit);
  const auto column = columns.find({property.declaration.name, property.short_name}, unit);
  if (!column)
    return;
  columns.crc.process_bytes(property.short_name.data(), property.short_name.size());
  const std::vector<double> values = columns.take(*column, unit, Gaps::become_nan);
  for (std::size_t i = 0; i < values.size(); ++i)
    if (property.range.contains(values[i]))
      file.lines[i].contact.*property.member = values[i];
    else if (!std::isnan(values[i]))
      sheet.refuse(sheet.rows[i], cited(sheet.header.cells[*column]) + " must be " +
                                      property.range.wording + ", not " +
                                      sheet.rows[i].cells[*column]);
}
} // namespace

CrackFile CrackFile::read(const std::filesystem::path &path, const unsigned int dim)
{
  const std::string key = dim == 2 ? "x1" : "radius";
  const Sheet sheet = read_csv(
      read_text_file(path, 16), path.string(),
      [&](const std::string &heading) { return Heading(heading).is_named(key, si::metre); },
      dim == 2 ? R"(the ends of the cracks, "x0, y0, x1, y1")"
               : R"(the discs, "x, y, z, nx, ny, nz, radius")");
  CrackFile file;
  for (const Sheet::Line &row : sheet.rows)
    file.lines.push_back({{}, {}, path.filename().string() + ":" + std::to_string(row.number)});
  NamedColumns columns(sheet);
  read_geometry(sheet, dim, columns, file);
  for (const Contact::Property &property : Contact::properties())
    read_property(sheet, property, columns, file);

  file.checksum = columns.crc.checksum();
  if (const auto others = columns.left_over(); !others.empty())
    file.warnings.push_back("the columns " + cited(join(others, ", "), 400) +
                            " are not read. Those of properties are named friction, cohesion, "
                            "aperture and dilation.");
  return file;
}
} // namespace duofrac::parameters
