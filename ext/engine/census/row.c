#include "engine/census/row.h"

#include "engine/core/invariants.h"

sg_bits sg_census_generator_bits(const sg_census_row *row) {
  const sg_list *list = &row->generators;
  int m = row->multiplicity, top = row->frobenius + m;
  sg_bits bits = 0;
  if (row->holes)
    return top >= SG_BITS ? 0
                          : ~((sg_bits)row->holes | (sg_bits)row->sums << m) << m &
                                ~(sg_bits)0 >> (SG_BITS - 1 - top);
  if (list->items[list->count - 1] >= SG_BITS) return 0;
  for (size_t j = 0; j < list->count; j++) bits |= sg_bit(list->items[j]);
  return bits;
}

static bool has_bit(uint64_t set, int bit) {
  return 0 <= bit && bit < 64 && set >> bit & 1;
}

sg_status sg_census_generators(sg_context *context, const sg_census_row *row, sg_list *out) {
  int m = row->multiplicity;
  if (!row->holes)
    return sg_list_append(context, out, row->generators.items, row->generators.count);
  for (int a = 0; a <= row->frobenius; a++)
    if (!has_bit(row->holes, a) && !has_bit(row->sums, a - m))
      SG_TRY(sg_list_push(context, out, m + a));
  return SG_OK;
}

sg_status sg_census_semigroup(sg_context *context, const sg_census_row *row, sg_semigroup **out) {
  sg_small small = {.generators = sg_census_generator_bits(row)};
  if (row->holes && small.generators) small.members = ~(sg_bits)row->holes << row->multiplicity | 1;
  if (small.members || sg_small_generate(small.generators, &small))
    return sg_semigroup_from_small(context, small, out);
  sg_list list = {0};
  SG_TRY(sg_census_generators(context, row, &list));
  return sg_semigroup_adopt(context, &list, true, out);
}

sg_status sg_census_row_of(sg_context *context, const sg_list *generators, sg_census_row *out) {
  sg_semigroup *s;
  int64_t frobenius, genus;
  *out = (sg_census_row){.multiplicity = (int)generators->items[0], .generators = *generators};
  SG_TRY(sg_census_semigroup(context, out, &s));
  SG_TRY(sg_word_invariant(context, s, SG_FROBENIUS, &frobenius));
  SG_TRY(sg_word_invariant(context, s, SG_GENUS, &genus));
  sg_free(context, s);
  out->frobenius = (int)frobenius;
  out->genus = (int)genus;
  return sg_tick(context, 64);
}

enum {
  STORED_GENUS,
  STORED_FROBENIUS,
  STORED_MULTIPLICITY,
  STORED_HOLES,
  STORED_LAST,
  STORED_HEAD
};

/* The last word is the sums of a packed row, or else the number of the generators that follow. */
sg_status sg_store_row(sg_context *context, const sg_census_row *row, sg_list *words) {
  int64_t head[STORED_HEAD] = {row->genus, row->frobenius, row->multiplicity, (int64_t)row->holes,
                               (int64_t)(row->holes ? row->sums : row->generators.count)};
  SG_TRY(sg_list_append(context, words, head, STORED_HEAD));
  return sg_list_append(context, words, row->generators.items, row->generators.count);
}

sg_census_row sg_stored_row(const int64_t *words) {
  sg_census_row row = {(int)words[STORED_GENUS], (int)words[STORED_FROBENIUS],
                       (int)words[STORED_MULTIPLICITY], (uint64_t)words[STORED_HOLES]};
  if (row.holes)
    row.sums = (uint64_t)words[STORED_LAST];
  else
    row.generators = (sg_list){(int64_t *)words + STORED_HEAD, .count = (size_t)words[STORED_LAST]};
  return row;
}

bool sg_generators_precede(const sg_list *first, const sg_list *second) {
  size_t j = 0;
  while (j < first->count && j < second->count && first->items[j] == second->items[j]) j++;
  return j < first->count && (j == second->count || first->items[j] < second->items[j]);
}
