/* The tangent cone: whether it is Cohen–Macaulay, and its Hilbert function. Both take memory
 * proportional to m.
 *
 * A longest factorization has the least excess, and every part of it is a longest one too.
 */
#include "engine/closure/excess.h"
#include "engine/closure/unlisted.h"
#include "engine/core/apery.h"
#include "engine/core/invariants.h"
#include "engine/core/representation.h"
#include "engine/ideal/apery_table.h"
#include "engine/ideal/classes.h"

/* The cone is Cohen–Macaulay when each w_i has the least excess b_i of its whole class, which is in
 * the Apéry set of the blowup. By induction, that is when one generator a steps down both tables:
 * w_i − a = w_(i−a) and b_i − (a − m) = b_(i−a). */
sg_status sg_is_tangent_cone_cm(sg_context *context, sg_semigroup *s, bool *out) {
  int64_t dimension, m = s->multiplicity;
  SG_TRY(sg_embedding_dimension(context, s, &dimension));
  *out = true;
  if (dimension == 2 || dimension == m) return SG_OK;
  const sg_residues *table;
  const sg_list *generators;
  sg_residues blowup;
  sg_list residues;
  SG_TRY(sg_require_residues(context, s, 2));
  SG_TRY(sg_residues_of(context, s, &table));
  SG_TRY(sg_generators_of(context, s, &generators));
  SG_TRY(sg_shifted_table(context, generators, &blowup, NULL));
  SG_TRY(sg_generator_residues(context, generators, m, &residues));
  for (int64_t i = 1; *out && i < m; i++) {
    int64_t element = sg_residues_at(table, i), excess = sg_residues_at(&blowup, i);
    size_t j = 1;
    *out = excess == element - m;
    for (; !*out && j < generators->count && generators->items[j] < element; j++) {
      int64_t a = generators->items[j], below = sg_add_residues(i, m - residues.items[j], m);
      *out = element - a == sg_residues_at(table, below) &&
             excess - (a - m) == sg_residues_at(&blowup, below);
    }
    SG_TRY(sg_tick(context, 4 * j));
  }
  sg_list_free(context, &residues);
  sg_free(context, blowup.cells);
  return SG_OK;
}

/* After n rounds, a class can have only n·m + least as its element of order n. It counts unless a
 * later round reaches it, or a smaller element of the class, with a longer factorization. */
static sg_status count_survivors(sg_context *context, const sg_residues *table, sg_excesses *state,
                                 int64_t *out) {
  int64_t m = table->modulus, bound = 0, *candidate;
  SG_NEW(context, candidate, m);
  *out = 1;
  for (int64_t i = 1; i < m; i++) {
    candidate[i] = state->least.items[i] < sg_residues_at(table, i) ? state->least.items[i] : -1;
    *out += candidate[i] >= 0;
    bound = sg_max(bound, candidate[i]);
    SG_TRY(sg_tick(context, 2));
  }
  for (int64_t later = m; state->frontier.count && later <= bound; later += m) {
    SG_TRY(sg_excesses_extend(context, state, bound - later));
    for (size_t i = 0; i < state->frontier.count; i += 2) {
      const int64_t *pair = &state->frontier.items[i];
      SG_TRY(sg_tick(context, 4));
      if (pair[1] + later > candidate[pair[0]]) continue;
      candidate[pair[0]] = -1;
      --*out;
    }
  }
  sg_free(context, candidate);
  return SG_OK;
}

static sg_status count_of_order(sg_context *context, sg_semigroup *s, int64_t order, int64_t *out) {
  const sg_residues *table;
  sg_excesses state;
  SG_TRY(sg_require_residues(context, s, 2 * sizeof *state.least.items));
  SG_TRY(sg_residues_of(context, s, &table));
  SG_TRY(sg_excesses_start(context, s, &state));
  /* No longest factorization has an excess of w_i or more. */
  SG_TRY(sg_residues_to_list(context, table, &state.least));
  for (int64_t round = 0; round < order && state.frontier.count; round++)
    SG_TRY(sg_excesses_extend(context, &state, table->largest));
  SG_TRY(count_survivors(context, table, &state, out));
  sg_excesses_free(context, &state);
  return SG_OK;
}

sg_status sg_hilbert_function(sg_context *context, sg_semigroup *s, int64_t length, int64_t *out) {
  if (length < 0)
    return SG_FAIL(context, SG_INVALID, "n is %" PRId64 "; a length cannot be negative", length);
  int64_t dimension, m = s->multiplicity;
  SG_TRY(sg_embedding_dimension(context, s, &dimension));
  if (length < 2) {
    *out = length ? dimension : 1;
  } else if (length >= m - 1 || dimension == m) { /* past the reduction number */
    return sg_word_invariant(context, s, SG_MULTIPLICITY, out);
  } else if (dimension == 2) {
    *out = length + 1;
  } else {
    return count_of_order(context, s, length, out);
  }
  return SG_OK;
}

/* H(n) is m less the classes that have the same least element in nM and (n + 1)M. It cannot fall if
 * S is MED, or if e ≤ 3 (Elias). */
sg_status sg_has_decreasing_hilbert_function(sg_context *context, sg_semigroup *s, bool *out) {
  int64_t dimension;
  bool found;
  *out = false;
  SG_TRY(sg_embedding_dimension(context, s, &dimension));
  if (dimension <= 3 || dimension == s->multiplicity) return SG_OK;
  sg_apery_rows rows;
  SG_TRY(sg_apery_rows_start(context, s, &rows));
  do {
    size_t before = rows.excesses.frontier.count;
    SG_TRY(sg_apery_rows_next(context, &rows, &found));
    *out = rows.excesses.frontier.count > before;
  } while (found && !*out);
  sg_apery_rows_free(context, &rows);
  return SG_OK;
}
