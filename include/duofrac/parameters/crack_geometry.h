#pragma once

#include <duofrac/parameters/named_columns.h>

namespace duofrac::parameters
{
/// For each row of a table of cracks, the numbers of an item of Segments or Discs. The table may
/// give them, or the centre, the size and the orientation as a geologist does. Throws InputError.
std::vector<std::vector<double>> read_crack_geometry(NamedColumns &columns, unsigned int dim);

/// The forms of header that it takes, to cite in a message.
std::string columns_of_crack_geometry(unsigned int dim);
} // namespace duofrac::parameters
