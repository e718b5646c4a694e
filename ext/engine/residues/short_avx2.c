/* A table of up to 64 cells in one or two AVX2 registers, where a pass is a few shuffles. */
#include "engine/residues/short.h"

#if defined(__x86_64__)
#include <immintrin.h>

#define AVX2 static inline __attribute__((target("avx2"), always_inline))

#define EACH_REGISTER _Pragma("GCC unroll 2") for (int k = 0; k < count; k++)

enum { LANES = 32, CAP = UINT8_MAX };

typedef struct {
  __m256i cells[2], residues[2]; /* lanes past the modulus stay 0 */
  __m256i modulus;
} registers;

/* quotient·modulus + residue, in every lane. */
typedef struct {
  __m256i quotient, residue;
} shift;

/* A shuffle reads within 16 lanes, so bit 4 of the index chooses between two of them. */
AVX2 __m256i look_up(__m256i cells, __m256i index) {
  return _mm256_blendv_epi8(
      _mm256_shuffle_epi8(_mm256_permute2x128_si256(cells, cells, 0x00), index),
      _mm256_shuffle_epi8(_mm256_permute2x128_si256(cells, cells, 0x11), index),
      _mm256_slli_epi16(index, 3));
}

/* Adds the shift to every element, and then doubles it. Returns whether a cell fell. */
AVX2 bool pass(registers *table, int count, shift *by) {
  __m256i lowered[2], same = _mm256_set1_epi8(-1);
  EACH_REGISTER {
    __m256i wraps = _mm256_cmpgt_epi8(by->residue, table->residues[k]);
    __m256i index =
        _mm256_add_epi8(_mm256_sub_epi8(table->residues[k], by->residue), wraps & table->modulus);
    __m256i source = look_up(table->cells[0], index);
    if (count == 2)
      source =
          _mm256_blendv_epi8(source, look_up(table->cells[1], index), _mm256_slli_epi16(index, 2));
    __m256i step = _mm256_adds_epu8(by->quotient, _mm256_abs_epi8(wraps));
    lowered[k] = _mm256_min_epu8(table->cells[k], _mm256_adds_epu8(source, step));
    same &= _mm256_cmpeq_epi8(lowered[k], table->cells[k]);
  }
  EACH_REGISTER table->cells[k] = lowered[k];
  __m256i twice = _mm256_add_epi8(by->residue, by->residue),
          stays = _mm256_cmpgt_epi8(table->modulus, twice);
  by->residue = _mm256_sub_epi8(twice, table->modulus & ~stays);
  by->quotient =
      _mm256_adds_epu8(_mm256_adds_epu8(by->quotient, by->quotient), _mm256_abs_epi8(~stays));
  return _mm256_movemask_epi8(same) != -1;
}

/* The greatest w_i is in the last of the greatest cells. */
AVX2 bool summarize(const registers *table, int count, sg_short_residues *out) {
  __m256i sums = _mm256_setzero_si256(), tops = sums;
  EACH_REGISTER {
    _mm256_storeu_si256((__m256i *)out->cells + k, table->cells[k]);
    sums = _mm256_add_epi64(sums, _mm256_sad_epu8(table->cells[k], _mm256_setzero_si256()));
    __m256i residues = table->residues[k] & _mm256_cmpgt_epi8(table->modulus, table->residues[k]);
    tops =
        _mm256_max_epu16(tops, _mm256_max_epu16(_mm256_unpacklo_epi8(residues, table->cells[k]),
                                                _mm256_unpackhi_epi8(residues, table->cells[k])));
  }
  __m128i top = _mm_max_epu16(_mm256_castsi256_si128(tops), _mm256_extracti128_si256(tops, 1));
  unsigned key = (uint16_t)~_mm_cvtsi128_si32(_mm_minpos_epu16(~top));
  out->largest = (key >> 8) * out->modulus + (key & 0xFF);
  out->genus = sums[0] + sums[1] + sums[2] + sums[3];
  return key >> 8 < CAP;
}

/* A pass that lowers nothing shows that no further one will. A few are made before that is asked,
 * since a pass costs less than a mispredicted branch. */
AVX2 bool build(int count, const int64_t *generators, size_t generator_count,
                sg_short_residues *out) {
  unsigned modulus = (unsigned)out->modulus;
  registers table = {.modulus = _mm256_set1_epi8((char)modulus)};
  table.residues[0] = _mm256_set_epi64x(0x1F1E1D1C1B1A1918, 0x1716151413121110, 0x0F0E0D0C0B0A0908,
                                        0x0706050403020100);
  table.residues[1] = _mm256_add_epi8(table.residues[0], _mm256_set1_epi8(LANES));
  EACH_REGISTER
  table.cells[k] = _mm256_cmpgt_epi8(table.modulus, table.residues[k]) &
                   _mm256_cmpgt_epi8(table.residues[k], _mm256_setzero_si256());
  uint64_t needed = 0;
  for (size_t j = 0; j < generator_count && generators[j] < (int64_t)CAP * modulus; j++) {
    unsigned generator = (unsigned)generators[j];
    shift by = {_mm256_set1_epi8((char)(generator / modulus)),
                _mm256_set1_epi8((char)(generator % modulus))};
    needed |= (uint64_t)pass(&table, count, &by) << j;
    if (j < 2) pass(&table, count, &by);
    if (j < 1) {
      for (int more = 0; more < count + 2; more++) pass(&table, count, &by);
    } else {
      pass(&table, count, &by);
      while (pass(&table, count, &by)) continue;
    }
  }
  out->needed = needed;
  return summarize(&table, count, out);
}

__attribute__((target("avx2"))) bool sg_short_build_avx2(const int64_t *generators, size_t count,
                                                         sg_short_residues *out) {
  return out->modulus <= LANES ? build(1, generators, count, out)
                               : build(2, generators, count, out);
}
#endif
