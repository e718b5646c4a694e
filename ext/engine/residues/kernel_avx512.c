/* The table kernel for AVX-512. Masks cover the last, partial vector. */
#include "engine/residues/kernel.h"

#if defined(__x86_64__)
#include <immintrin.h>

#define EACH_VECTOR(result)                                                                        \
  for (size_t done = 0; done < bytes; done += 64) {                                                \
    __mmask64 inside = bytes - done >= 64 ? UINT64_MAX : (UINT64_C(1) << (bytes - done)) - 1;      \
    sg_prefetch(to + done, ahead);                                                                 \
    __m512i source = _mm512_maskz_loadu_epi8(inside, from + done);                                 \
    __m512i target = _mm512_maskz_loadu_epi8(inside, to + done);                                   \
    _mm512_mask_storeu_epi8(to + done, inside, result);                                            \
  }

__attribute__((target("avx512f,avx512bw"))) void sg_relax_avx512(char *to, const char *from,
                                                                 size_t bytes, uint64_t step,
                                                                 int width, ptrdiff_t ahead) {
  if (width == 1) {
    __m512i steps = _mm512_set1_epi8((char)step);
    EACH_VECTOR(_mm512_min_epu8(target, _mm512_adds_epu8(source, steps)))
  } else if (width == 2) {
    __m512i steps = _mm512_set1_epi16((short)step);
    EACH_VECTOR(_mm512_min_epu16(target, _mm512_adds_epu16(source, steps)))
  } else if (width == 4) {
    __m512i steps = _mm512_set1_epi32((int)step), room = _mm512_set1_epi32((int)~step);
    EACH_VECTOR(_mm512_min_epu32(target, _mm512_add_epi32(_mm512_min_epu32(source, room), steps)))
  } else {
    __m512i steps = _mm512_set1_epi64((int64_t)step), room = _mm512_set1_epi64((int64_t)~step);
    EACH_VECTOR(_mm512_min_epu64(target, _mm512_add_epi64(_mm512_min_epu64(source, room), steps)))
  }
}
#endif
