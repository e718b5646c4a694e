/* Membership, the order ≤_S, and inclusion. */
#include "engine/core/membership.h"

#include "engine/core/representation.h"

/* One test without a table costs about as much as building this many of its cells. */
enum { CELLS_A_QUERY = 32 };

/* After so many tests that a table would have paid for itself, tries once to build it. */
static sg_status consider_table(sg_context *context, sg_semigroup *s) {
  if (++s->large_queries != s->multiplicity / CELLS_A_QUERY + 2) return SG_OK;
  const sg_residues *table;
  uint64_t mark = sg_mark(context);
  sg_status status = sg_residues_of(context, s, &table);
  sg_rewind(context, mark);
  return status == SG_MEMORY_LIMIT || status == SG_OVERFLOW ? SG_OK : status;
}

sg_status sg_contains(sg_context *context, sg_semigroup *s, int64_t x, bool *out) {
  if (x <= s->multiplicity && x != INT64_MAX) {
    *out = x == 0 || x == s->multiplicity;
    return SG_OK;
  }
  if (sg_is_small(s)) {
    *out = x >= SG_BITS || (s->small.members >> x & 1);
    return SG_OK;
  }
  SG_TRY(sg_choose_representation(context, s));
  if (!s->table.cells) SG_TRY(consider_table(context, s));
  if (!s->table.cells)
    return sg_large_le(context, s->large, &(sg_integer){0}, &(sg_integer){.word = x}, out);
  *out = sg_residues_contains(&s->table, x);
  return SG_OK;
}

sg_status sg_contains_integer(sg_context *context, sg_semigroup *s, const sg_integer *x,
                              bool *out) {
  if (!x->decimal || x->word < 0) return sg_contains(context, s, x->word, out);
  if (!sg_is_small(s)) SG_TRY(sg_choose_representation(context, s));
  if (s->large && !s->table.cells) return sg_large_le(context, s->large, &(sg_integer){0}, x, out);
  *out = true; /* F is within 64 bits */
  return SG_OK;
}

sg_status sg_contains_wide(sg_context *context, sg_semigroup *s, sg_wide x, bool *out) {
  if (x <= INT64_MAX) return sg_contains(context, s, x < 0 ? -1 : (int64_t)x, out);
  sg_integer value;
  SG_TRY(sg_frobenius(context, s, &value));
  *out = true;
  if (!value.decimal) return SG_OK;
  sg_free(context, value.decimal);
  SG_TRY(sg_integer_from_wide(context, x, &value));
  SG_TRY(sg_contains_integer(context, s, &value, out));
  sg_free(context, value.decimal);
  return SG_OK;
}

sg_status sg_le(sg_context *context, sg_semigroup *s, const sg_integer *a, const sg_integer *b,
                bool *out) {
  int64_t difference;
  if (!a->decimal && !b->decimal && !__builtin_sub_overflow(b->word, a->word, &difference))
    return sg_contains(context, s, difference, out);
  if (s->large) return sg_large_le(context, s->large, a, b, out);
  const sg_list *generators;
  sg_large *large;
  SG_TRY(sg_generators_of(context, s, &generators));
  SG_TRY(sg_large_new(context, generators, &large));
  SG_TRY(sg_large_le(context, large, a, b, out));
  sg_free(context, large);
  return SG_OK;
}

sg_status sg_is_subsemigroup(sg_context *context, sg_semigroup *inner, sg_semigroup *outer,
                             bool *out) {
  if (sg_is_small(inner) && sg_is_small(outer)) {
    *out = !(inner->small.members & ~outer->small.members);
    return SG_OK;
  }
  sg_list generators = {0};
  SG_TRY(inner->generators.count ? sg_list_append(context, &generators, inner->generators.items,
                                                  inner->generators.count)
                                 : sg_minimal_generators(context, inner, &generators));
  *out = true;
  for (size_t j = 0; *out && j < generators.count; j++) {
    sg_integer generator = sg_list_at(&generators, j);
    SG_TRY(sg_contains_integer(context, outer, &generator, out));
    SG_TRY(sg_tick(context, 16));
  }
  sg_list_free(context, &generators);
  return SG_OK;
}

sg_status sg_require_element(sg_context *context, sg_semigroup *s, int64_t x) {
  bool member;
  SG_TRY(sg_contains(context, s, x, &member));
  if (member) return SG_OK;
  sg_list generators;
  SG_TRY(sg_minimal_generators(context, s, &generators));
  if (generators.decimals)
    return SG_FAIL(context, SG_INVALID, "%" PRId64 " is not in the semigroup", x);
  return SG_FAIL(context, SG_INVALID, "%" PRId64 " is not in the semigroup %s", x,
                 sg_list_excerpt(generators.items, generators.count).text);
}
