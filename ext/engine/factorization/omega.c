/* Omega primality, and the tame degree of S, from bullets. The cost follows F + M, and not x.
 *
 * A bullet of x is a sum of generators that x divides, and from which none can be dropped. If its
 * value is x + v, that says: v ∈ S, and it uses only generators that do not divide v. So v is in
 * the Apéry set of some generator, and its bullets are the factorizations of x + v over the
 * generators that it allows. The v that allow the same ones share one table of lengths.
 */
#include "engine/core/apery.h"
#include "engine/core/membership.h"
#include "engine/core/representation.h"
#include "engine/factorization/factorization.h"

#include <string.h>

typedef struct {
  sg_semigroup *s;
  const sg_residues *table;
  const sg_list *targets; /* the x, ascending */
  sg_lengths *whole;      /* for the tame degree, the lengths in S; else NULL */
  int64_t largest;        /* no x + v is above it */
  sg_list residues;       /* of the generators of S */
  sg_list allowed;        /* the generators of the current group */
  sg_lengths lengths;     /* over those */
  int64_t best;
} search;

/* `out` has room for every generator. */
static void find_allowed(const search *work, int64_t v, sg_list *out) {
  const sg_list *generators = &work->s->generators;
  out->count = 0;
  for (size_t j = 0; j < generators->count; j++)
    if (!sg_residues_contains(work->table, v - generators->items[j]))
      out->items[out->count++] = generators->items[j];
}

/* How many elements of a class lie in the Apéry set of some generator. They come first. */
static int64_t class_size(const search *work, int64_t residue) {
  const sg_list *generators = &work->s->generators;
  int64_t m = work->table->modulus, least = sg_residues_at(work->table, residue), span = m;
  for (size_t j = 1; j < generators->count; j++) {
    int64_t below = residue - work->residues.items[j];
    below = sg_residues_at(work->table, below < 0 ? below + m : below);
    span = sg_max(span, below - least + generators->items[j]);
  }
  return span / m;
}

enum { INDEX_BITS = 32, HASH_BITS = 23, FIRST_BITS = 8 };

/* Sorts equal sets of generators together, and those that start lower, and so tend to give longer
 * bullets, sooner. A collision costs only time. */
static int64_t group_key(const search *work, const sg_list *allowed) {
  uint64_t hash = 0, first = 0;
  while (first < (1 << FIRST_BITS) - 1 && work->s->generators.items[first] != allowed->items[0])
    first++;
  for (size_t j = 0; j < allowed->count; j++)
    hash = (hash ^ hash >> 29 ^ (uint64_t)allowed->items[j]) * UINT64_C(0x9E3779B97F4A7C15);
  return (int64_t)((first << HASH_BITS | hash >> (64 - HASH_BITS)) << INDEX_BITS);
}

static sg_status require_values(sg_context *context, uint64_t count) {
  SG_TRY(sg_require_memory(context, count, 3 * sizeof(int64_t)));
  if (!(count >> INDEX_BITS)) return SG_OK;
  return SG_FAIL(context, SG_LIMIT, "the generators' Apéry sets pass the limit of 2^32 elements");
}

/* Lists every v, and for each a key that ends in its index. */
static sg_status list_values(sg_context *context, search *work, sg_list *values, sg_list *keys) {
  int64_t m = work->table->modulus;
  uint64_t count = 0;
  size_t e = work->s->generators.count;
  for (int64_t residue = 0; residue < m; residue++) {
    count += (uint64_t)class_size(work, residue);
    SG_TRY(require_values(context, count));
    SG_TRY(sg_tick(context, 8 * e));
  }
  SG_TRY(sg_list_reserve(context, values, count));
  SG_TRY(sg_list_reserve(context, keys, count));
  for (int64_t residue = 0; residue < m; residue++) {
    for (int64_t i = class_size(work, residue); i--;) {
      int64_t v = sg_residues_at(work->table, residue) + i * m;
      find_allowed(work, v, &work->allowed);
      keys->items[keys->count++] = group_key(work, &work->allowed) | (int64_t)values->count;
      values->items[values->count++] = v;
      SG_TRY(sg_tick(context, 8 * e));
    }
  }
  return sg_list_sort(context, keys);
}

/* The tame degree also weighs a bullet of a_j against the shortest factorization of its value that
 * has a_j. They share no generator, so their distance is the greater length. */
