#pragma once

#include <duofrac/measures/crack_measures.h>
#include <duofrac/output/directory.h>
#include <duofrac/output/file_series.h>
#include <duofrac/output/table.h>

namespace duofrac
{
/// The fields for ParaView: solution.pvd, and a file for each time in solution/.
class Graphics
{
public:
  explicit Graphics(const OutputDirectory &directory)
      : directory(directory), files{directory / "solution", "solution-", ".vtu"}
  {
  }

  /// Collective.
  template <int dim>
  void write(unsigned int step, const Medium<dim> &medium, const State<dim> &state,
             const CrackMeasures<dim> &crack);

  /// Takes over the files of these steps, and removes later ones. For rank 0 alone.
  void resume(const std::vector<Row> &statistics);

private:
  void add_to_record(double time, unsigned int step);
  void write_record() const;

  const OutputDirectory &directory;
  FileSeries files;
  std::vector<std::pair<double, std::string>> record; ///< on rank 0
};
} // namespace duofrac
