#include <duofrac/base/errors.h>
#include <duofrac/fields/cell_fields.h>
#include <duofrac/output/crack_surface.h>
#include <duofrac/output/files.h>
#include <duofrac/output/graphics.h>

#include <deal.II/base/data_out_base.h>

#include <sstream>

namespace duofrac
{
namespace
{
/// The total stress along z that keeps the rock from straining in that direction. It follows from
/// the stress in the plane, and so holds in a cell that a crack cuts too.
double stress_across_plane(const Rock<2> &rock, const SymmetricTensor<2, 2> &stress,
                           const double pore_pressure)
{
  const Elasticity<2> &elasticity = rock.elasticity;
  const double of_pores = rock.biot_coefficient * pore_pressure;
  const SymmetricTensor<2, 2> strain = elasticity.strain(stress + of_pores * identity<2>());
  const auto &bedding = elasticity.bedding;
  return elasticity.lambda * trace(strain) - of_pores +
         (bedding ? bedding->coupling * (bedding->normal * strain * bedding->normal) : 0);
}

/// All nine components of the cell's mean total stress.
template <int dim>
Tensor<2, 3> mean_stress(const CellFields<dim> &cell)
{
  const SymmetricTensor<2, dim> stress = cell.medium.in_situ_stress() + cell.mean_stress_change();
  Tensor<2, 3> whole;
  for (unsigned int d = 0; d < dim; ++d)
    for (unsigned int e = 0; e < dim; ++e)
      whole[d][e] = stress[d][e];
  if constexpr (dim == 2)
    whole[2][2] = stress_across_plane(cell.medium.rock, stress,
                                      mean(cell.medium.initial_pore_pressure) +
                                          mean(cell.pore_pressure_change));
  return whole;
}

template <int dim>
VtuPiece fields_on_mesh(const Medium<dim> &medium, const State<dim> &state,
                        const CrackMeasures<dim> &crack)
{
  VtuPiece piece(dim == 2 ? VtuPiece::Cells::quadrilaterals : VtuPiece::Cells::hexahedra,
                 {{"displacement", 3},
                  {"stress", 9},
                  {"phase_field"},
                  {"crack_pressure"},
                  {"pore_pressure"},
                  {"aperture"},
                  {"saturation"},
                  {"slip"}});
  for (const Element<dim> &element : medium.mesh.elements()) {
    const CellFields<dim> cell(medium, state, element);
    const Tensor<2, 3> stress = mean_stress(cell);
    const PerCorner<dim> aperture = state.flow_element(element).values(crack.aperture);
    const PerCorner<dim> saturation = state.flow_element(element).values(crack.saturation);
    const PerCorner<dim> soundness = state.soundness_on(element);
    const PerCorner<dim> slip = element.values(crack.sliding.slip);
    for (unsigned int i = 0; i < n_corners<dim>; ++i) {
      std::vector<double> components(3 + 9);
      for (unsigned int d = 0; d < dim; ++d)
        components[d] = cell.displacement[i][d];
      for (unsigned int k = 0; k < 9; ++k)
        components[3 + k] = stress[k / 3][k % 3];
      components.insert(components.end(),
                        {soundness[i], cell.crack_pressure[i], cell.pore_pressure(i), aperture[i],
                         saturation[i], slip[i]});
      piece.add_corner(to_point<3>(to_coordinates(element.cell->vertex(i))), components);
    }
  }
  return piece;
}
} // namespace

template <int dim>
void Graphics::write(const unsigned int step, const Medium<dim> &medium, const State<dim> &state,
                     const CrackMeasures<dim> &crack)
{
  const MPI_Comm communicator = medium.mesh.communicator();
  fields.add(step, state.time, fields_on_mesh(medium, state, crack), communicator);
  if constexpr (dim == 3)
    if (crack.area > 0 || medium.parameters.initial_cracks.any_is_natural())
      surfaces.add(step, state.time, crack_surface(medium, state, crack), communicator);
}

void Graphics::resume(const std::vector<Row> &statistics)
{
  fields.resume(statistics);
  surfaces.resume(statistics);
}

Graphics::Series::Series(const OutputDirectory &directory, const std::string &name)
    : files{directory / name, name + "-", ".vtu"}, record_file(directory / (name + ".pvd"))
{
}

void Graphics::Series::add(const unsigned int step, const double time, const VtuPiece &piece,
                           MPI_Comm communicator)
{
  on_first_rank(communicator, [&] { std::filesystem::create_directories(files.folder); });
  piece.write(files[step], time, communicator);
  on_first_rank(communicator, [&] {
    add_to_record(time, step);
    write_record();
  });
}

void Graphics::Series::resume(const std::vector<Row> &statistics)
{
  files.remove_after(statistics.size());
  for (const auto &[step, file] : files.list())
    add_to_record(step > 0 ? statistics[step - 1]["time"] : 0, step);
  if (record.empty())
    std::filesystem::remove(record_file);
  else
    write_record();
}

void Graphics::Series::add_to_record(const double time, const unsigned int step)
{
  record.emplace_back(time, files.folder.filename() / files[step].filename());
}

void Graphics::Series::write_record() const
{
  std::ostringstream text;
  dealii::DataOutBase::write_pvd_record(text, record);
  write_file(record_file, text.str());
}

template void Graphics::write(unsigned int, const Medium<2> &, const State<2> &,
                              const CrackMeasures<2> &);
template void Graphics::write(unsigned int, const Medium<3> &, const State<3> &,
                              const CrackMeasures<3> &);
} // namespace duofrac
