// Ends a build with AVX2 on a processor that lacks it, with a remedy in place of "Illegal
// instruction". It uses C's library alone: of an inline function, the linker may keep the copy of
// another file, which has those instructions.

#include <cstdio>
#include <cstdlib>

#if defined(__x86_64__) || defined(__i386__)
namespace
{
void require_avx2()
{
  __builtin_cpu_init();
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
    return;
  std::fputs("Error: this processor lacks AVX2 or FMA, for which duofrac was built. Build it with "
             "-DDUOFRAC_AVX2=OFF.\n",
             stderr);
  std::_Exit(1);
}
} // namespace

/// The loader calls this before it sets up the shared libraries. Any later is too late, since
/// Trilinos then already calls this program's copies of templates such as std::vector.
extern "C" [[gnu::section(".preinit_array")]] const auto duofrac_processor_check = &require_avx2;
#endif
