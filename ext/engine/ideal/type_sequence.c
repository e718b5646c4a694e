/* By duality, the term that follows an element x counts the y in the canonical ideal K for which x
 * is the greatest element with y − x ∈ K. Then y − x is a generator k of K, and y is not in k' + S
 * for a smaller generator k'. In each class, that holds for the x below some bound.
 */
#include "engine/ideal/type_sequence.h"

#include "engine/closure/unlisted.h"
#include "engine/core/representation.h"
#include "engine/ideal/classes.h"

/* `covered` holds the classes of the smaller generators plus S, and gains this one. Classes that
 * start past F add nothing to S, so the walk's starts are enough. */
static sg_status add_generator(sg_context *context, sg_type_walk *walk, int64_t generator,
                               int64_t *covered) {
  const sg_class_walk *elements = &walk->elements;
  for (size_t i = 0; i < elements->starts.count; i++) {
    int64_t x = elements->starts.items[i];
    if (x > elements->last - generator) break;
    int64_t *start = &covered[(x + generator) % elements->modulus];
    SG_TRY(sg_tick(context, 8));
    if (x + generator >= *start) continue;
    walk->terms.items[x % elements->modulus]++;
    SG_TRY(sg_list_push(context, &walk->drops, *start - generator));
    *start = x + generator;
  }
  return SG_OK;
}

sg_status sg_type_sequence_start(sg_context *context, sg_semigroup *s, sg_type_walk *out) {
  const sg_residues *table;
  sg_list canonical, least = {0}, covered = {0};
  *out = (sg_type_walk){0};
  SG_TRY(sg_require_residues(context, s, 4 * sizeof *least.items));
  SG_TRY(sg_residues_of(context, s, &table));
  SG_TRY(sg_canonical_ideal(context, s, &canonical));
  SG_TRY(sg_residues_to_list(context, table, &least));
  SG_TRY(sg_residues_to_list(context, table, &covered));
  SG_TRY(sg_list_repeat(context, &out->terms, 1, least.count));
  SG_TRY(
      sg_class_walk_start(context, &least, NULL, table->largest - table->modulus, &out->elements));
  for (size_t j = 1; j < canonical.count; j++)
    SG_TRY(add_generator(context, out, canonical.items[j], covered.items));
  sg_list_free(context, &covered);
  sg_list_free(context, &canonical);
  return sg_list_sort(context, &out->drops);
}

sg_status sg_type_sequence_next(sg_context *context, sg_type_walk *walk, bool *found) {
  SG_TRY(sg_class_walk_next(context, &walk->elements, found));
  if (!*found) return SG_OK;
  int64_t x = walk->elements.item, *term = &walk->terms.items[x % walk->elements.modulus];
  for (; walk->dropped < walk->drops.count && walk->drops.items[walk->dropped] == x;
       walk->dropped++)
    --*term;
  walk->term = *term;
  return SG_OK;
}

void sg_type_sequence_free(sg_context *context, sg_type_walk *walk) {
  sg_class_walk_free(context, &walk->elements);
  sg_list_free(context, &walk->terms);
  sg_list_free(context, &walk->drops);
}

sg_status sg_type_sequence(sg_context *context, sg_semigroup *s, sg_list *out) {
  sg_type_walk walk;
  *out = (sg_list){0};
  SG_TRY(sg_type_sequence_start(context, s, &walk));
  SG_TRY(sg_require_listing(context, walk.elements.count, 1));
  SG_TRY(sg_list_reserve(context, out, walk.elements.count));
  for (bool found = true; found;) {
    SG_TRY(sg_type_sequence_next(context, &walk, &found));
    if (found) SG_TRY(sg_list_push(context, out, walk.term));
  }
  sg_type_sequence_free(context, &walk);
  return SG_OK;
}
