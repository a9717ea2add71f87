#pragma once

#include <duofrac/formats/sheet.h>

namespace duofrac
{
/// The lines that are not empty, without the empty cells at their ends.
std::vector<Sheet::Line> split_csv(const std::string &text, char separator);

/// Whether it looks like a number or a clock time.
bool is_value(const std::string &cell);

/// Whether it starts with a #. Not so a row that starts with a spreadsheet's error, such as #N/A or
/// #DIV/0!.
bool is_comment_line(const Sheet::Line &line);

/// Without the # in front, if it is a comment.
Sheet::Line uncommented(Sheet::Line line, char separator);
} // namespace duofrac
