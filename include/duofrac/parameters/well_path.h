#pragma once

#include <duofrac/formats/sheet.h>

/// The depths of a log or table that follows a well, which need not be vertical.
namespace duofrac
{
/// Where a column of true vertical depths counts from. The rig's floor is the datum of a case.
enum class Datum { rig, other };

/// Nothing unless a column of this name holds true vertical depths: TVD, TVDRKB, DVER and the like.
std::optional<Datum> datum_of_heading(const std::string &heading);

/// The column that gives the depth of each row: one of vertical depths if there is one, and
/// otherwise `measured`. Throws InputError if the well is deviated and there is none from the rig.
std::size_t find_vertical_depths(const Sheet &sheet, std::size_t measured);

/// Fills the gaps in `vertical` between its stations. Then drops the rows beyond the survey, and
/// those that the well has been deeper than before, as a toe-up well has. Throws InputError.
void keep_the_way_down(Sheet &sheet, std::vector<double> &measured, std::vector<double> &vertical);
} // namespace duofrac
