/* Fundamental gaps, holes, the weight, and the runs of gaps. Only lists are as large as c. */
#include "engine/core/invariants.h"
#include "engine/core/representation.h"
#include "engine/core/residue_classes.h"
#include "engine/core/semigroup.h"
#include "engine/invariant/class_ranges.h"
#include "engine/invariant/size_bounds.h"

/* Within a class, 2x and 3x are in S from some x on. */
static sg_range fundamental_range(const sg_residues *table, int64_t residue, int64_t unused) {
  (void)unused;
  int64_t m = table->modulus, twice = sg_add_residues(residue, residue, m);
  int64_t for_two = sg_residues_at(table, twice);
  int64_t for_three = sg_residues_at(table, sg_add_residues(twice, residue, m));
  int64_t bound = sg_max(for_two - for_two / 2, for_three / 3 + (for_three % 3 > 0));
  return (sg_range){sg_round_up(bound, residue, m), sg_residues_at(table, residue) - m};
}

/* Doubling and tripling take each gap that is prime to 6 to a fundamental gap of its own. */
sg_status sg_fundamental_gaps(sg_context *context, sg_semigroup *s, sg_list *out) {
  if (!sg_is_small(s))
    return sg_list_ranges(context, s, fundamental_range, 0, sg_fewest_gaps(s, true), out);
  sg_bits both = sg_small_quotient(&s->small, 2) & sg_small_quotient(&s->small, 3);
  *out = (sg_list){0};
  return sg_bits_to_list(context, both & ~s->small.members, out);
}

/* x is a gap up to w_x − m, and F − x is one from x = F + m − w_(F−x) on. */
static sg_range hole_range(const sg_residues *table, int64_t residue, int64_t frobenius) {
  int64_t mirror = sg_residues_at(table, sg_residue(frobenius - residue, table->modulus));
  return (sg_range){table->largest - mirror, sg_residues_at(table, residue) - table->modulus};
}

/* They number 2g − c, which needs no table if the generators are few. */
sg_status sg_holes(sg_context *context, sg_semigroup *s, sg_list *out) {
  int64_t count, frobenius;
  *out = (sg_list){0};
  SG_TRY(sg_word_invariant(context, s, SG_ASYMMETRY, &count));
  if (!count) return SG_OK;
  SG_TRY(sg_word_invariant(context, s, SG_FROBENIUS, &frobenius));
  if (count == 1) return sg_list_push(context, out, frobenius / 2);
  return sg_list_ranges(context, s, hole_range, frobenius, (uint64_t)count, out);
}

/* Each gap counts by how much it exceeds its rank. */
static int64_t small_weight(const sg_small *s) {
  int64_t weight = 0, rank = 0;
  for (uint64_t gaps = (uint64_t)~s->members; gaps; gaps &= gaps - 1)
    weight += __builtin_ctzll(gaps) - ++rank;
  for (uint64_t gaps = (uint64_t)(~s->members >> 64); gaps; gaps &= gaps - 1)
    weight += 64 + __builtin_ctzll(gaps) - ++rank;
  return weight;
}

/* The gaps of ⟨a, b⟩ sum to g(4g + a + b − 3)/6, so the weight is g(g + a + b − 6)/6. */
static sg_status weight_of_pair(sg_context *context, sg_semigroup *s, sg_integer *out) {
  sg_arena arena = {.context = context};
  sg_list pair;
  SG_TRY(sg_minimal_generators(context, s, &pair));
  sg_number genus = sg_invariant_number(&arena, s, SG_GENUS), factor = sg_offset(&arena, genus, -6);
  for (size_t j = 0; j < pair.count; j++)
    factor = sg_plus(&arena, factor, sg_item_number(&arena, &pair, j));
  sg_list_free(context, &pair);
  sg_number weight = sg_over(&arena, sg_times(&arena, genus, factor), sg_word(6));
  SG_TRY(sg_number_to_integer(&arena, weight, out));
  return sg_arena_finish(&arena);
}

sg_status sg_weight(sg_context *context, sg_semigroup *s, sg_integer *out) {
  if (sg_is_small(s)) return sg_integer_from_wide(context, small_weight(&s->small), out);
  int64_t dimension;
  SG_TRY(sg_embedding_dimension(context, s, &dimension));
  if (dimension == 2) return weight_of_pair(context, s, out);
  const sg_residues *table;
  SG_TRY(sg_residues_of(context, s, &table));
  /* A class's gaps run from its residue to w − m. They number below 2^63 in all, and so does the
   * sum of those two ends. */
  sg_wide twice = -(sg_wide)table->genus * (table->genus + 1);
  for (int64_t residue = 1; residue < table->modulus; residue++) {
    int64_t ends = residue + (sg_residues_at(table, residue) - table->modulus);
    twice += (sg_wide)ends * (int64_t)sg_residues_cell(table, residue);
    SG_TRY(sg_tick(context, 2));
  }
  return sg_integer_from_wide(context, twice / 2, out);
}

/* Moves x down past one run of elements, or of gaps. No such run below F is longer than m. */
static sg_status skip_run(sg_context *context, const sg_residues *table, bool members, int64_t *x) {
  for (; *x >= 0 && sg_residues_contains(table, *x) == members; --*x) SG_TRY(sg_tick(context, 8));
  return SG_OK;
}

sg_status sg_is_acute(sg_context *context, sg_semigroup *s, bool *out) {
  /* The last run of an irreducible semigroup is F alone, unless it is the only run. */
  SG_TRY(sg_is_irreducible(context, s, out));
  if (*out) return SG_OK;
  int64_t frobenius;
  SG_TRY(sg_word_invariant(context, s, SG_FROBENIUS, &frobenius));
  SG_TRY(sg_contains(context, s, frobenius - 1, out));
  if (*out) return SG_OK;
  const sg_residues *table;
  SG_TRY(sg_residues_of(context, s, &table));
  int64_t x = frobenius;
  SG_TRY(skip_run(context, table, false, &x));
  int64_t last_run = frobenius - x;
  SG_TRY(skip_run(context, table, true, &x));
  int64_t earlier_gap = x;
  SG_TRY(skip_run(context, table, false, &x));
  *out = earlier_gap < 0 || last_run <= earlier_gap - x;
  return SG_OK;
}

/* Its minimal generators are m … 2m − 1. */
sg_status sg_is_ordinary(sg_context *context, sg_semigroup *s, bool *out) {
  SG_TRY(sg_is_med(context, s, out));
  if (!*out) return SG_OK;
  sg_integer frobenius;
  SG_TRY(sg_frobenius(context, s, &frobenius));
  sg_free(context, frobenius.decimal);
  *out = frobenius.word < s->multiplicity;
  return SG_OK;
}
