# Writes the commit of SOURCE into the C++ file OUTPUT, which is left alone if it is the same.

# Without a .git of its own, git would answer for a repository further up.
if(EXISTS ${SOURCE}/.git)
  execute_process(COMMAND git describe --always --dirty --abbrev=12 --exclude=*
    WORKING_DIRECTORY ${SOURCE} OUTPUT_VARIABLE commit OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
endif()
if("${commit}" STREQUAL "")
  set(commit unknown)
endif()

file(CONFIGURE OUTPUT ${OUTPUT} @ONLY CONTENT [[
#include <duofrac/base/version.h>

const char *duofrac::source_commit() { return "@commit@"; }
]])
