/* Each form is written once, and compiled for each kind of processor.
 *
 * Write L = F − m, H for the holes and T = S − m for their complement. The loops over a run to
 * bounds that F and m fix, so the rows go through them side by side, in the lanes of a vector.
 */
#include "engine/census/forms.h"

#include "engine/base/processor.h"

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

/* Defines a form by the value of one row. */
#define BY_ROW(name, preparation, value)                                                           \
  INLINE void name##_of_rows(sg_packed *rows, int64_t *out) {                                      \
    preparation;                                                                                   \
    cell at = cell_of(rows);                                                                       \
    EACH_ROW {                                                                                     \
      uint64_t holes = rows->holes[i];                                                             \
      (void)holes, (void)at;                                                                       \
      out[i] = (value);                                                                            \
    }                                                                                              \
  }

/* What F, m and g fix */

BY_ROW(multiplicity, , at.m)
BY_ROW(frobenius, , at.f)
BY_ROW(conductor, , at.f + 1)
BY_ROW(genus, , genus_of(at, holes))
BY_ROW(left_count, , at.f + 1 - genus_of(at, holes))
BY_ROW(depth, , at.f / at.m + 1)
BY_ROW(ordinary, , 0)
BY_ROW(symmetric, , asymmetry_of(at, holes) == 0)
BY_ROW(pseudo_symmetric, , asymmetry_of(at, holes) == 1)
BY_ROW(irreducible, , asymmetry_of(at, holes) <= 1)
BY_ROW(symmetric_only, , asymmetry_of(at, holes) ? 0 : SG_UNDECIDED)

/* The generators */

INLINE void find_sums(sg_packed *rows) {
  cell at = cell_of(rows);
  if (rows->has_sums) return;
  rows->has_sums = true;
  EACH_VECTOR {
    lanes members, sums;
    LOAD(members, rows->holes + i);
    sums = members = ~members;
    for (int a = 1; 2 * a <= at.span; a++) sums |= members << a & HAVING(members, a);
    sums &= at.head;
    STORE(rows->sums + i, sums);
  }
}

/* Bit b is for the generator 2m + b. Every element below 2m is one too. */
INLINE uint64_t upper_generators(cell at, uint64_t holes, uint64_t sums) {
  return ~(lowered(holes, at.m) | sums) & at.head;
}

INLINE int dimension_of(cell at, uint64_t holes, uint64_t sums) {
  return at.m - size_of(holes & at.first) + size_of(upper_generators(at, holes, sums));
}

INLINE int wilf_of(cell at, uint64_t holes, uint64_t sums) {
  return dimension_of(at, holes, sums) * (at.f + 1 - genus_of(at, holes)) - at.f - 1;
}

/* The generators from c on are those of the next m integers that are no sum. */
INLINE int eliahou_of(cell at, uint64_t holes, uint64_t sums) {
  int late = at.m - size_of(at.span < at.m ? sums : sums >> (at.span - at.m + 1));
  return wilf_of(at, holes, sums) - late * (at.f - genus_of(at, holes) - at.f / at.m);
}

INLINE int max_primitive_of(cell at, uint64_t holes, uint64_t sums) {
  uint64_t upper = upper_generators(at, holes, sums);
  if (upper) return 2 * at.m + top_of(upper);
  return at.span < at.m - 1 ? 2 * at.m - 1 : at.m + top_of(~holes & at.first);
}

INLINE int effective_weight_of(cell at, uint64_t holes, uint64_t sums) {
  int weight = 0;
  for (uint64_t rest = ~holes & ~(at.m < 64 ? sums << at.m : 0) & at.head; rest; rest &= rest - 1)
    weight += size_of(holes >> __builtin_ctzll(rest));
  return weight;
}

BY_ROW(dimension, find_sums(rows), dimension_of(at, holes, rows->sums[i]))
BY_ROW(med, find_sums(rows), !(rows->sums[i] & holes))
BY_ROW(med_only, find_sums(rows), rows->sums[i] & holes ? 0 : SG_UNDECIDED)
BY_ROW(wilf, find_sums(rows), wilf_of(at, holes, rows->sums[i]))
BY_ROW(eliahou, find_sums(rows), eliahou_of(at, holes, rows->sums[i]))
BY_ROW(max_primitive, find_sums(rows), max_primitive_of(at, holes, rows->sums[i]))
BY_ROW(effective_weight, find_sums(rows), effective_weight_of(at, holes, rows->sums[i]))

/* The type */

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

