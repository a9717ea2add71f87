#pragma once

#include <duofrac/parameters/table_axis.h>

/// Which column a table runs along, by the names in its header.
namespace duofrac
{
/// Whether a column of this name can be an axis.
bool may_name_axis(const std::string &heading, unsigned int dim);

/// The first choice, which may be a depth along the well. Throws InputError. A dimension of 0 rules
/// out the depth.
std::pair<std::size_t, TableAxis::Kind> find_axis(const Sheet &sheet, unsigned int dim);

/// x, y or z
char coordinate_named_by(const std::string &heading);

bool names_measured_depth(const std::string &heading);

std::optional<std::size_t> find_measured_depths(const Sheet &sheet);
std::optional<std::size_t> find_layer_bottoms(const Sheet &sheet);

const Unit &unit_along(TableAxis::Kind kind);
} // namespace duofrac
