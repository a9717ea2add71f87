#pragma once

#include <string>

namespace duofrac
{
/// The versions of the program and of its libraries, on one line.
std::string version();
} // namespace duofrac
