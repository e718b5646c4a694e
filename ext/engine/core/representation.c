/* Computes the parts of a semigroup on demand, each by its cheapest method. */
#include "engine/core/representation.h"

#include "engine/large/cost.h"

static void set_minimal(sg_context *context, sg_semigroup *s, sg_list minimal) {
  sg_list_free(context, &s->generators);
  sg_keep(minimal.items);
  s->generators = minimal;
  s->minimal = true;
}

/* Adds to a refusal why the work is so large. */
static sg_status blame_multiplicity(sg_context *context, const sg_semigroup *s, sg_status status) {
  if (status != SG_MEMORY_LIMIT) return status;
  return SG_FAIL(context, status, "the work is as large as the multiplicity, %s%" PRId64 ": %s",
                 s->multiplicity == INT64_MAX ? "at least " : "", s->multiplicity,
                 context->message);
}

sg_status sg_require_residues(sg_context *context, const sg_semigroup *s, uint64_t bytes) {
  return blame_multiplicity(context, s,
                            sg_require_memory(context, (uint64_t)s->multiplicity, bytes));
}

sg_status sg_shifted_table(sg_context *context, const sg_list *generators, sg_residues *out,
                           sg_list *needed) {
  int64_t m = generators->items[0];
  sg_list shifted = {0};
  SG_TRY(sg_list_reserve(context, &shifted, generators->count));
  for (size_t j = 1; j < generators->count; j++) {
    shifted.items[shifted.count++] = generators->items[j] - m;
    SG_TRY(sg_tick(context, 1));
  }
  SG_TRY(sg_residues_build(context, m, &shifted, out, needed));
  sg_list_free(context, &shifted);
  return SG_OK;
}

/* S is MED exactly when it is given all m generators of MED(S). Those come from the shifted
 * semigroup, which for a MED closure has few generators, however many S has. */
static sg_status recognize_med(sg_context *context, sg_semigroup *s) {
  int64_t m = s->multiplicity;
  sg_residues shifted;
  sg_list found = {0};
  SG_ASSERT(m > 0);
  SG_TRY(sg_shifted_table(context, &s->generators, &shifted, NULL));
  SG_TRY(sg_list_reserve(context, &found, (uint64_t)m));
  for (size_t j = 0; j < s->generators.count; j++) {
    int64_t generator = s->generators.items[j];
    if (sg_residues_at(&shifted, generator % m) == generator - m)
      found.items[found.count++] = generator;
    SG_TRY(sg_tick(context, 8));
  }
  sg_free(context, shifted.cells);
  if (found.count == (size_t)m)
    set_minimal(context, s, found);
  else
    sg_list_free(context, &found);
  return SG_OK;
}

/* The Apéry set of a MED semigroup is its generators. */
static sg_status table_of_med(sg_context *context, const sg_list *generators, sg_residues *out) {
  SG_TRY(sg_residues_new(context, generators->items[0], generators->items[generators->count - 1],
                         out));
  for (size_t j = 1; j < generators->count; j++) {
    sg_residues_put(out, generators->items[j]);
    SG_TRY(sg_tick(context, 8));
  }
  return sg_residues_summarize(context, out);
}

static sg_status build_table(sg_context *context, sg_semigroup *s) {
  size_t m = (size_t)s->multiplicity;
  sg_residues table;
  if (!s->minimal && s->generators.count >= m) SG_TRY(recognize_med(context, s));
  if (s->minimal && s->generators.count == m) {
    SG_TRY(table_of_med(context, &s->generators, &table));
  } else if (s->minimal) {
    SG_TRY(sg_residues_build(context, s->multiplicity, &s->generators, &table, NULL));
  } else {
    sg_list minimal = {0};
    SG_TRY(sg_list_push(context, &minimal, s->multiplicity));
    SG_TRY(sg_residues_build(context, s->multiplicity, &s->generators, &table, &minimal));
    set_minimal(context, s, minimal);
  }
  sg_keep(table.cells);
  s->table = table;
  return SG_OK;
}

sg_status sg_choose_representation(sg_context *context, sg_semigroup *s) {
  if (s->table.cells || s->large) return SG_OK;
  if (!sg_large_is_cheaper(s->generators.items, s->generators.count)) {
    uint64_t mark = sg_mark(context);
    sg_status status = build_table(context, s);
    if (status != SG_MEMORY_LIMIT && status != SG_OVERFLOW) return status;
    sg_rewind(context, mark);
  }
  SG_TRY(sg_large_new(context, &s->generators, &s->large));
  sg_keep(s->large);
  return SG_OK;
}

sg_status sg_generators_of(sg_context *context, sg_semigroup *s, const sg_list **out) {
  if (!s->minimal && !sg_is_small(s)) SG_TRY(sg_choose_representation(context, s));
  if (!s->minimal) {
    sg_list minimal = {0};
    SG_TRY(sg_is_small(s) ? sg_bits_to_list(context, s->small.generators, &minimal)
                          : sg_large_minimal_generators(context, s->large, &minimal));
    if (minimal.decimals) return sg_overflow(context, "a minimal generator");
    set_minimal(context, s, minimal);
  }
  *out = &s->generators;
  return SG_OK;
}

sg_status sg_residues_of(sg_context *context, sg_semigroup *s, const sg_residues **out) {
  if (!s->table.cells) {
    const sg_list *generators;
    SG_TRY(sg_require_residues(context, s, 1));
    if (!s->generators.count) SG_TRY(sg_generators_of(context, s, &generators));
    SG_TRY(blame_multiplicity(context, s, build_table(context, s)));
  }
  *out = &s->table;
  return SG_OK;
}

sg_status sg_minimal_generators(sg_context *context, sg_semigroup *s, sg_list *out) {
  const sg_list *generators;
  *out = (sg_list){0};
  if (sg_is_small(s)) return sg_bits_to_list(context, s->small.generators, out);
  if (s->large && !s->minimal) return sg_large_minimal_generators(context, s->large, out);
  SG_TRY(sg_generators_of(context, s, &generators));
  return sg_list_append(context, out, generators->items, generators->count);
}

sg_status sg_generators_at_hand(sg_context *context, sg_semigroup *s, sg_list *out) {
  *out = (sg_list){0};
  if (s->generators.count)
    return sg_list_append(context, out, s->generators.items, s->generators.count);
  return s->large ? sg_large_generators(context, s->large, out)
                  : sg_minimal_generators(context, s, out);
}
