#pragma once

#include <duofrac/formats/sheet.h>

#include <functional>

namespace duofrac
{
/// Reads a table as a spreadsheet, a script or a person writes it. Its separator is a comma, a
/// semicolon, a tab or spaces. Titles, comments, empty rows, repeated headers and totals are
/// left out.
///
/// The header is the line with a key, such as "time", right above a number or a clock time. `file`
/// names the text in messages, and `wanted` the columns. Throws InputError.
Sheet read_csv(
    const std::string &text, const std::string &file,
    const std::function<bool(const std::string &heading)> &is_key,
    const std::string &wanted = R"(the time or the depth and a value, such as "time, rate")");
} // namespace duofrac
