#pragma once

#include <duofrac/checkpoints/checkpoint.h>
#include <duofrac/parameters/parameters.h>

// A box that the program chose stays that of the checkpoint, although a later end time or another
// rate would choose a larger one.

namespace duofrac
{
/// The input of a case, with the box written out that it is to run in.
Input input_with_box(const Parameters &parameters, const std::optional<Checkpoint> &checkpoint);

/// A warning, if the box that was kept is much smaller than the one that would be chosen now.
std::optional<std::string> find_outgrown_box(const Parameters &chosen, const Parameters &kept);
} // namespace duofrac
