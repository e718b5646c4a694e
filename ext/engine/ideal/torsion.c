/* The excess of x is x less m times its order. It falls along a class, down to the class's least
 * element b in the blowup, and x is torsion until then. If b is a sum of n of the a_j − m and no
 * fewer, the first element with that excess is b + nm.
 */
#include "engine/ideal/torsion.h"

#include "engine/closure/unlisted.h"
#include "engine/core/representation.h"
#include "engine/ideal/classes.h"
#include "engine/ideal/powers.h"

/* Both tables hold Kunz coordinates, so it is their difference. */
sg_status sg_microinvariants(sg_context *context, sg_semigroup *s, sg_list *out) {
  const sg_residues *table;
  const sg_list *generators;
  sg_residues blowup;
  *out = (sg_list){0};
  SG_TRY(sg_require_residues(context, s, 2 + sizeof *out->items));
  SG_TRY(sg_residues_of(context, s, &table));
  SG_TRY(sg_generators_of(context, s, &generators));
  SG_TRY(sg_shifted_table(context, generators, &blowup, NULL));
  SG_TRY(sg_list_reserve(context, out, (uint64_t)table->modulus));
  for (int64_t i = 0; i < table->modulus; i++) {
    out->items[i] = (int64_t)(sg_residues_cell(table, i) - sg_residues_cell(&blowup, i));
    if (i % 256 == 0) SG_TRY(sg_tick(context, 256));
  }
  out->count = (size_t)table->modulus;
  sg_free(context, blowup.cells);
  return SG_OK;
}

/* By residue. The torsion of a class is from its start to just before its end. */
typedef struct {
  sg_list starts, ends, blowup;
} torsion;

static sg_status find_torsion(sg_context *context, sg_semigroup *s, torsion *out) {
  const sg_residues *table;
  *out = (torsion){0};
  SG_TRY(sg_require_residues(context, s, 4 * sizeof *out->ends.items));
  SG_TRY(sg_residues_of(context, s, &table));
  SG_TRY(sg_blowup_classes(context, s, &out->blowup, &out->ends));
  for (size_t i = 0; i < out->ends.count; i++) {
    int64_t *end = &out->ends.items[i];
    SG_TRY(sg_narrow(context, (sg_wide)*end * table->modulus + out->blowup.items[i], end));
    SG_TRY(sg_tick(context, 2));
  }
  return sg_residues_to_list(context, table, &out->starts);
}

sg_status sg_tangent_cone_torsion_start(sg_context *context, sg_semigroup *s, sg_class_walk *out) {
  torsion set;
  int64_t last;
  bool none;
  *out = (sg_class_walk){0};
  SG_TRY(sg_is_tangent_cone_cm(context, s, &none));
  if (none) return SG_OK;
  SG_TRY(find_torsion(context, s, &set));
  sg_list_free(context, &set.blowup);
  SG_TRY(sg_latest_start(context, &set.ends, &last));
  return sg_class_walk_start(context, &set.starts, &set.ends, last, out);
}

sg_status sg_tangent_cone_torsion(sg_context *context, sg_semigroup *s, sg_list *out) {
  sg_class_walk walk;
  SG_TRY(sg_tangent_cone_torsion_start(context, s, &walk));
  return sg_class_walk_list(context, &walk, out);
}

/* The least excess of x by way of an x − a_j that is in S and is not torsion. */
static int64_t excess_without_torsion(const torsion *set, const sg_list *generators, int64_t x) {
  int64_t m = generators->items[0], least = INT64_MAX;
  for (size_t j = 1; j < generators->count && generators->items[j] <= x; j++) {
    int64_t rest = x - generators->items[j], residue = rest % m;
    if (rest >= set->ends.items[residue])
      least = sg_min(least, set->blowup.items[residue] + generators->items[j] - m);
  }
  return least;
}

/* Whether no torsion x − a_j gives x so low an excess. If that holds of all smaller torsion, its
 * excesses are those above, and this says that no longest factorization of x passes through it. */
static sg_status avoids_torsion(sg_context *context, const torsion *set, const sg_list *generators,
                                int64_t x, bool *out) {
  int64_t m = generators->items[0], excess = excess_without_torsion(set, generators, x);
  for (size_t j = 0; *out && j < generators->count && generators->items[j] <= x; j++) {
    int64_t rest = x - generators->items[j], residue = rest % m;
    SG_TRY(sg_tick(context, 16));
    if (rest < set->starts.items[residue] || rest >= set->ends.items[residue]) continue;
    *out = excess_without_torsion(set, generators, rest) > excess - (generators->items[j] - m) &&
           excess < INT64_MAX;
    SG_TRY(sg_tick(context, 8 * generators->count));
  }
  return SG_OK;
}

/* In dimension one, Buchsbaum means that each generator kills the torsion: it raises the order by
 * more than 1. For m, the excess must then fall at every step, so a class passes at most e tests.
 */
sg_status sg_is_tangent_cone_buchsbaum(sg_context *context, sg_semigroup *s, bool *out) {
  SG_TRY(sg_is_tangent_cone_cm(context, s, out));
  if (*out) return SG_OK;
  torsion set;
  SG_TRY(find_torsion(context, s, &set));
  *out = true;
  for (size_t i = 1; *out && i < set.starts.count; i++) {
    for (int64_t x = set.starts.items[i]; *out && x < set.ends.items[i]; x += s->multiplicity)
      SG_TRY(avoids_torsion(context, &set, &s->generators, x, out));
    SG_TRY(sg_tick(context, 2));
  }
  sg_list_free(context, &set.starts);
  sg_list_free(context, &set.ends);
  sg_list_free(context, &set.blowup);
  return SG_OK;
}

/* It must be Cohen–Macaulay, and then the microinvariants are the orders of the Apéry set. The cone
 * modulo m has one socle element when each w and F + m − w have orders that add up to that of F +
 * m. */
sg_status sg_is_tangent_cone_gorenstein(sg_context *context, sg_semigroup *s, bool *out) {
  int64_t dimension, m = s->multiplicity;
  SG_TRY(sg_embedding_dimension(context, s, &dimension));
  *out = true;
  if (dimension <= 2) return SG_OK;
  SG_TRY(sg_is_symmetric(context, s, out));
  if (*out) SG_TRY(sg_is_tangent_cone_cm(context, s, out));
  if (!*out) return SG_OK;
  const sg_residues *table;
  sg_list orders;
  SG_TRY(sg_microinvariants(context, s, &orders));
  SG_TRY(sg_residues_of(context, s, &table));
  int64_t top = table->largest % m;
  for (int64_t i = 1; *out && i < m; i++) {
    *out = orders.items[i] + orders.items[sg_add_residues(top, m - i, m)] == orders.items[top];
    SG_TRY(sg_tick(context, 2));
  }
  sg_list_free(context, &orders);
  return SG_OK;
}
