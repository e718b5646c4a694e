/* Making a semigroup from generators: the checks, and nothing that costs more than sorting. */
#include "engine/core/semigroup.h"

#include "engine/residues/short.h"

static inline void release_parts(sg_context *context, void *block) {
  sg_semigroup *s = block;
  if (s->generators.items) sg_free(context, s->generators.items);
  if (s->table.cells) sg_free(context, s->table.cells);
  if (s->large) sg_free(context, s->large);
  if (s->blowup) sg_free(context, s->blowup);
}

/* Field by field: one compound literal compiles to a slow `rep stos`, on every row. */
static inline void initialize(sg_semigroup *s, const sg_small *small, int64_t multiplicity) {
  s->small = *small;
  s->multiplicity = multiplicity;
  s->generators = (sg_list){0};
  s->minimal = false;
  s->table.cells = NULL;
  s->large = NULL;
  s->blowup = NULL;
  s->large_queries = s->type = 0;
}

static sg_status allocate(sg_context *context, sg_small small, int64_t multiplicity,
                          sg_semigroup **out) {
  SG_NEW(context, *out, 1);
  initialize(*out, &small, multiplicity);
  sg_set_finalizer(*out, release_parts);
  return SG_OK;
}

/* The bits are written in place, since a copy would wait for them in the processor's store queue.
 */
bool sg_semigroup_reuse_bits(sg_context *context, sg_semigroup *s, sg_bits generators) {
  release_parts(context, s);
  initialize(s, &s->small, sg_least_bit(generators));
  return sg_small_generate(generators, &s->small);
}

sg_status sg_semigroup_from_small(sg_context *context, sg_small small, sg_semigroup **out) {
  return allocate(context, small, sg_least_bit(small.generators), out);
}

sg_status sg_semigroup_reuse_short(sg_context *context, sg_semigroup *s, const int64_t *generators,
                                   size_t count, bool *done) {
  int64_t m = *generators;
  sg_short_residues table;
  *done = sg_short_build(m, generators + 1, count - 1, &table);
  if (!*done) return SG_OK;
  release_parts(context, s);
  if (table.largest < SG_BITS) {
    sg_small small = {sg_small_from_cells(table.cells, (int)m), sg_bit(m)};
    for (uint64_t rest = table.needed; rest; rest &= rest - 1)
      small.generators |= sg_bit(generators[1 + __builtin_ctzll(rest)]);
    initialize(s, &small, m);
    return SG_OK;
  }
  initialize(s, &(sg_small){0}, m);
  SG_NEW(context, s->generators.items, count);
  sg_keep(s->generators.items);
  int64_t *minimal = s->generators.items;
  *minimal++ = m;
  for (uint64_t rest = table.needed; rest; rest &= rest - 1)
    *minimal++ = generators[1 + __builtin_ctzll(rest)];
  s->generators.count = (size_t)(minimal - s->generators.items);
  s->generators.capacity = count;
  s->minimal = true;
  SG_TRY(sg_residues_from_short(context, &table, &s->table));
  sg_keep(s->table.cells);
  return sg_tick(context, (size_t)m);
}

static sg_status take_over(sg_context *context, sg_list *generators, bool minimal,
                           sg_semigroup **out) {
  SG_TRY(allocate(context, (sg_small){0}, generators->items[0], out));
  sg_keep(generators->items);
  (*out)->generators = *generators;
  (*out)->minimal = minimal;
  *generators = (sg_list){0};
  return SG_OK;
}

sg_status sg_semigroup_from_minimal(sg_context *context, sg_list *generators, sg_semigroup **out) {
  return take_over(context, generators, true, out);
}

static sg_status refuse_negative(sg_context *context, sg_integer generator) {
  sg_excerpt word = sg_list_excerpt(&generator.word, 1);
  return SG_FAIL(context, SG_INVALID, "the generator %.60s is negative",
                 generator.decimal ? generator.decimal : word.text);
}

static sg_status check_gcd(sg_context *context, const sg_list *generators) {
  int64_t gcd = 0;
  for (size_t i = 0; i < generators->count && gcd != 1; i++) {
    gcd = sg_gcd(generators->items[i], gcd);
    SG_TRY(sg_tick(context, 16));
  }
  if (gcd == 1) return SG_OK;
  if (gcd == 0)
    return SG_FAIL(context, SG_INVALID, "the list of generators is empty%s; the least is 1, for ℕ",
                   generators->count ? " but for 0" : "");
  return SG_FAIL(context, SG_INVALID,
                 "the generators %s have gcd %" PRId64 "; a numerical semigroup needs gcd 1",
                 sg_list_excerpt(generators->items, generators->count).text, gcd);
}

sg_status sg_semigroup_adopt(sg_context *context, sg_list *generators, bool minimal,
                             sg_semigroup **out) {
  sg_bits low = 0; /* if these generate a small semigroup, the rest are redundant */
  size_t positive = 0;
  for (size_t i = 0; i < generators->count; i++) {
    int64_t generator = generators->items[i];
    if (generator < 0) return refuse_negative(context, sg_list_at(generators, i));
    if (generator < SG_BITS) low |= sg_bit(generator);
    if (generator) generators->items[positive++] = generator;
    SG_TRY(sg_tick(context, 1));
  }
  sg_small small;
  if (sg_small_generate(low, &small)) {
    sg_list_free(context, generators);
    return sg_semigroup_from_small(context, small, out);
  }
  if (positive) generators->count = positive;
  SG_TRY(check_gcd(context, generators));
  SG_TRY(sg_list_sort_unique(context, generators));
  int64_t multiplicity = generators->items[0], last = generators->items[generators->count - 1];
  minimal |= generators->count == 2 || last - multiplicity < multiplicity;
  return take_over(context, generators, minimal, out);
}

sg_status sg_semigroup_new(sg_context *context, const int64_t *generators, size_t count,
                           sg_semigroup **out) {
  sg_list copy = {0};
  SG_TRY(sg_list_append(context, &copy, generators, count));
  return sg_semigroup_adopt(context, &copy, false, out);
}

sg_status sg_semigroup_from_list(sg_context *context, const sg_list *generators,
                                 sg_semigroup **out) {
  if (!generators->decimals)
    return sg_semigroup_new(context, generators->items, generators->count, out);
  sg_list positive = {0}; /* borrows the digits */
  int64_t multiplicity = INT64_MAX;
  for (size_t i = 0; i < generators->count; i++) {
    sg_integer generator = sg_list_at(generators, i);
    if (generator.word < 0) return refuse_negative(context, generator);
    if (generator.word == 0) continue;
    multiplicity = sg_min(multiplicity, generator.word);
    SG_TRY(sg_list_push_integer(context, &positive, generator));
    SG_TRY(sg_tick(context, 2));
  }
  sg_large *large;
  SG_TRY(sg_large_new(context, &positive, &large));
  sg_free(context, positive.items);
  sg_free(context, positive.decimals);
  SG_TRY(allocate(context, (sg_small){0}, multiplicity, out));
  sg_keep(large);
  (*out)->large = large;
  return SG_OK;
}
