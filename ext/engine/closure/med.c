/* The MED closure from one Apéry set.
 *
 * MED(S) = {0} ∪ (m + T) for the shifted semigroup T = ⟨m, a_2 − m, …, a_e − m⟩ (§2), so
 * its minimal generators are m + Ap(T, m).
 */
#include "engine/closure/med.h"

#include "engine/closure/unlisted.h"
#include "engine/core/representation.h"

static sg_small shifted_back(sg_bits shifted, int m) {
  sg_bits apery = shifted & ~(shifted << m);
  return (sg_small){shifted << m | 1, apery << m};
}

/* T is small because it contains S. It also contains S − m, which leaves so few gaps that only the
 * first generator or two have any to fill. */
static sg_small small_med_closure(const sg_small *s) {
  int m = sg_least_bit(s->generators);
  sg_bits steps = s->generators >> m, gaps = ~s->members >> m;
  if (gaps >> 64) {
    sg_small shifted;
    sg_small_generate(steps | sg_bit(m), &shifted);
    return shifted_back(shifted.members, m);
  }
  uint64_t members = steps & 2 ? UINT64_MAX : ~(uint64_t)gaps; /* ℕ, for half of a catalog */
  for (uint64_t rest = (uint64_t)steps & ~UINT64_C(1); rest && ~members > (rest & -rest);
       rest &= rest - 1)
    for (int shift = __builtin_ctzll(rest); shift < 64 && ~members >> shift; shift *= 2)
      members |= members << shift;
  return shifted_back(~(sg_bits)~members, m);
}

static sg_status list_closure(sg_context *context, sg_semigroup *s, sg_semigroup **out) {
  const sg_list *generators = &s->generators; /* redundant ones do no harm */
  sg_residues shifted;
  sg_list closure = {0};
  int64_t m = s->multiplicity, largest;
  SG_TRY(sg_require_residues(context, s, 2 * sizeof *closure.items));
  if (!generators->count) SG_TRY(sg_generators_of(context, s, &generators));
  SG_TRY(sg_shifted_table(context, generators, &shifted, NULL));
  SG_TRY(sg_add(context, shifted.largest, m, &largest));
  if (largest < SG_BITS && shifted.width == 1) {
    sg_bits members = sg_small_from_cells(shifted.cells, (int)m);
    sg_free(context, shifted.cells);
    return sg_semigroup_from_small(context, shifted_back(members, (int)m), out);
  }
  SG_TRY(sg_require_listing(context, (uint64_t)m, largest));
  SG_TRY(sg_residues_to_sorted_list(context, &shifted, m, &closure));
  sg_free(context, shifted.cells);
  return largest < SG_BITS ? sg_semigroup_adopt(context, &closure, true, out)
                           : sg_semigroup_from_minimal(context, &closure, out);
}

sg_status sg_med_closure(sg_context *context, sg_semigroup *s, sg_semigroup **out) {
  if (sg_is_small(s)) return sg_semigroup_from_small(context, small_med_closure(&s->small), out);
  return sg_after_listing_med(context, list_closure(context, s, out));
}

/* A set generates S as a MED closure exactly when its shift generates T. */
sg_status sg_med_generators(sg_context *context, sg_semigroup *s, sg_list *out) {
  const sg_list *generators;
  sg_residues shifted;
  SG_TRY(sg_generators_of(context, s, &generators));
  if (generators->count != (uint64_t)s->multiplicity)
    return SG_FAIL(context, SG_INVALID,
                   "%s is not a MED semigroup: it has %zu minimal generators and multiplicity "
                   "%" PRId64,
                   sg_list_excerpt(generators->items, generators->count).text, generators->count,
                   s->multiplicity);
  *out = (sg_list){0};
  SG_TRY(sg_list_push(context, out, 0));
  SG_TRY(sg_shifted_table(context, generators, &shifted, out));
  sg_free(context, shifted.cells);
  for (size_t j = 0; j < out->count; j++) out->items[j] += s->multiplicity;
  return SG_OK;
}

/* The greatest k with x − k·step in T. It holds for every smaller k too, so bisect. */
static int64_t most_steps(const sg_residues *shifted, int64_t x, int64_t step) {
  if (!sg_residues_contains(shifted, x - step)) return 0;
  int64_t low = 1, high = x / step;
  while (low < high) {
    int64_t middle = high - (high - low) / 2;
    if (sg_residues_contains(shifted, x - middle * step))
      low = middle;
    else
      high = middle - 1;
  }
  return low;
}

/* Greedy from the largest generator, so that a generator of S is its own witness. What is left
 * stays in Ap(T, m), and so never needs m. */
sg_status sg_find_med_witness(sg_context *context, const sg_list *generators,
                              const sg_residues *shifted, int64_t residue,
                              sg_med_witness *witness) {
  int64_t m = shifted->modulus, rest = sg_residues_at(shifted, residue);
  witness->factorization = (sg_list){0};
  SG_TRY(sg_list_repeat(context, &witness->factorization, 0, generators->count));
  witness->length = witness->factorization.items[0] = residue == 0;
  for (size_t j = generators->count - 1; rest; j--) {
    int64_t step = generators->items[j] - m, steps = most_steps(shifted, rest, step);
    witness->factorization.items[j] = steps;
    witness->length += steps;
    rest -= steps * step;
    SG_TRY(sg_tick(context, 16));
  }
  return SG_OK;
}
