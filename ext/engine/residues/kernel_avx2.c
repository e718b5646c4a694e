/* The table kernel for AVX2, for cells of up to 4 bytes. */
#include "engine/residues/kernel.h"

#if defined(__x86_64__)
#include <immintrin.h>

#define EACH_VECTOR(result)                                                                        \
  for (; done + 32 <= bytes; done += 32) {                                                         \
    sg_prefetch(to + done, ahead);                                                                 \
    __m256i source = _mm256_loadu_si256((const __m256i *)(from + done));                           \
    __m256i target = _mm256_loadu_si256((const __m256i *)(to + done));                             \
    _mm256_storeu_si256((__m256i *)(to + done), result);                                           \
  }

__attribute__((target("avx2"))) void sg_relax_avx2(char *to, const char *from, size_t bytes,
                                                   uint64_t step, int width, ptrdiff_t ahead) {
  size_t done = 0;
  if (width == 1) {
    __m256i steps = _mm256_set1_epi8((char)step);
    EACH_VECTOR(_mm256_min_epu8(target, _mm256_adds_epu8(source, steps)))
  } else if (width == 2) {
    __m256i steps = _mm256_set1_epi16((short)step);
    EACH_VECTOR(_mm256_min_epu16(target, _mm256_adds_epu16(source, steps)))
  } else if (width == 4) {
    __m256i steps = _mm256_set1_epi32((int)step), room = _mm256_set1_epi32((int)~step);
    EACH_VECTOR(_mm256_min_epu32(target, _mm256_add_epi32(_mm256_min_epu32(source, room), steps)))
  }
  _mm256_zeroupper();
  sg_relax_portable(to + done, from + done, bytes - done, step, width, ahead);
}
#endif
