#pragma once

#include <duofrac/measures/crack_measures.h>
#include <duofrac/output/directory.h>
#include <duofrac/output/file_series.h>
#include <duofrac/output/table.h>
#include <duofrac/output/vtu.h>

namespace duofrac
{
/// The files for ParaView: the fields on the mesh, and in 3D the surface of the cracks.
class Graphics
{
public:
  explicit Graphics(const OutputDirectory &directory)
      : fields(directory, "solution"), surfaces(directory, "crack-surface")
  {
  }

  /// Collective.
  template <int dim>
  void write(unsigned int step, const Medium<dim> &medium, const State<dim> &state,
             const CrackMeasures<dim> &crack);

  /// Takes over the files of these steps, and removes later ones. For rank 0 alone.
  void resume(const std::vector<Row> &statistics);

private:
  /// NAME.pvd, and a file for each time in NAME/.
  class Series
  {
  public:
    Series(const OutputDirectory &directory, const std::string &name);

    void add(unsigned int step, double time, const VtuPiece &piece, MPI_Comm communicator);
    void resume(const std::vector<Row> &statistics);

  private:
    void add_to_record(double time, unsigned int step);
    void write_record() const;

    FileSeries files;
    std::filesystem::path record_file;
    std::vector<std::pair<double, std::string>> record; ///< on rank 0
  };

  Series fields, surfaces;
};
} // namespace duofrac
