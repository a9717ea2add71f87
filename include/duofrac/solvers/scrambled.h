#pragma once

#include <cstdint>

namespace duofrac
{
/// Spreads the bits, so that numbers in sequence give ones that look random.
inline std::uint64_t scrambled(std::uint64_t bits)
{
  for (unsigned int round = 0; round < 3; ++round)
    bits = (bits ^ (bits >> 31)) * 0x9E3779B97F4A7C15 + 1;
  return bits;
}
} // namespace duofrac
