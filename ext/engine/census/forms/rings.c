/* The forms of the powers of the maximal ideal M, and of the canonical ideal K.
 *
 * nM is nm + nT, where nT is the n-fold sum of T, which holds 0. So 2T is the sums, and each power
 * adds some holes to the one before, until the reduction number.
 */
#include "engine/census/forms/define.h"

INLINE uint64_t sum_of(cell at, uint64_t few, uint64_t set) {
  uint64_t sum = 0;
  for (; few; few &= few - 1) sum |= set << __builtin_ctzll(few);
  return sum & at.head;
}

typedef struct {
  int n;
  uint64_t lacking; /* from nT */
  uint64_t added;   /* by (n + 1)T */
} power;

INLINE power first_power(uint64_t holes, uint64_t sums) {
  return (power){1, holes, holes & sums};
}

INLINE power next_power(cell at, uint64_t holes, power last) {
  uint64_t lacking = last.lacking & ~last.added;
  return (power){last.n + 1, lacking, lacking & sum_of(at, last.added, ~holes)};
}

INLINE int reduction_number_of(cell at, uint64_t holes, uint64_t sums) {
  power each = first_power(holes, sums);
  while (each.added) each = next_power(at, holes, each);
  return each.n;
}

/* The Hilbert function at n is m less what (n + 1)T adds. */
INLINE bool has_decrease(cell at, uint64_t holes, uint64_t sums) {
  for (power each = first_power(holes, sums), next; each.added; each = next) {
    next = next_power(at, holes, each);
    if (size_of(next.added) > size_of(each.added)) return true;
  }
  return false;
}

/* The cone is Cohen–Macaulay unless some x outside nM has x + m in (n + 1)M. Then x − nm is what
 * (n + 1)T adds, so each such x must be a gap. */
INLINE bool has_no_torsion(cell at, uint64_t holes, uint64_t sums) {
  for (power each = first_power(holes, sums); each.added; each = next_power(at, holes, each))
    if (each.added & ~lowered(holes, (each.n - 1) * at.m)) return false;
  return true;
}

FORM(reduction_number, sg_find_sums(rows), reduction_number_of(at, holes, rows->sums[i]))
FORM(decreasing, sg_find_sums(rows), has_decrease(at, holes, rows->sums[i]))
FORM(cohen_macaulay, sg_find_sums(rows), has_no_torsion(at, holes, rows->sums[i]))
FORM(buchsbaum, sg_find_sums(rows), has_no_torsion(at, holes, rows->sums[i]) ? 1 : SG_UNDECIDED)

/* The Apéry set */

/* An element w of it past the generators is a hole, w − 2m. One that is a sum of exactly n + 1
 * generators is such a sum of n, and a generator. */
INLINE bool is_homogeneous(cell at, uint64_t holes, uint64_t sums) {
  uint64_t generators = ~holes & ~(at.m < 64 ? sums << at.m : 0) & at.head & ~UINT64_C(1);
  uint64_t exact = sum_of(at, generators, generators) & holes, seen = 0;
  for (; exact && at.m < 64; exact = sum_of(at, exact, generators) << at.m & holes) {
    if (exact & seen) return false;
    seen |= exact;
  }
  return true;
}

/* Its maximal elements are m + the pseudo-Frobenius numbers. If one is a generator, S is pure only
 * if it is MED. Otherwise all are holes, and those of order above n lie in (n + 1)T. */
INLINE bool is_pure(cell at, uint64_t holes, uint64_t sums, uint64_t covered) {
  if (!(holes & sums)) return true;
  uint64_t maximal = holes & ~lowered(covered, at.m);
  if (at.m > at.span + 1 || ~covered & at.first & ~UINT64_C(1) || maximal & ~sums) return false;
  for (power each = next_power(at, holes, first_power(holes, sums));;
       each = next_power(at, holes, each)) {
    int shift = (each.n - 1) * at.m;
    uint64_t higher = shift < 64 ? maximal & ~(each.lacking & ~each.added) << shift : 0;
    if (higher != maximal) return !higher;
  }
}

INLINE void find_sums_and_covered(sg_packed *rows, int64_t *out) {
  sg_find_sums(rows);
  find_covered(rows, out);
}

FORM(homogeneous, sg_find_sums(rows), is_homogeneous(at, holes, rows->sums[i]))
FORM(pure, find_sums_and_covered(rows, out), is_pure(at, holes, rows->sums[i], (uint64_t)out[i]))
FORM(m_pure, find_sums_and_covered(rows, out),
     !(holes & rows->sums[i])                              ? 1
     : is_pure(at, holes, rows->sums[i], (uint64_t)out[i]) ? SG_UNDECIDED
                                                           : 0)

/* The canonical ideal */

/* Gives the trace K + (S − K), less m. Up to L, K is L less the holes. */
INLINE void find_trace(const sg_packed *rows, int64_t *out) {
  cell at = cell_of(rows);
  EACH_VECTOR {
    lanes holes, outside, trace;
    LOAD(holes, rows->holes + i);
    outside = holes;
    for (int a = 1; a < at.span; a++) outside |= holes >> (at.span - a) & HAVING(holes, a);
    trace = ~outside;
    for (int a = 1; a < at.span; a++) trace |= ~outside << (at.span - a) & HAVING(holes, a);
    STORE(out + i, trace);
  }
}

/* t − 1 must divide 2g − c, and is all of it in an almost symmetric semigroup. */
INLINE int64_t is_generalized_gorenstein(cell at, uint64_t holes, uint64_t covered) {
  int rank = genus_of(at, holes) - size_of(covered) - 1, asymmetry = asymmetry_of(at, holes);
  return rank == asymmetry ? 1 : asymmetry % rank ? 0 : SG_UNDECIDED;
}

FORM(nearly_gorenstein, find_trace(rows, out), !~(holes | (uint64_t)out[i]))
FORM(generalized_gorenstein, find_covered(rows, out),
     is_generalized_gorenstein(at, holes, (uint64_t)out[i]))
