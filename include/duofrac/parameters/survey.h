#pragma once

#include <duofrac/parameters/parameters.h>

/// What it takes to try the fields of a case before any work is done.
namespace duofrac
{
/// Points spread evenly over the box.
std::vector<Point<3>> lattice_over(const parameters::Domain &domain);

/// The properties and the in-situ state of the rock, each with the path of its entry.
std::vector<std::pair<std::string, Expression>> fields_of_rock(const Parameters &parameters);
} // namespace duofrac
