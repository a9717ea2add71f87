#pragma once

#include <deal.II/base/mpi.h>

namespace duofrac
{
namespace MPI = dealii::Utilities::MPI;
} // namespace duofrac
