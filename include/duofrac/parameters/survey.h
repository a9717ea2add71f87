#pragma once

#include <duofrac/parameters/parameters.h>

/// What it takes to try the fields of a case before any work is done.
namespace duofrac
{
/// Points spread evenly over the box.
std::vector<Point<3>> lattice_over(const parameters::Domain &domain);

/// Places in the rock where a field is likely to be extreme: the initial cracks, and a lattice that
/// includes the faces of the box. Of a mesh file, whose box may hold holes, the centres of cells.
std::vector<MeshFile::Sample> samples_of_rock(const Parameters &parameters);

/// The same without the faces, where a formula need not hold.
std::vector<MeshFile::Sample> inner_samples_of_rock(const Parameters &parameters);

/// The material id of the nearest of those samples.
unsigned int material_near(const parameters::Coordinates &point, const parameters::Domain &domain);

/// By how much the initial pore pressure exceeds the least compressive stress.
double effective_tension(const Parameters &parameters, const Point<3> &point,
                         unsigned int material_id = 0);

/// The properties and the in-situ state of the rock, each with the path of its entry.
std::vector<std::pair<std::string, Expression>> fields_of_rock(const Parameters &parameters);

/// Whether all of those are constants.
bool has_uniform_rock(const Parameters &parameters);
} // namespace duofrac
