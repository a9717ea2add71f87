#pragma once

#include <duofrac/formats/sheet.h>

/// Which of the lines below a header are rows. `key` is a column in which every row has a value.
namespace duofrac
{
bool has_value_in(const Sheet::Line &line, std::size_t column);

/// Whether a line that starts with # may be a row with a label, as "#2 pump on,60,8" is.
bool may_be_labelled_row(const Sheet::Line &line, std::size_t key);

/// Gives a sheet that has its header the lines from `first` on, without comments, repeated headers
/// and totals. Throws InputError for a line that may be a row or a comment.
void collect_rows(const std::vector<Sheet::Line> &lines, std::size_t first, std::size_t key,
                  Sheet &sheet);
} // namespace duofrac
