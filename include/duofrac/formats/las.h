#pragma once

#include <duofrac/formats/sheet.h>

namespace duofrac
{
/// Whether the text starts as a well log in the Log ASCII Standard does.
bool is_las(const std::string &text);

/// The curves of a LAS file of version 1.2, 2.0 or 3.0, wrapped or not. The first is its index. A
/// deviation survey in the file becomes a curve TVD. `file` names the text in messages. Throws
/// InputError, also for a file that was cut short.
Sheet read_las(const std::string &text, const std::string &file);
} // namespace duofrac
