#pragma once

// For programs that include it under this name.
#include <duofrac/fields/state.h>
