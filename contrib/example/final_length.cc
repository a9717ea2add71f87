// final_length CASE.prm ["Section/Name=value"]...: runs a 2D case and prints its crack's length.

#include <duofrac/base/errors.h>
#include <duofrac/driver/simulation.h>

#include <deal.II/base/mpi.h>

#include <iostream>

namespace
{
duofrac::Parameters read_case(const std::vector<std::string> &arguments)
{
  if (arguments.empty())
    throw duofrac::InputError("Give a parameter file.");
  duofrac::Input input;
  input.read_file(arguments.front());
  for (std::size_t i = 1; i < arguments.size(); ++i)
    input.assign(arguments[i]);
  return duofrac::Parameters::read(input);
}

double final_length(const duofrac::Parameters &parameters)
{
  if (parameters.dimension != 2 || parameters.verification.n_levels > 1)
    throw duofrac::InputError("Give a 2D case with one refinement level.");
  const std::vector<duofrac::Row> statistics = duofrac::simulate(parameters, MPI_COMM_WORLD);
  return statistics.back()["crack_length"];
}
} // namespace

int main(int argc, char **argv)
{
  const dealii::Utilities::MPI::MPI_InitFinalize mpi(argc, argv, 1);
  const bool prints = dealii::Utilities::MPI::this_mpi_process(MPI_COMM_WORLD) == 0;
  try {
    std::optional<duofrac::Parameters> parameters;
    duofrac::on_every_rank(MPI_COMM_WORLD, [&] {
      parameters = read_case({argv + 1, argv + argc});
    });
    const double length = final_length(*parameters);
    if (prints)
      std::cout << "Final length: " << length << '\n';
  } catch (const duofrac::CollectiveError &error) {
    if (prints)
      std::cerr << error.what() << '\n';
    return 1;
  }
}
