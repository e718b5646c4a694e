/* Multiples, dilatations and numerical duplications, each from its generators. */
#include "engine/construction/construction.h"
#include "engine/construction/generate.h"
#include "engine/core/membership.h"
#include "engine/core/semigroup.h"

sg_status sg_semigroup_multiple(sg_context *context, sg_semigroup *s, int64_t a, int64_t b,
                                sg_semigroup **out) {
  if (a < 1 || b < 1)
    return SG_FAIL(context, SG_INVALID, "%s is %" PRId64 "; it must be positive", a < 1 ? "a" : "b",
                   a < 1 ? a : b);
  sg_list generators, scaled = {0};
  SG_TRY(sg_minimal_generators(context, s, &generators));
  for (size_t j = 0; j < generators.count && generators.items[j] <= (b - 1) / a; j++) {
    SG_TRY(sg_list_push(context, &scaled, a * generators.items[j]));
    SG_TRY(sg_tick(context, 2));
  }
  SG_TRY(sg_semigroup_truncated(context, &scaled, b, out));
  sg_list_free(context, &scaled);
  sg_list_free(context, &generators);
  return SG_OK;
}

static sg_status refuse_dilatation(sg_context *context, int64_t a) {
  return SG_FAIL(context, SG_INVALID,
                 "a is %" PRId64 "; it must be in M − 2M: a + x + y must be a nonzero element "
                 "whenever x and y are",
                 a);
}

/* In its class, M + M starts where M does, unless a minimal generator is there. */
static sg_status classes_of_sums(sg_context *context, const sg_residues *table,
                                 const sg_list *generators, sg_list *out) {
  int64_t m = table->modulus;
  *out = (sg_list){0};
  SG_TRY(sg_residues_to_list(context, table, out));
  for (size_t j = 0; j < generators->count; j++) {
    SG_TRY(sg_add(context, generators->items[j], m, &out->items[generators->items[j] % m]));
    SG_TRY(sg_tick(context, 8));
  }
  return SG_OK;
}

/* The minimal generators are a + x for the e + a elements x of M outside a + M + M. At a = −m the
 * set a + M holds 0 already, and two elements of each class generate it. */
sg_status sg_semigroup_dilatation(sg_context *context, sg_semigroup *s, int64_t a,
                                  sg_semigroup **out) {
  const sg_residues *table;
  const sg_list *minimal;
  int64_t m = s->multiplicity;
  bool member;
  if (a == 0) return sg_adjoin(context, s, 0, out);
  SG_TRY(sg_generators_of(context, s, &minimal));
  SG_TRY(sg_contains_wide(context, s, a + 2 * (sg_wide)m, &member));
  if (!member || a < -m) return refuse_dilatation(context, a);
  if (a > 0) SG_TRY(sg_require_listing(context, (uint64_t)a, a));
  SG_TRY(sg_require_residues(context, s, sizeof(int64_t)));
  SG_TRY(sg_residues_of(context, s, &table));
  sg_list sums, generators = {0};
  SG_TRY(classes_of_sums(context, table, minimal, &sums));
  for (int64_t residue = 0, source = sg_residue(-a, m); residue < m; residue++) {
    sg_wide x = residue ? sg_residues_at(table, residue) : m, end = (sg_wide)a + sums.items[source];
    if (end < x) return refuse_dilatation(context, a);
    if (a == -m) end += 2 * (sg_wide)m;
    for (; x < end; x += m) {
      if (a + x > INT64_MAX) return sg_overflow(context, "a generator");
      SG_TRY(sg_list_push(context, &generators, (int64_t)(a + x)));
      SG_TRY(sg_tick(context, 2));
    }
    if (++source == m) source = 0;
    SG_TRY(sg_tick(context, 2));
  }
  sg_list_free(context, &sums);
  return sg_semigroup_adopt(context, &generators, a != -m, out);
}

static sg_status refuse_duplication(sg_context *context, int64_t x, int64_t y, int64_t b) {
  return SG_FAIL(context, SG_INVALID,
                 "I + I + b must lie in S, but %" PRId64 " + %" PRId64 " + %" PRId64 " does not", x,
                 y, b);
}

/* The even elements are just 2·S when the odd minimal generators, in pairs, sum to such. */
static sg_status check_odd_sums(sg_context *context, sg_semigroup *s, sg_semigroup *doubled,
                                int64_t b) {
  const sg_list *generators;
  SG_TRY(sg_generators_of(context, doubled, &generators));
  for (size_t i = 0; i < generators->count; i++) {
    int64_t x = generators->items[i];
    for (size_t j = i; x % 2 && j < generators->count; j++) {
      int64_t y = generators->items[j], half = x / 2 + y / 2 + 1;
      bool member = true;
      if (s->table.cells && half > s->table.largest - s->multiplicity) break;
      if (y % 2) SG_TRY(sg_contains(context, s, half, &member));
      if (!member) return refuse_duplication(context, (x - b) / 2, (y - b) / 2, b);
      SG_TRY(sg_tick(context, 8));
    }
    SG_TRY(sg_tick(context, 1));
  }
  return SG_OK;
}

sg_status sg_numerical_duplication(sg_context *context, sg_semigroup *s, const sg_list *ideal,
                                   int64_t b, sg_semigroup **out) {
  if (b < 1 || b % 2 == 0)
    return SG_FAIL(context, SG_INVALID, "b is %" PRId64 "; it must be positive and odd", b);
  if (ideal->decimals) return sg_overflow(context, "a generator of the ideal");
  if (!ideal->count) return SG_FAIL(context, SG_INVALID, "the ideal's list of generators is empty");
  sg_list generators = {0};
  sg_semigroup *doubled;
  SG_TRY(sg_push_multiples(context, s, 2, &generators));
  for (size_t j = 0; j < ideal->count; j++) {
    int64_t x = ideal->items[j];
    bool member;
    SG_TRY(sg_contains_wide(context, s, 2 * (sg_wide)x + b, &member));
    if (!member) return refuse_duplication(context, x, x, b);
    SG_TRY(sg_list_push_wide(context, &generators, 2 * (sg_wide)x + b));
    SG_TRY(sg_tick(context, 16));
  }
  SG_TRY(sg_generate(context, &generators, false, &doubled));
  if (ideal->count > 1) SG_TRY(check_odd_sums(context, s, doubled, b));
  *out = doubled;
  return SG_OK;
}
