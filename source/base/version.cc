#include <duofrac/base/version.h>

#include <deal.II/base/config.h>

#include <Trilinos_version.h>
#include <boost/version.hpp>

namespace duofrac
{
std::string version()
{
  using std::to_string;
  return "duofrac " DUOFRAC_VERSION " (deal.II " DEAL_II_PACKAGE_VERSION
         ", Trilinos " TRILINOS_VERSION_STRING ", p4est " +
         to_string(DEAL_II_P4EST_VERSION_MAJOR) + "." + to_string(DEAL_II_P4EST_VERSION_MINOR) +
         ", Boost " + to_string(BOOST_VERSION / 100000) + "." +
         to_string(BOOST_VERSION / 100 % 1000) + ")";
}
} // namespace duofrac
