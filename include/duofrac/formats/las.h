#pragma once

#include <duofrac/formats/sheet.h>

namespace duofrac
{
/// Whether the text starts as a well log in the Log ASCII Standard does.
bool is_las(const std::string &text);

/// The curves of a LAS file of version 1.2 or 2.0, wrapped or not. The first is its index. `file`
/// names the text in messages. Throws InputError.
Sheet read_las(const std::string &text, const std::string &file);
} // namespace duofrac
