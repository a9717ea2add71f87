#pragma once

namespace duofrac
{
/// From now on an uncaught exception prints its cause and aborts all ranks, with status 1.
///
/// The other ranks know nothing of such an exception, and would wait for ever. To catch it would
/// run the destructors first, and some of those wait for the other ranks too.
void abort_job_on_uncaught_exception();
} // namespace duofrac
