#include <duofrac/driver/command_line.h>

int main(int argc, char **argv)
{
  return duofrac::run_command_line(argc, argv);
}
