#include <duofrac/base/mpi.h>
#include <duofrac/base/text.h>
#include <duofrac/output/files.h>
#include <duofrac/output/vtu.h>

#include <deal.II/base/utilities.h>

#include <zlib.h>

#include <cstdint>

namespace duofrac
{
namespace
{
/// VTK's compressed form: a header with the sizes of the one block, and then that block.
template <typename Number>
std::string encoded(const std::vector<Number> &numbers)
{
  const std::uint32_t size = numbers.size() * sizeof(Number);
  uLongf packed_size = compressBound(size);
  std::vector<unsigned char> packed(packed_size);
  if (compress2(packed.data(), &packed_size, reinterpret_cast<const Bytef *>(numbers.data()), size,
                Z_BEST_SPEED) != Z_OK)
    throw std::bad_alloc();
  packed.resize(packed_size);

  const std::array<std::uint32_t, 4> header{
      {1, size, size, static_cast<std::uint32_t>(packed_size)}};
  const auto *bytes = reinterpret_cast<const unsigned char *>(header.data());
  return dealii::Utilities::encode_base64({bytes, bytes + sizeof(header)}) +
         dealii::Utilities::encode_base64(packed);
}

template <typename Number>
std::string data_array(const std::string &type, const std::string &name,
                       const std::vector<Number> &numbers, const unsigned int n_components = 1)
{
  return "<DataArray type=\"" + type + (name.empty() ? "" : "\" Name=\"" + name) +
         (n_components == 1 ? "" : "\" NumberOfComponents=\"" + std::to_string(n_components)) +
         "\" format=\"binary\">\n" + (numbers.empty() ? "" : encoded(numbers)) + "\n</DataArray>\n";
}

std::string vtu_header(const double time)
{
  return R"(<?xml version="1.0"?>
<VTKFile type="UnstructuredGrid" version="0.1" compressor="vtkZLibDataCompressor" )"
         R"(byte_order="LittleEndian">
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

std::string VtuPiece::as_xml() const
{
  // VTK's number for the kind of cell. It goes around a face, where deal.II goes row by row.
  const auto [kind, n_corners] = cells == Cells::triangles        ? std::pair(5, 3)
                                 : cells == Cells::quadrilaterals ? std::pair(9, 4)
                                                                  : std::pair(12, 8);
  std::vector<std::int32_t> connectivity(points.size() / 3), offsets;
  for (std::int32_t i = 0; i < static_cast<std::int32_t>(connectivity.size()); ++i) {
    connectivity[i] = cells != Cells::triangles && i % 4 >= 2 ? i ^ 1 : i;
    if ((i + 1) % n_corners == 0)
      offsets.push_back(i + 1);
  }

  std::string xml = "<Piece NumberOfPoints=\"" + std::to_string(connectivity.size()) +
                    "\" NumberOfCells=\"" + std::to_string(offsets.size()) + "\">\n<Points>\n" +
                    data_array("Float64", "", points, 3) + "</Points>\n<Cells>\n" +
                    data_array("Int32", "connectivity", connectivity) +
                    data_array("Int32", "offsets", offsets) +
                    data_array("UInt8", "types", std::vector<std::uint8_t>(offsets.size(), kind)) +
                    "</Cells>\n<PointData>\n";
  for (std::size_t f = 0; f < fields.size(); ++f)
    xml += data_array("Float32", fields[f].name, values[f], fields[f].n_components);
  return xml + "</PointData>\n</Piece>\n";
}

void VtuPiece::write(const std::filesystem::path &file, const double time,
                     MPI_Comm communicator) const
{
  const unsigned int rank = MPI::this_mpi_process(communicator);
  const bool is_blank = !MPI::logical_or(!points.empty(), communicator);
  std::string text = rank == 0 ? vtu_header(time) : "";
  // ParaView cannot read a file in which an empty piece precedes others.
  if (!points.empty() || (is_blank && rank == 0))
    text += as_xml();
  if (rank + 1 == MPI::n_mpi_processes(communicator))
    text += "</UnstructuredGrid>\n</VTKFile>\n";
  write_in_turn(file, text, communicator);
}
} // namespace duofrac
