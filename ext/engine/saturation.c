/* The MED closure by Apéry saturation (§4). A step can leave up to m generators, so this method is
 * quadratic in m at worst.
 */
#include "engine/med.h"

/* Whatever divides an element of the Apéry set is in that set. So w_k = w_i + w_j has a solution
 * exactly when w_k is not a minimal generator. */
sg_status sg_apery_saturation(sg_context *context, sg_semigroup *s, int64_t element, sg_list *out) {
  const sg_list *generators;
  SG_TRY(sg_apery(context, s, element, out));
  SG_TRY(sg_generators_of(context, s, &generators));
  SG_TRY(sg_list_sort(context, out));
  size_t added = 0;
  for (size_t k = 0, j = 0; k < out->count; k++) {
    int64_t w = out->items[k];
    while (j + 1 < generators->count && generators->items[j] < w) j++;
    if (w > element && w != generators->items[j]) out->items[added++] = w - element;
    SG_TRY(sg_tick(context, 2));
  }
  out->count = added;
  return SG_OK;
}

sg_status sg_saturation_step(sg_context *context, sg_semigroup *s, const sg_list *added,
                             sg_semigroup **out) {
  sg_list generators;
  SG_TRY(sg_minimal_generators(context, s, &generators));
  SG_TRY(sg_list_append(context, &generators, added->items, added->count));
  return sg_semigroup_adopt(context, &generators, !added->count, out);
}

sg_status sg_med_closure_by_saturation(sg_context *context, sg_semigroup *s, sg_semigroup **out) {
  sg_semigroup *term = s;
  SG_TRY(sg_require_residues(context, s, 3 * sizeof(int64_t)));
  for (bool grew = true; grew;) {
    sg_list added;
    sg_semigroup *next;
    SG_TRY(sg_apery_saturation(context, term, s->multiplicity, &added));
    SG_TRY(sg_saturation_step(context, term, &added, &next));
    grew = added.count > 0;
    sg_list_free(context, &added);
    if (term != s) sg_free(context, term);
    term = next;
  }
  *out = term;
  return SG_OK;
}
