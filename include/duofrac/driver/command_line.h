#pragma once

namespace duofrac
{
/// The whole program. Returns its exit status: 0 finished, 1 the run failed, 2 bad input or usage,
/// 3 stopped on request.
int run_command_line(int argc, char **argv);
} // namespace duofrac
