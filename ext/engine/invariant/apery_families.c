/* Every part of a factorization of an Apéry element is an Apéry element. So the orders come from
 * one ascending pass over the steps w → w + a inside the Apéry set, in time m·e.
 */
#include "engine/closure/unlisted.h"
#include "engine/core/apery.h"
#include "engine/core/membership.h"
#include "engine/core/representation.h"
#include "engine/core/semigroup.h"
#include "engine/ideal/classes.h"

typedef struct {
  sg_apery_order steps;
  uint32_t *orders; /* by class; each is below m */
  uint32_t top;     /* the greatest order */
} apery_orders;

/* The class of w + a_j if that is in the Apéry set, and else 0. */
static inline int64_t step_from(const sg_apery_order *steps, int64_t residue, int64_t element,
                                size_t j) {
  int64_t to = sg_add_residues(residue, steps->residues.items[j], steps->table->modulus);
  return sg_residues_at(steps->table, to) - element == steps->generators->items[j] ? to : 0;
}

static inline bool may_step(const sg_apery_order *steps, int64_t element, size_t j) {
  return j < steps->residues.count &&
         steps->generators->items[j] <= steps->table->largest - element;
}

static sg_status find_orders(sg_context *context, sg_semigroup *s, apery_orders *out) {
  const sg_residues *table;
  sg_list elements = {0};
  SG_TRY(sg_require_residues(context, s, 2 * sizeof *elements.items + sizeof *out->orders));
  SG_TRY(sg_residues_of(context, s, &table));
  *out = (apery_orders){0};
  SG_TRY(sg_apery_order_start(context, s, table, &out->steps));
  SG_TRY(sg_residues_to_list(context, table, &elements));
  SG_TRY(sg_list_sort(context, &elements));
  SG_NEW_ZEROED(context, out->orders, table->modulus);
  for (size_t i = 0; i < elements.count; i++) {
    int64_t element = elements.items[i], residue = element % table->modulus;
    uint32_t order = out->orders[residue];
    size_t j = 1;
    for (; may_step(&out->steps, element, j); j++) {
      int64_t to = step_from(&out->steps, residue, element, j);
      if (to && out->orders[to] <= order) out->orders[to] = order + 1;
    }
    if (order > out->top) out->top = order;
    SG_TRY(sg_tick(context, 8 + 2 * j));
  }
  sg_list_free(context, &elements);
  return SG_OK;
}

static void free_orders(sg_context *context, apery_orders *apery) {
  sg_list_free(context, &apery->steps.residues);
  sg_free(context, apery->orders);
}

typedef enum { HOMOGENEOUS, PURE, M_PURE } evenness;

/* Each is a condition on the steps from every element that is not of the greatest order. */
static sg_status is_even(sg_context *context, sg_semigroup *s, evenness kind, bool *out) {
  int64_t dimension;
  SG_TRY(sg_embedding_dimension(context, s, &dimension));
  *out = true;
  if (dimension == 2 || dimension == s->multiplicity) return SG_OK;
  apery_orders apery;
  SG_TRY(find_orders(context, s, &apery));
  for (int64_t residue = 0; *out && residue < s->multiplicity; residue++) {
    int64_t element = sg_residues_at(apery.steps.table, residue);
    uint32_t order = apery.orders[residue];
    size_t j = 1, steps = 0, by_one = 0;
    for (; order < apery.top && may_step(&apery.steps, element, j); j++) {
      int64_t to = step_from(&apery.steps, residue, element, j);
      steps += to != 0;
      by_one += apery.orders[to] == order + 1;
    }
    if (order < apery.top)
      *out = kind == HOMOGENEOUS ? by_one == steps : kind == PURE ? steps : by_one;
    SG_TRY(sg_tick(context, 2 * j));
  }
  free_orders(context, &apery);
  return SG_OK;
}

sg_status sg_is_homogeneous(sg_context *context, sg_semigroup *s, bool *out) {
  return is_even(context, s, HOMOGENEOUS, out);
}

