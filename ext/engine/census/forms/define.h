/* Each form is written once, and compiled for each kind of processor.
 *
 * Write L = F − m, H for the holes and T = S − m for their complement. The loops over a run to
 * bounds that F and m fix, so the rows go through them side by side, in the lanes of a vector.
 */
#ifndef SG_ENGINE_CENSUS_FORMS_DEFINE_H
#define SG_ENGINE_CENSUS_FORMS_DEFINE_H

#include "engine/base/processor.h"
#include "engine/census/forms.h"

#include <string.h>

#define INLINE static inline __attribute__((always_inline))
#define EACH_ROW for (size_t i = 0, count_ = rows->count; i < count_; i++)
#define EACH_VECTOR for (size_t i = 0, count_ = rows->count; i < count_; i += SG_FORM_LANES)

typedef uint64_t lanes __attribute__((vector_size(SG_FORM_LANES * sizeof(uint64_t))));

/* The lanes that have bit a are all ones. These are macros, since a function that took a vector
 * would need the instructions itself. */
#define HAVING(sets, a) (-((sets) >> (a)&1))
#define LOAD(vector, from) memcpy(&(vector), from, sizeof(lanes))
#define STORE(to, vector) memcpy(to, &(vector), sizeof(lanes))

/* What the rows share, in a local, which no store to `out` can change. */
typedef struct {
  int f, m, span;
  uint64_t head;  /* bits 0 … L */
  uint64_t first; /* bits 0 … m − 1 */
} cell;

INLINE cell cell_of(const sg_packed *rows) {
  int f = rows->frobenius, m = rows->multiplicity;
  return (cell){f, m, f - m, (UINT64_C(2) << (f - m)) - 1,
                m < 64 ? (UINT64_C(1) << m) - 1 : UINT64_MAX};
}

INLINE int size_of(uint64_t set) {
  return __builtin_popcountll(set);
}

/* −1 for the empty set. */
INLINE int top_of(uint64_t set) {
  return set ? 63 - __builtin_clzll(set) : -1;
}

INLINE uint64_t lowered(uint64_t set, int by) {
  return by < 64 ? set >> by : 0;
}

INLINE int genus_of(cell at, uint64_t holes) {
  return at.m - 1 + size_of(holes);
}

INLINE int asymmetry_of(cell at, uint64_t holes) {
  return 2 * genus_of(at, holes) - at.f - 1;
}

/* Gives the gaps that are another gap less a positive element. The rest are pseudo-Frobenius. */
INLINE void find_covered(const sg_packed *rows, int64_t *out) {
  cell at = cell_of(rows);
  EACH_VECTOR {
    lanes holes, covered;
    LOAD(holes, rows->holes + i);
    covered = holes;
    for (int a = 1; a < at.span; a++) covered |= holes >> a & ((holes >> a & 1) - 1);
    STORE(out + i, covered);
  }
}

/* Defines a form by the value of one row. */
// clang-format off
#define FORM(name, preparation, value)                                                             \
  INLINE void name##_of_rows(sg_packed *rows, int64_t *out) {                                      \
    preparation;                                                                                   \
    cell at = cell_of(rows);                                                                       \
    EACH_ROW {                                                                                     \
      uint64_t holes = rows->holes[i];                                                             \
      (void)holes, (void)at;                                                                       \
      out[i] = (value);                                                                            \
    }                                                                                              \
  }                                                                                                \
  DEFINE(name)
// clang-format on

#ifdef __x86_64__
#define VARIANT(name, suffix, instructions)                                                        \
  __attribute__((target("popcnt,bmi,bmi2," instructions))) static void name##suffix(               \
      sg_packed *rows, int64_t *out) {                                                             \
    name##_of_rows(rows, out);                                                                     \
  }
#define DEFINE(name)                                                                               \
  VARIANT(name, _avx2, "avx2")                                                                     \
  VARIANT(name, _avx512, "avx512f")                                                                \
  void sg_form_##name(sg_packed *rows, int64_t *out) {                                             \
    if (sg_processor < SG_AVX2)                                                                    \
      name##_of_rows(rows, out);                                                                   \
    else                                                                                           \
      (sg_processor < SG_AVX512 ? name##_avx2 : name##_avx512)(rows, out);                         \
  }
#else
#define DEFINE(name)                                                                               \
  void sg_form_##name(sg_packed *rows, int64_t *out) {                                             \
    name##_of_rows(rows, out);                                                                     \
  }
#endif

#endif
