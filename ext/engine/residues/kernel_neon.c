/* The table kernel for NEON, for cells of up to 4 bytes. */
#include "engine/residues/kernel.h"

#if defined(__aarch64__)
#include <arm_neon.h>

#define EACH_VECTOR(bits)                                                                          \
  for (; done + 16 <= bytes; done += 16) {                                                         \
    sg_prefetch(to + done, ahead);                                                                 \
    uint##bits##_t *target = (uint##bits##_t *)(to + done);                                        \
    const uint##bits##_t *source = (const uint##bits##_t *)(from + done);                          \
    vst1q_u##bits(target, vminq_u##bits(vld1q_u##bits(target),                                     \
                                        vqaddq_u##bits(vld1q_u##bits(source),                      \
                                                       vdupq_n_u##bits((uint##bits##_t)step))));   \
  }

void sg_relax_neon(char *to, const char *from, size_t bytes, uint64_t step, int width,
                   ptrdiff_t ahead) {
  size_t done = 0;
  if (width == 1) EACH_VECTOR(8)
  if (width == 2) EACH_VECTOR(16)
  if (width == 4) EACH_VECTOR(32)
  sg_relax_portable(to + done, from + done, bytes - done, step, width, ahead);
}
#endif
