/* Apéry sets, and the order ≤_S on them. */
#ifndef SG_ENGINE_CORE_APERY_H
#define SG_ENGINE_CORE_APERY_H

#include "engine/core/semigroup.h"

/* The table modulo a nonzero element. Unless that is m, its cells are the caller's to free. */
sg_status sg_apery_table(sg_context *context, sg_semigroup *s, int64_t element, sg_residues *out);

/* Each generator modulo `modulus`, so that a loop over the residues needs no division. */
sg_status sg_generator_residues(sg_context *context, const sg_list *generators, int64_t modulus,
                                sg_list *out);

typedef struct {
  const sg_residues *table;  /* an Apéry set of S */
  const sg_list *generators; /* the minimal ones */
  bool med;                  /* it is Ap(S, m) of a MED semigroup, where only 0 is below another */
  sg_list residues;          /* of the generators, unless `med`; the caller frees it */
} sg_apery_order;

sg_status sg_apery_order_start(sg_context *context, sg_semigroup *s, const sg_residues *table,
                               sg_apery_order *out);

/* The element w of a class is maximal if no w + a is in the set, for a minimal generator a. */
static inline sg_status sg_is_maximal(sg_context *context, const sg_apery_order *order,
                                      int64_t residue, bool *out) {
  const sg_residues *table = order->table;
  const int64_t *a = order->generators->items, element = sg_residues_at(table, residue);
  size_t j = a[0] == table->modulus; /* w + m is in the class of w */
  *out = !order->med || element || table->modulus == 1;
  for (; *out && j < order->residues.count && a[j] <= table->largest - element; j++)
    *out = sg_residues_at(table, sg_add_residues(residue, order->residues.items[j],
                                                 table->modulus)) != element + a[j];
  return sg_tick(context, 2 * j);
}

#endif
