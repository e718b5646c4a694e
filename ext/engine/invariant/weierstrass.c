/* Buchweitz's test and the effective weight, over the classes modulo m. */
#include "engine/closure/unlisted.h"
#include "engine/core/apery.h"
#include "engine/core/representation.h"
#include "engine/core/semigroup.h"
#include "engine/ideal/classes.h"

/* In each class, the sums of n gaps are all the integers from n up to the greatest one. That is nF
 * less a deficit: the least element, in its class, of the n-fold sum of K = {F − x : x ∉ S}. The
 * x < 0 in K do no harm unless S is symmetric, since F is a sum of two terms of the other kind. */

/* Sets `sums` to the classes of `deficits` + K. The generators of K are `terms`, ascending from 0.
 */
static sg_status add_canonical(sg_context *context, const sg_list *deficits, const sg_list *terms,
                               sg_list *sums, bool *changed) {
  int64_t m = (int64_t)deficits->count;
  sg_list residues;
  SG_TRY(sg_generator_residues(context, terms, m, &residues));
  *changed = false;
  sums->count = 0;
  for (int64_t i = 0; i < m; i++) {
    int64_t least = deficits->items[i];
    size_t k = 1;
    for (; k < terms->count && terms->items[k] < least; k++) {
      int64_t other = deficits->items[sg_add_residues(i, m - residues.items[k], m)];
      if (other < least - terms->items[k]) least = other + terms->items[k];
    }
    *changed |= least < deficits->items[i];
    SG_TRY(sg_list_push(context, sums, least));
    SG_TRY(sg_tick(context, 2 * k));
  }
  sg_list_free(context, &residues);
  return SG_OK;
}

static sg_status count_sums(sg_context *context, sg_semigroup *s, const sg_residues *table,
                            int64_t n, sg_wide *out) {
  int64_t m = table->modulus, frobenius = table->largest - m;
  sg_list terms, deficits = {0}, sums = {0};
  SG_TRY(sg_canonical_ideal(context, s, &terms));
  SG_TRY(sg_list_reserve(context, &deficits, (uint64_t)m));
  SG_TRY(sg_list_reserve(context, &sums, (uint64_t)m));
  for (int64_t mirror = frobenius % m; deficits.count < (size_t)m;
       mirror = (mirror ? mirror : m) - 1) {
    deficits.items[deficits.count++] = table->largest - sg_residues_at(table, mirror);
    SG_TRY(sg_tick(context, 2));
  }
  bool changed = true;
  for (int64_t power = 1; power < n && changed; power++) {
    SG_TRY(add_canonical(context, &deficits, &terms, &sums, &changed));
    sg_list spare = deficits;
    deficits = sums;
    sums = spare;
  }
  *out = 0;
  for (int64_t i = 0; i < m; i++) {
    sg_wide span = (sg_wide)n * (frobenius - 1) - deficits.items[i];
    if (span >= 0) *out += span / m + 1;
    SG_TRY(sg_tick(context, 8));
  }
  sg_list_free(context, &terms);
  sg_list_free(context, &deficits);
  sg_list_free(context, &sums);
  return SG_OK;
}

/* For gaps below 64. */
static int count_small_sums(sg_bits gaps) {
  sg_bits sums = 0;
  for (sg_bits rest = gaps; rest; rest &= rest - 1) sums |= gaps << sg_least_bit(rest);
  return sg_count_bits(sums);
}

sg_status sg_is_buchweitz(sg_context *context, sg_semigroup *s, int64_t n, bool *out) {
  if (n < 2) return SG_FAIL(context, SG_INVALID, "n is %" PRId64 "; it must be at least 2", n);
  sg_bits gaps = ~s->small.members;
  if (n == 2 && !(gaps >> 64)) {
    int genus = sg_count_bits(gaps);
    *out = genus > 1 && count_small_sums(gaps) > 3 * (genus - 1);
    return SG_OK;
  }
  /* If S is symmetric, a sum past (n − 1)F is that plus a gap. So they are not too many. */
  bool symmetric;
  *out = false;
  SG_TRY(sg_is_symmetric(context, s, &symmetric));
  if (symmetric) return SG_OK;
  const sg_residues *table;
  SG_TRY(sg_require_residues(context, s, 2 * sizeof(int64_t)));
  SG_TRY(sg_residues_of(context, s, &table));
  sg_wide bound = (2 * (sg_wide)n - 1) * (table->genus - 1);
  sg_wide sums = (sg_wide)n * (table->largest - table->modulus - 1) + 1; /* at most */
  if (sums > bound) SG_TRY(count_sums(context, s, table, n, &sums));
  *out = sums > bound;
  return SG_OK;
}

static int64_t small_effective_weight(const sg_small *s) {
  int64_t weight = 0;
  for (sg_bits rest = s->generators; rest; rest &= rest - 1)
    weight += sg_count_bits(~s->members >> sg_least_bit(rest));
  return weight;
}

/* Let a = k·m + j. A class i with w_i > a has k_i − k gaps above a, or one fewer if i < j. The
 * classes come in by descending w_i, and a Fenwick tree counts those before j. */
static sg_status sum_gaps_above(sg_context *context, const sg_residues *table,
                                const sg_list *generators, sg_wide *out) {
  int64_t m = table->modulus, next = m - 1, cells = 0;
  sg_list elements = {0};
  uint32_t *tree;
  SG_TRY(sg_residues_to_list(context, table, &elements));
  SG_TRY(sg_list_sort(context, &elements));
  SG_NEW_ZEROED(context, tree, m);
  *out = 0;
  for (size_t j = generators->count; j--;) {
    int64_t a = generators->items[j];
    for (; elements.items[next] > a; next--) {
      cells += elements.items[next] / m;
      for (int64_t i = elements.items[next] % m; i < m; i += i & -i) tree[i]++;
      SG_TRY(sg_tick(context, 32));
    }
    *out += cells - (m - 1 - next) * (a / m);
    for (int64_t i = a % m; i; i &= i - 1) *out -= tree[i];
    SG_TRY(sg_tick(context, 32));
  }
  sg_free(context, tree);
  sg_list_free(context, &elements);
  return SG_OK;
}

sg_status sg_effective_weight(sg_context *context, sg_semigroup *s, sg_integer *out) {
  if (sg_is_small(s)) return sg_integer_from_wide(context, small_effective_weight(&s->small), out);
  const sg_residues *table;
  const sg_list *generators;
  sg_wide weight;
  SG_TRY(sg_require_residues(context, s, 2 * sizeof(int64_t)));
  SG_TRY(sg_residues_of(context, s, &table));
  SG_TRY(sg_generators_of(context, s, &generators));
  SG_TRY(sum_gaps_above(context, table, generators, &weight));
  return sg_integer_from_wide(context, weight, out);
}