sg_status sg_is_pure(sg_context *context, sg_semigroup *s, bool *out) {
  return is_even(context, s, PURE, out);
}

sg_status sg_is_m_pure(sg_context *context, sg_semigroup *s, bool *out) {
  return is_even(context, s, M_PURE, out);
}

/* That is the condition for the tangent cone to be Cohen–Macaulay. */
sg_status sg_is_additive(sg_context *context, sg_semigroup *s, bool *out) {
  return sg_is_tangent_cone_cm(context, s, out);
}

sg_status sg_is_supersymmetric(sg_context *context, sg_semigroup *s, bool *out) {
  SG_TRY(sg_is_symmetric(context, s, out));
  if (*out) SG_TRY(sg_is_additive(context, s, out));
  return *out ? sg_is_m_pure(context, s, out) : SG_OK;
}

/* In each of the three senses the box holds the Apéry set, and is that set exactly when the product
 * of its sides is m. Then S is free. An α-rectangular set is β-rectangular, and so γ-rectangular.
 */

/* The least k for which k·a − m ∈ S, which is at most m. */
static sg_status alpha_side(sg_context *context, sg_semigroup *s, int64_t a, int64_t *out) {
  int64_t m = s->multiplicity, inside = 1;
  for (*out = m; *out - inside > 1;) {
    int64_t k = inside + (*out - inside) / 2;
    bool outside;
    SG_TRY(sg_contains_wide(context, s, (sg_wide)k * a - m, &outside));
    *(outside ? out : &inside) = k;
  }
  return SG_OK;
}

sg_status sg_is_alpha_rectangular(sg_context *context, sg_semigroup *s, bool *out) {
  const sg_list *generators;
  SG_TRY(sg_is_free(context, s, out));
  SG_TRY(sg_generators_of(context, s, &generators));
  sg_wide volume = 1;
  for (size_t j = 1; *out && generators->count > 2 && j < generators->count; j++) {
    int64_t side;
    SG_TRY(alpha_side(context, s, s->generators.items[j], &side));
    volume *= side;
    *out = volume <= s->multiplicity;
  }
  return SG_OK;
}

/* Whether a longest factorization of the Apéry element in this class has a generator besides a_j.
 */
static bool has_other_generator(const apery_orders *apery, int64_t residue, size_t j) {
  const sg_residues *table = apery->steps.table;
  for (size_t other = 1; other < apery->steps.residues.count; other++) {
    int64_t from = sg_residue(residue - apery->steps.residues.items[other], table->modulus);
    if (other != j && step_from(&apery->steps, from, sg_residues_at(table, from), other) &&
        apery->orders[from] + 1 == apery->orders[residue])
      return true;
  }
  return false;
}

static sg_status is_rectangular(sg_context *context, sg_semigroup *s, bool unique, bool *out) {
  SG_TRY(sg_is_alpha_rectangular(context, s, out));
  if (*out) return SG_OK;
  SG_TRY(sg_is_free(context, s, out));
  if (!*out) return SG_OK;
  apery_orders apery;
  sg_wide volume = 1;
  SG_TRY(find_orders(context, s, &apery));
  for (size_t j = 1; *out && j < apery.steps.residues.count; j++) {
    int64_t side = 1, residue = 0;
    while ((residue =
                step_from(&apery.steps, residue, sg_residues_at(apery.steps.table, residue), j)) &&
           apery.orders[residue] == side && !(unique && has_other_generator(&apery, residue, j))) {
      side++;
      SG_TRY(sg_tick(context, 8 * apery.steps.residues.count));
    }
    volume *= side;
    *out = volume <= s->multiplicity;
  }
  free_orders(context, &apery);
  return SG_OK;
}

sg_status sg_is_beta_rectangular(sg_context *context, sg_semigroup *s, bool *out) {
  return is_rectangular(context, s, false, out);
}

sg_status sg_is_gamma_rectangular(sg_context *context, sg_semigroup *s, bool *out) {
  return is_rectangular(context, s, true, out);
}
