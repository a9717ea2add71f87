#include <duofrac/driver/command_line.h>

// NOLINTNEXTLINE(bugprone-exception-escape): run_command_line() sets a handler for those
int main(int argc, char **argv)
{
  return duofrac::run_command_line(argc, argv);
}
