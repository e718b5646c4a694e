/* The passes of build.c, on a table that is stored twice in a row. Adding a shift to every element
 * then reads one unbroken stretch, which starts among the classes that wrap around.
 */
#include "engine/residues/short.h"

#define SG_ENTRY uint8_t
#include "engine/base/lanes.h"
#include "engine/base/processor.h"

#include <string.h>

enum { FIXED_COPY = 64, CAP = UINT8_MAX };

#define INLINE static inline __attribute__((always_inline))

INLINE lanes load(const uint8_t *from) {
  lanes v;
  memcpy(&v, from, LANES);
  return v;
}

/* The sums stop at the cap. */
INLINE lanes raised(lanes v, uint8_t step) {
  lanes steps = (lanes){0} + step;
  return least(v, ~steps) + steps;
}

/* The first copy is 1 higher, for the carry. Lanes past the modulus hold rubbish, which the second
 * copy overwrites or nothing reads. */
INLINE void store_twice(const lanes *cells, size_t vectors, size_t modulus, uint8_t *twice) {
  for (size_t k = vectors; k--;) {
    lanes carried = raised(cells[k], 1);
    memcpy(twice + k * LANES, &carried, LANES);
    memcpy(twice + modulus + k * LANES, &cells[k], LANES);
  }
}

/* The greatest w_i is in the last of the greatest cells, so it has the greatest key 256·cell + i.
 * Keys are offset to be signed, since SSE2 compares no others. */
static bool summarize(size_t vectors, sg_short_residues *out) {
  static const int16_t FIRST[LANES] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
  int16_t tops[LANES], top = INT16_MIN, modulus = (int16_t)out->modulus;
  uint16_t sums[LANES] = {0}, sum = 0;
  for (int i = 0; i < LANES; i++) tops[i] = INT16_MIN;
  for (int16_t start = 0; start < (int16_t)(vectors * LANES); start += LANES) {
    const uint8_t *cells = out->cells + start;
    for (int i = 0; i < LANES; i++) {
      int16_t residue = (int16_t)(start + FIRST[i]), inside = (int16_t) - (residue < modulus);
      int16_t key = (int16_t)(((cells[i] << 8 | residue) & inside) ^ INT16_MIN);
      tops[i] = (int16_t)(tops[i] > key ? tops[i] : key);
      sums[i] += (uint16_t)(cells[i] & inside);
    }
  }
  for (int i = 0; i < LANES; i++) {
    top = (int16_t)(top > tops[i] ? top : tops[i]);
    sum += sums[i];
  }
  int cell = (top - INT16_MIN) >> 8;
  out->largest = cell * out->modulus + (top & 0xFF);
  out->genus = sum;
  return cell < CAP;
}

/* Once 2^k·a is an element, so is every further multiple of a. */
bool sg_short_build_portable(const int64_t *generators, size_t count, sg_short_residues *out) {
  unsigned modulus = (unsigned)out->modulus, vectors = (modulus + LANES - 1) / LANES;
  lanes *cells = (lanes *)out->cells;
  uint8_t twice[2 * SG_SHORT_MODULUS + LANES];
  memset(cells, CAP, sizeof out->cells);
  out->cells[0] = 0;
  store_twice(cells, vectors, modulus, twice);
  uint64_t needed = 0;
  for (size_t j = 0; j < count && generators[j] < (int64_t)CAP * modulus; j++) {
    unsigned quotient = (unsigned)generators[j] / modulus,
             residue = (unsigned)generators[j] % modulus;
    while (quotient < out->cells[residue]) {
      needed |= UINT64_C(1) << j;
      for (size_t k = 0; k < vectors; k++)
        cells[k] =
            least(cells[k], raised(load(twice + modulus - residue + k * LANES), (uint8_t)quotient));
      store_twice(cells, vectors, modulus, twice);
      unsigned carry = 2 * residue >= modulus;
      quotient = 2 * quotient + carry;
      residue = 2 * residue - (modulus & -carry);
    }
  }
  out->needed = needed;
  return summarize(vectors, out);
}

bool sg_short_build(int64_t modulus, const int64_t *generators, size_t count,
                    sg_short_residues *out) {
  if (modulus > SG_SHORT_MODULUS || count > SG_SHORT_GENERATORS) return false;
  out->modulus = modulus;
#if defined(__x86_64__)
  if (modulus <= SG_SHORT_AVX2_MODULUS && sg_processor >= SG_AVX2)
    return sg_short_build_avx2(generators, count, out);
#endif
  return sg_short_build_portable(generators, count, out);
}

/* Most tables are copied at one size, which takes no branch on their own. */
sg_status sg_residues_from_short(sg_context *context, const sg_short_residues *table,
                                 sg_residues *out) {
  size_t size = table->modulus <= FIXED_COPY ? FIXED_COPY : (size_t)table->modulus;
  *out = (sg_residues){
      .width = 1, .modulus = table->modulus, .largest = table->largest, .genus = table->genus};
  SG_ASSIGN_BLOCK(context, out->cells, sg_allocate(context, size, 1));
  if (size == FIXED_COPY)
    memcpy(out->cells, table->cells, FIXED_COPY);
  else
    memcpy(out->cells, table->cells, size);
  return SG_OK;
}
