#pragma once

#include <duofrac/parameters/reader.h>

namespace duofrac
{
/// What to say about a path that is none of the entries: which one was probably meant.
std::string advice_on_unknown(const std::string &path, const std::vector<Entry> &entries);
} // namespace duofrac
