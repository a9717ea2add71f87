#include <duofrac/base/mpi.h>
#include <duofrac/base/text.h>
#include <duofrac/output/files.h>
#include <duofrac/output/vtu.h>
#include <duofrac/output/vtu_array.h>

#include <cstdint>

namespace duofrac
{
namespace
{
/// An array, and the XML between it and the one before.
struct TaggedArray
{
  std::string tags;
  VtuArray array;
};

std::string array_tag(const std::string &type, const std::string &name,
                      const unsigned int n_components = 1)
{
  return "<DataArray type=\"" + type + (name.empty() ? "" : "\" Name=\"" + name) +
         (n_components == 1 ? "" : "\" NumberOfComponents=\"" + std::to_string(n_components)) +
         "\" format=\"binary\">\n";
}

/// Collective.
std::vector<TaggedArray> mesh_arrays(const VtuPiece::Cells cells, const std::vector<double> &points,
                                     MPI_Comm communicator)
{
  // VTK's number for the kind of cell. It goes around a face, where deal.II goes row by row.
  using Cells = VtuPiece::Cells;
  const auto [kind, n_corners] = cells == Cells::triangles        ? std::pair(5, 3)
                                 : cells == Cells::quadrilaterals ? std::pair(9, 4)
                                                                  : std::pair(12, 8);
  std::vector<std::uint64_t> connectivity(points.size() / 3), offsets;
  const std::uint64_t first = sum_before(connectivity.size(), communicator);
  for (std::size_t i = 0; i < connectivity.size(); ++i) {
    connectivity[i] = first + (cells != Cells::triangles && i % 4 >= 2 ? i ^ 1 : i);
    if ((i + 1) % n_corners == 0)
      offsets.push_back(first + i + 1);
  }

  const std::size_t n_points = MPI::sum(connectivity.size(), communicator);
  return {{"<Piece NumberOfPoints=\"" + std::to_string(n_points) + "\" NumberOfCells=\"" +
               std::to_string(n_points / n_corners) + "\">\n<Points>\n" +
               array_tag("Float64", "", 3),
           VtuArray::of(points, communicator)},
          {"</Points>\n<Cells>\n" + array_tag("Int64", "connectivity"),
           VtuArray::of(connectivity, communicator)},
          {array_tag("Int64", "offsets"), VtuArray::of(offsets, communicator)},
          {array_tag("UInt8", "types"),
           VtuArray::of(std::vector<std::uint8_t>(offsets.size(), kind), communicator)}};
}

std::string vtu_header(const double time, const bool has_64_bits)
{
  return R"(<?xml version="1.0"?>
<VTKFile type="UnstructuredGrid" version="0.1" compressor="vtkZLibDataCompressor" )"
         R"(byte_order="LittleEndian" header_type=")" +
         std::string(has_64_bits ? "UInt64" : "UInt32") + R"(">
<UnstructuredGrid>
<FieldData>
<DataArray type="Float64" Name="TIME" NumberOfTuples="1" format="ascii">)" +
         to_text(time, 12) + "</DataArray>\n</FieldData>\n";
}
} // namespace

VtuPiece::VtuPiece(const Cells cells, std::vector<Field> fields)
    : cells(cells), fields(std::move(fields)), values(this->fields.size())
{
}

void VtuPiece::add_corner(const Point<3> &position, const std::vector<double> &components)
{
  points.insert(points.end(), {position[0], position[1], position[2]});
  auto component = components.begin();
  for (std::size_t f = 0; f < fields.size(); ++f)
    for (unsigned int c = 0; c < fields[f].n_components; ++c)
      values[f].push_back(*component++);
}

void VtuPiece::write(const std::filesystem::path &file, const double time,
                     MPI_Comm communicator) const
{
  std::vector<TaggedArray> arrays = mesh_arrays(cells, points, communicator);
  for (std::size_t f = 0; f < fields.size(); ++f)
    arrays.push_back({(f == 0 ? "</Cells>\n<PointData>\n" : "") +
                          array_tag("Float32", fields[f].name, fields[f].n_components),
                      VtuArray::of(values[f], communicator)});
  const bool has_64_bits = std::any_of(arrays.begin(), arrays.end(), [](const TaggedArray &one) {
    return one.array.needs_64_bits();
  });

  const bool is_first = MPI::this_mpi_process(communicator) == 0;
  const bool is_last =
      MPI::this_mpi_process(communicator) + 1 == MPI::n_mpi_processes(communicator);
  std::vector<std::string> sections;
  sections.reserve(arrays.size());
  for (const auto &[tags, array] : arrays)
    sections.push_back((is_first ? tags + array.header(has_64_bits) : "") + array.own_text +
                       (is_last ? "\n</DataArray>\n" : ""));
  if (is_first)
    sections.front().insert(0, vtu_header(time, has_64_bits));
  if (is_last)
    sections.back() += "</PointData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n";
  write_sections_in_turn(file, {sections.begin(), sections.end()}, communicator);
}
} // namespace duofrac
