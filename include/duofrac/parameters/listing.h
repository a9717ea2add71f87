#pragma once

#include <duofrac/parameters/reader.h>

namespace duofrac
{
/// The entries as a parameter file that reads back to the same values.
std::string list_as_prm(const std::vector<Entry> &entries);

/// A subsection of plain assignments, below a comment if there is one.
std::string list_as_subsection(const std::string &name, const std::string &comment,
                               const std::map<std::string, std::string> &texts);

std::string list_as_json(const std::vector<Entry> &entries);

/// The parameter manual.
std::string list_as_markdown(const std::vector<Entry> &entries);
} // namespace duofrac
