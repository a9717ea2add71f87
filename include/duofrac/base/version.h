#pragma once

#include <string>

namespace duofrac
{
/// The commit that was built, or "unknown". The build system writes the definition.
const char *source_commit();

/// The versions of the program and of its libraries, on one line.
std::string version();
} // namespace duofrac
