#pragma once

#include <filesystem>
#include <string>

namespace duofrac
{
/// The folder that the text of Output directory means: ~ is the home folder, as in a shell. Throws
/// std::invalid_argument for what else only a shell would expand.
std::filesystem::path find_output_folder(const std::string &name);
} // namespace duofrac
