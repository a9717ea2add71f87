#pragma once

#include <duofrac/parameters/parameters.h>

/// For a case that gives neither corners nor a mesh file: a box that stands for infinite rock.
namespace duofrac::automatic_box
{
/// Refuses what has a meaning only in a box of the user's own.
void check_case(Reader &reader, const Parameters &boxless);

/// The input with both corners, and with Fixed faces unless it names some.
Input add_to(Input input, const Parameters &boxless);
} // namespace duofrac::automatic_box
