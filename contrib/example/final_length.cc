// final_length CASE.prm ["Section/Name=value"]...: runs a 2D case and prints its crack's length.

#include <duofrac/driver/simulation.h>

#include <deal.II/base/mpi.h>

#include <iostream>

int main(int argc, char **argv)
{
  if (argc < 2) {
    std::cerr << "Give a parameter file.\n";
    return 2;
  }
  const dealii::Utilities::MPI::MPI_InitFinalize mpi(argc, argv, 1);

  duofrac::Input input;
  input.read_file(argv[1]);
  for (int i = 2; i < argc; ++i)
    input.assign(argv[i]);
  const auto statistics = duofrac::simulate(duofrac::Parameters::read(input), MPI_COMM_WORLD);

  if (dealii::Utilities::MPI::this_mpi_process(MPI_COMM_WORLD) == 0)
    std::cout << "Final length: " << statistics.back()["crack_length"] << '\n';
}
