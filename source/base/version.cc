#include <duofrac/base/version.h>

#include <deal.II/base/config.h>

#include <Trilinos_version.h>
#include <boost/version.hpp>
#include <mpi.h>

#include <cstring>

namespace duofrac
{
namespace
{
std::string mpi_library()
{
  std::string text(MPI_MAX_LIBRARY_VERSION_STRING, '\0');
  int length = 0;
  MPI_Get_library_version(text.data(), &length);
  text.resize(std::strcspn(text.c_str(), ",\n"));
  return text;
}
} // namespace

std::string version()
{
  using std::to_string;
  return std::string("duofrac " DUOFRAC_VERSION ", commit ") + source_commit() +
         " (deal.II " DEAL_II_PACKAGE_VERSION ", Trilinos " TRILINOS_VERSION_STRING ", p4est " +
         to_string(DEAL_II_P4EST_VERSION_MAJOR) + "." + to_string(DEAL_II_P4EST_VERSION_MINOR) +
         ", Boost " + to_string(BOOST_VERSION / 100000) + "." +
         to_string(BOOST_VERSION / 100 % 1000) + ", " + mpi_library() + ")";
}
} // namespace duofrac
