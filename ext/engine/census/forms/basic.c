/* The forms of the generators, the gaps and the closures. */
#include "engine/census/forms/define.h"

/* What F, m and g fix */

FORM(multiplicity, , at.m)
FORM(frobenius, , at.f)
FORM(conductor, , at.f + 1)
FORM(genus, , genus_of(at, holes))
FORM(left_count, , at.f + 1 - genus_of(at, holes))
FORM(depth, , at.f / at.m + 1)
FORM(ordinary, , 0)
FORM(symmetric, , asymmetry_of(at, holes) == 0)
FORM(pseudo_symmetric, , asymmetry_of(at, holes) == 1)
FORM(irreducible, , asymmetry_of(at, holes) <= 1)
FORM(symmetric_only, , asymmetry_of(at, holes) ? 0 : SG_UNDECIDED)

/* The generators */

INLINE void sums_of_rows(sg_packed *rows, int64_t *unused) {
  (void)unused;
  cell at = cell_of(rows);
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

sg_form sg_form_sums;
DEFINE(sums)

void sg_find_sums(sg_packed *rows) {
  if (!rows->has_sums) sg_form_sums(rows, NULL);
}

uint64_t sg_sums_of(int frobenius, int multiplicity, uint64_t holes) {
  sg_packed rows;
  rows.frobenius = frobenius, rows.multiplicity = multiplicity;
  rows.count = 1, rows.has_sums = false;
  for (size_t i = 0; i < SG_FORM_LANES; i++) rows.holes[i] = holes;
  sg_find_sums(&rows);
  return *rows.sums;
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

FORM(dimension, sg_find_sums(rows), dimension_of(at, holes, rows->sums[i]))
FORM(med, sg_find_sums(rows), !(rows->sums[i] & holes))
FORM(wilf, sg_find_sums(rows), wilf_of(at, holes, rows->sums[i]))
FORM(eliahou, sg_find_sums(rows), eliahou_of(at, holes, rows->sums[i]))
FORM(max_primitive, sg_find_sums(rows), max_primitive_of(at, holes, rows->sums[i]))
FORM(effective_weight, sg_find_sums(rows), effective_weight_of(at, holes, rows->sums[i]))

/* The type */

FORM(type, find_covered(rows, out), genus_of(at, holes) - size_of((uint64_t)out[i]))
FORM(almost_symmetric, find_covered(rows, out),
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
  uint64_t before = holes & at.head >> (at.span - element);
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

FORM(weight, , weight_of(holes))
FORM(ordinarization, , size_of(holes >> size_of(holes)))
FORM(acute, , is_acute(at, holes))
/* At most the integers from 2 are the earlier sums. */
FORM(buchweitz, find_late_gap_sums(rows, out),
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

FORM(med_genus, close_by_sums(rows, out), genus_of(at, (uint64_t)out[i]))
FORM(med_frobenius, close_by_sums(rows, out), at.m + top_of((uint64_t)out[i]))
FORM(arf_genus, , sum_of_multiplicities(at, holes, 1))
FORM(arf_frobenius, , sum_of_multiplicities(at, holes, 0) - 1)
FORM(arf, , sum_of_multiplicities(at, holes, 1) == genus_of(at, holes))
FORM(arf_only, , sum_of_multiplicities(at, holes, 1) == genus_of(at, holes) ? SG_UNDECIDED : 0)
