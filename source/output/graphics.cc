#include <duofrac/base/compat.h>
#include <duofrac/base/errors.h>
#include <duofrac/fields/cell_fields.h>
#include <duofrac/output/files.h>
#include <duofrac/output/graphics.h>

#include <deal.II/fe/fe_dgq.h>
#include <deal.II/fe/fe_system.h>
#include <deal.II/numerics/data_out.h>

#include <sstream>

namespace duofrac
{
namespace
{
using Interpretation = dealii::DataComponentInterpretation::DataComponentInterpretation;

template <int dim>
void describe_components(std::vector<std::string> &names, std::vector<Interpretation> &kinds)
{
  names.assign(dim, "displacement");
  names.insert(names.end(),
               {"phase_field", "crack_pressure", "pore_pressure", "aperture", "saturation"});
  kinds.assign(dim, Interpretation::component_is_part_of_vector);
  kinds.resize(names.size(), Interpretation::component_is_scalar);
  names.resize(names.size() + dim * dim, "stress");
  kinds.resize(names.size(), Interpretation::component_is_part_of_tensor);
}

/// In the order of describe_components(). The stress is the cell's mean.
template <int dim>
std::vector<PerCorner<dim>> corner_values(const Medium<dim> &medium, const State<dim> &state,
                                          const CrackMeasures<dim> &crack,
                                          const Element<dim> &element)
{
  const CellFields<dim> cell(medium, state, element);
  PerCorner<dim> pore_pressure;
  for (unsigned int i = 0; i < n_corners<dim>; ++i)
    pore_pressure[i] = cell.pore_pressure(i);
  const SymmetricTensor<2, dim> stress = cell.medium.in_situ_stress() + cell.mean_stress_change();

  std::vector<PerCorner<dim>> values;
  for (unsigned int d = 0; d < dim; ++d)
    values.push_back(element.values(state.solution.block(block::displacement), dim, d));
  values.push_back(cell.phase_field);
  values.push_back(cell.crack_pressure);
  values.push_back(pore_pressure);
  values.push_back(element.values(crack.aperture));
  values.push_back(element.values(crack.saturation));
  for (unsigned int k = 0; k < dim * dim; ++k)
    values.emplace_back().fill(stress[k / dim][k % dim]);
  return values;
}

/// This rank's part of the one file: the first has the header and the last the footer.
template <int dim>
std::string piece_of_vtu(const dealii::DataOut<dim> &data_out, const Mesh<dim> &mesh)
{
  std::ostringstream stream;
  data_out.write_vtu(stream);
  std::string text = stream.str();
  const std::size_t begin = text.find("<Piece"), end = text.rfind("</UnstructuredGrid>");
  const unsigned int rank = MPI::this_mpi_process(mesh.communicator());
  if (rank + 1 < MPI::n_mpi_processes(mesh.communicator()))
    text.erase(end);
  // ParaView cannot read a file that starts with an empty piece.
  if (mesh.elements().empty())
    text.erase(begin, end - begin);
  if (rank > 0)
    text.erase(0, begin);
  return text;
}
} // namespace

template <int dim>
void Graphics::write(const unsigned int step, const Medium<dim> &medium, const State<dim> &state,
                     const CrackMeasures<dim> &crack)
{
  const Mesh<dim> &mesh = medium.mesh;
  std::vector<std::string> names;
  std::vector<Interpretation> kinds;
  describe_components<dim>(names, kinds);

  // Discontinuous, because the crack pressure ends at the rim of its domain.
  const dealii::FESystem<dim> fe(dealii::FE_DGQ<dim>(1), names.size());
  dealii::DoFHandler<dim> dofs(mesh.triangulation());
  dofs.distribute_dofs(fe);
  Vector all(dofs.locally_owned_dofs(), mesh.communicator());
  std::vector<dealii::types::global_dof_index> indices(fe.n_dofs_per_cell());
  for (const Element<dim> &element : mesh.elements()) {
    const typename dealii::DoFHandler<dim>::active_cell_iterator cell(
        &mesh.triangulation(), element.cell->level(), element.cell->index(), &dofs);
    cell->get_dof_indices(indices);
    const auto values = corner_values(medium, state, crack, element);
    for (unsigned int c = 0; c < values.size(); ++c)
      for (unsigned int i = 0; i < n_corners<dim>; ++i)
        all[indices[fe.component_to_system_index(c, i)]] = values[c][i];
  }

  dealii::DataOut<dim> data_out;
  dealii::DataOutBase::VtkFlags flags;
  flags.time = state.time;
  flags.compression_level = compat::fast_compression;
  data_out.set_flags(flags);
  data_out.add_data_vector(dofs, all, names, kinds);
  data_out.build_patches();

  on_first_rank(mesh.communicator(), [&] { std::filesystem::create_directories(files.folder); });
  write_in_turn(files[step], piece_of_vtu(data_out, mesh), mesh.communicator());
  on_first_rank(mesh.communicator(), [&] {
    add_to_record(state.time, step);
    write_record();
  });
}

void Graphics::resume(const std::vector<Row> &statistics)
{
  files.remove_after(statistics.size());
  for (const auto &[step, file] : files.list())
    add_to_record(step > 0 ? statistics[step - 1]["time"] : 0, step);
  if (record.empty())
    std::filesystem::remove(directory / "solution.pvd");
  else
    write_record();
}

void Graphics::add_to_record(const double time, const unsigned int step)
{
  record.emplace_back(time, files.folder.filename() / files[step].filename());
}

void Graphics::write_record() const
{
  std::ostringstream text;
  dealii::DataOutBase::write_pvd_record(text, record);
  write_file(directory / "solution.pvd", text.str());
}

template void Graphics::write(unsigned int, const Medium<2> &, const State<2> &,
                              const CrackMeasures<2> &);
template void Graphics::write(unsigned int, const Medium<3> &, const State<3> &,
                              const CrackMeasures<3> &);
} // namespace duofrac
