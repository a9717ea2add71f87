#pragma once

#include <duofrac/parameters/parameters.h>

/// For a case that gives neither corners nor a mesh file: a box that stands for infinite rock.
namespace duofrac::automatic_box
{
/// Refuses what has a meaning only in a box of the user's own.
void check_case(Reader &reader, const Parameters &boxless);

/// The input with both corners, and with Fixed and Drained faces unless it names some. Throws
/// InputError if no box can stand for infinite rock.
Input add_to(Input input, const Parameters &boxless);
} // namespace duofrac::automatic_box