static sg_status try_value(sg_context *context, search *work, int64_t v) {
  int64_t other = 0;
  if (work->whole) SG_TRY(sg_shortest(context, work->whole, v, &other));
  for (size_t i = work->targets->count; i--;) {
    int64_t value = work->targets->items[i] + v, longest;
    if (value / work->allowed.items[0] <= work->best && other < work->best) break;
    SG_TRY(sg_longest(context, &work->lengths, value, &longest));
    if (longest >= 0) work->best = sg_max(work->best, sg_max(longest, other + 1));
    SG_TRY(sg_tick(context, 16));
  }
  return SG_OK;
}

/* For three generators or more, and targets above 0. */
static sg_status search_bullets(sg_context *context, sg_semigroup *s, const sg_list *targets,
                                bool tame, int64_t *out) {
  search work = {.s = s, .targets = targets};
  sg_list values = {0}, keys = {0}, allowed = {0};
  size_t e = s->generators.count;
  int64_t top;
  SG_TRY(sg_require_residues(context, s, 3 * sizeof top));
  SG_TRY(require_values(context, (uint64_t)s->generators.items[e - 1])); /* one Apéry set alone */
  SG_TRY(sg_residues_of(context, s, &work.table));
  SG_TRY(sg_add(context, work.table->largest, s->generators.items[e - 1], &top));
  SG_TRY(sg_add(context, top - s->multiplicity, targets->items[targets->count - 1], &work.largest));
  sg_lengths whole = sg_lengths_of(&s->generators, top);
  if (tame) work.whole = &whole;
  SG_TRY(sg_list_reserve(context, &work.allowed, e));
  SG_TRY(sg_list_reserve(context, &allowed, e));
  SG_TRY(sg_generator_residues(context, &s->generators, s->multiplicity, &work.residues));
  SG_TRY(list_values(context, &work, &values, &keys));
  sg_list_free(context, &work.residues);
  for (size_t i = 0; i < keys.count; i++) {
    int64_t v = values.items[(uint32_t)keys.items[i]];
    find_allowed(&work, v, &allowed);
    if (!i || allowed.count != work.allowed.count ||
        memcmp(allowed.items, work.allowed.items, allowed.count * sizeof v) != 0) {
      sg_lengths_free(context, &work.lengths);
      work.allowed.count = 0;
      SG_TRY(sg_list_append(context, &work.allowed, allowed.items, allowed.count));
      work.lengths = sg_lengths_of(&work.allowed, work.largest);
    }
    SG_TRY(try_value(context, &work, v));
    SG_TRY(sg_tick(context, 8 * e));
  }
  sg_lengths_free(context, &work.lengths);
  sg_lengths_free(context, &whole);
  sg_list_free(context, &work.allowed);
  sg_list_free(context, &allowed);
  sg_list_free(context, &values);
  sg_list_free(context, &keys);
  *out = work.best;
  return SG_OK;
}

/* For x = ia + jb with j < a, the bullets are the factorizations of x, of which this one is the
 * longest, and the least multiples of a and of b that x divides. */
static sg_wide omega_of_two(int64_t a, int64_t b, int64_t x) {
  sg_congruence congruence = sg_congruence_of(b, a);
  int64_t j = sg_least_solution(&congruence, x), i = (x - j * b) / a;
  sg_wide of_a = (sg_wide)i + (j ? b : 0), of_b = j + (sg_wide)a * (i / b + (i % b != 0));
  return of_a > of_b ? of_a : of_b;
}

sg_status sg_element_omega_primality(sg_context *context, sg_semigroup *s, int64_t x,
                                     int64_t *out) {
  const sg_list *generators;
  SG_TRY(sg_require_element(context, s, x));
  SG_TRY(sg_generators_of(context, s, &generators));
  if (generators->count == 1 || x == 0) return sg_narrow(context, x, out);
  if (generators->count == 2)
    return sg_narrow(context, omega_of_two(generators->items[0], generators->items[1], x), out);
  return search_bullets(context, s, &(sg_list){.items = &x, .count = 1}, false, out);
}

sg_status sg_omega_primality(sg_context *context, sg_semigroup *s, int64_t *out) {
  const sg_list *generators;
  SG_TRY(sg_generators_of(context, s, &generators));
  if (generators->count > 2) return search_bullets(context, s, generators, false, out);
  *out = generators->items[generators->count - 1];
  return SG_OK;
}

sg_status sg_tame_degree(sg_context *context, sg_semigroup *s, int64_t *out) {
  const sg_list *generators;
  SG_TRY(sg_generators_of(context, s, &generators));
  if (generators->count > 2) return search_bullets(context, s, generators, true, out);
  *out = generators->count == 2 ? generators->items[1] : 0;
  return SG_OK;
}
