/* The portable kernel, and the choice among kernels at run time. */
#include "engine/residues/kernel.h"

#include "engine/base/processor.h"

#include <string.h>

enum { CHUNK = 16 }; /* bytes. Local copies of this size become the baseline vectors of a target. */

#define DEFINE_RELAX(name, cell)                                                                   \
  static inline void name##_part(char *to, const char *from, size_t bytes, cell step) {            \
    cell target[CHUNK / sizeof(cell)], source[CHUNK / sizeof(cell)], room = (cell)~step;           \
    memcpy(target, to, bytes);                                                                     \
    memcpy(source, from, bytes);                                                                   \
    for (size_t i = 0; i < bytes / sizeof(cell); i++) {                                            \
      cell sum = (cell)((source[i] < room ? source[i] : room) + step);                             \
      target[i] = sum < target[i] ? sum : target[i];                                               \
    }                                                                                              \
    memcpy(to, target, bytes);                                                                     \
  }                                                                                                \
  static void name(char *to, const char *from, size_t bytes, cell step) {                          \
    size_t done = 0;                                                                               \
    for (; done + CHUNK <= bytes; done += CHUNK) name##_part(to + done, from + done, CHUNK, step); \
    for (; done < bytes; done += sizeof(cell))                                                     \
      name##_part(to + done, from + done, sizeof(cell), step);                                     \
  }
DEFINE_RELAX(relax_8, uint8_t)
DEFINE_RELAX(relax_16, uint16_t)
DEFINE_RELAX(relax_32, uint32_t)
DEFINE_RELAX(relax_64, uint64_t)

void sg_relax_portable(char *to, const char *from, size_t bytes, uint64_t step, int width,
                       ptrdiff_t ahead) {
  (void)ahead;
  switch (width) {
  case 1: relax_8(to, from, bytes, (uint8_t)step); break;
  case 2: relax_16(to, from, bytes, (uint16_t)step); break;
  case 4: relax_32(to, from, bytes, (uint32_t)step); break;
  default: relax_64(to, from, bytes, step);
  }
}

size_t sg_kernels(sg_kernel out[SG_MAX_KERNELS]) {
  size_t count = 0;
#if defined(__x86_64__)
  if (sg_processor >= SG_AVX512) out[count++] = (sg_kernel){"AVX-512", sg_relax_avx512};
  if (sg_processor >= SG_AVX2) out[count++] = (sg_kernel){"AVX2", sg_relax_avx2};
#elif defined(__aarch64__)
  out[count++] = (sg_kernel){"NEON", sg_relax_neon}; /* every AArch64 processor has it */
#endif
  out[count++] = (sg_kernel){"portable", sg_relax_portable};
  return count;
}
