/* The iterators of semigroup/closure.h. */
#include "engine/base/iterator.h"
#include "engine/closure/med.h"
#include "engine/core/representation.h"

static sg_status med_steps_step(sg_context *context, void *state, sg_iterator_row *row,
                                bool *found) {
  sg_saturation *saturation = state;
  SG_TRY(sg_saturation_next(context, saturation, found));
  *row = (sg_iterator_row){
      .semigroup = saturation->term, .number = saturation->step, .list = saturation->added};
  return SG_OK;
}

sg_status sg_med_steps_iterator_new(sg_context *context, sg_semigroup *s, sg_iterator **out) {
  sg_iterator *iterator;
  SG_TRY(sg_iterator_begin(context, med_steps_step, sizeof(sg_saturation), &iterator));
  ((sg_saturation *)iterator->state)->term = s;
  return sg_iterator_finish(context, iterator, SG_OK, out);
}

typedef struct {
  const sg_list *generators;
  sg_residues shifted;
  int64_t residue; /* of the next row */
} witnesses;

static sg_status witnesses_start(sg_context *context, sg_semigroup *s, witnesses *walk) {
  SG_TRY(sg_require_residues(context, s, 1));
  SG_TRY(sg_generators_of(context, s, &walk->generators));
  return sg_shifted_table(context, walk->generators, &walk->shifted, NULL);
}

static sg_status med_witnesses_step(sg_context *context, void *state, sg_iterator_row *row,
                                    bool *found) {
  witnesses *walk = state;
  sg_med_witness witness;
  sg_list_free(context, &row->list);
  *found = walk->residue < walk->shifted.modulus;
  if (!*found) return SG_OK;
  SG_TRY(sg_add(context, walk->shifted.modulus, sg_residues_at(&walk->shifted, walk->residue),
                &row->number));
  SG_TRY(sg_find_med_witness(context, walk->generators, &walk->shifted, walk->residue++, &witness));
  row->list = witness.factorization;
  row->other.count = 0;
  return sg_list_append(context, &row->other, (int64_t[]){walk->residue - 1, witness.length}, 2);
}

sg_status sg_med_witnesses_iterator_new(sg_context *context, sg_semigroup *s, sg_iterator **out) {
  sg_iterator *iterator;
  SG_TRY(sg_iterator_begin(context, med_witnesses_step, sizeof(witnesses), &iterator));
  sg_status started = witnesses_start(context, s, iterator->state);
  return sg_iterator_finish(context, iterator, started, out);
}