BY_ROW(type, find_covered(rows, out), genus_of(at, holes) - size_of((uint64_t)out[i]))
BY_ROW(almost_symmetric, find_covered(rows, out),
       size_of((uint64_t)out[i]) == at.f - genus_of(at, holes))

/* The gaps */

/* Hole number k, at bit a, adds a − (k − 1) to the weight. */
INLINE int weight_of(uint64_t holes) {
  int count = size_of(holes);
  return size_of(holes & 0xAAAAAAAAAAAAAAAA) + 2 * size_of(holes & 0xCCCCCCCCCCCCCCCC) +
         4 * size_of(holes & 0xF0F0F0F0F0F0F0F0) + 8 * size_of(holes & 0xFF00FF00FF00FF00) +
         16 * size_of(holes & 0xFFFF0000FFFF0000) + 32 * size_of(holes >> 32) -
         count * (count - 1) / 2;
}

/* The run of gaps before the last is 1 … m − 1, unless there is one among the holes. */
INLINE bool is_acute(cell at, uint64_t holes) {
  int element = top_of(~holes & at.head);
  uint64_t before = holes & ((UINT64_C(1) << element) - 1);
  int gap = top_of(before);
  return at.span - element <=
         (before ? gap - top_of(~holes & ((UINT64_C(1) << gap) - 1)) : at.m - 1);
}

/* Gives the sums of two gaps from F + m on, whose terms are both holes. */
INLINE void find_late_gap_sums(const sg_packed *rows, int64_t *out) {
  cell at = cell_of(rows);
  EACH_VECTOR {
    lanes holes, sums;
    LOAD(holes, rows->holes + i);
    sums = holes;
    for (int a = at.span - 1; 2 * a >= at.span; a--)
      sums |= holes >> (at.span - a) & HAVING(holes, a);
    STORE(out + i, sums);
  }
}

BY_ROW(weight, , weight_of(holes))
BY_ROW(ordinarization, , size_of(holes >> size_of(holes)))
BY_ROW(acute, , is_acute(at, holes))
/* At most the integers from 2 are the earlier sums. */
BY_ROW(buchweitz, find_late_gap_sums(rows, out),
       at.f + at.m - 2 + size_of((uint64_t)out[i]) > 3 * genus_of(at, holes) - 3 ? SG_UNDECIDED : 0)

/* The closures */

/* Gives the holes of the MED closure, which is m + ⟨T⟩ and 0. */
INLINE void close_by_sums(const sg_packed *rows, int64_t *out) {
  cell at = cell_of(rows);
  EACH_VECTOR {
    lanes members;
    LOAD(members, rows->holes + i);
    members = ~members;
    for (int a = 1; 2 * a <= at.span; a++)
      for (int step = a; step <= at.span; step *= 2)
        members |= members << step & HAVING(members, a);
    members = ~members;
    STORE(out + i, members);
  }
}

/* The sum of the multiplicities of the blowups, until one is ℕ, less `toll` for each. A blowup is
 * generated by the least positive element, and the others less it. */
INLINE int sum_of_multiplicities(cell at, uint64_t holes, int toll) {
  int sum = at.m - toll;
  for (int least; holes & 2; holes = lowered(holes, least) & ~(UINT64_C(2) << (least - 1))) {
    least = ~holes > 1 ? __builtin_ctzll(~holes - 1) : 64;
    sum += least - toll;
  }
  return sum;
}

BY_ROW(med_genus, close_by_sums(rows, out), genus_of(at, (uint64_t)out[i]))
BY_ROW(med_frobenius, close_by_sums(rows, out), at.m + top_of((uint64_t)out[i]))
BY_ROW(arf_genus, , sum_of_multiplicities(at, holes, 1))
BY_ROW(arf_frobenius, , sum_of_multiplicities(at, holes, 0) - 1)

/* For each processor */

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

SG_FORMS(DEFINE)

void sg_find_sums(sg_packed *rows) {
  int64_t unused[SG_PACKED_ROWS + SG_FORM_LANES];
  if (!rows->has_sums) sg_form_med(rows, unused);
}

uint64_t sg_sums_of(int frobenius, int multiplicity, uint64_t holes) {
  sg_packed rows;
  rows.frobenius = frobenius, rows.multiplicity = multiplicity;
  rows.count = 1, rows.has_sums = false;
  for (size_t i = 0; i < SG_FORM_LANES; i++) rows.holes[i] = holes;
  sg_find_sums(&rows);
  return *rows.sums;
}
