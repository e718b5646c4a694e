/* Blowups, the multiplicity sequence and the Arf generators. They need only the generators. */
#include "engine/arf.h"
#include "engine/structure/pieces.h"

sg_status sg_blowup(sg_context *context, sg_semigroup *s, sg_semigroup **out) {
  const sg_list *generators;
  sg_list shifted = {0};
  SG_TRY(sg_generators_of(context, s, &generators));
  SG_TRY(sg_list_append(context, &shifted, generators->items, generators->count));
  for (size_t j = 1; j < shifted.count; j++) {
    shifted.items[j] -= s->multiplicity;
    SG_TRY(sg_tick(context, 1));
  }
  return sg_semigroup_adopt(context, &shifted, false, out);
}

sg_status sg_multiplicity_sequence(sg_context *context, sg_semigroup *s, sg_list *out) {
  sg_runs runs;
  size_t length = 1;
  *out = (sg_list){0};
  SG_TRY(sg_multiplicity_runs(context, s, &runs));
  for (size_t i = 0; i < runs.count; i++) length += (size_t)runs.run[i].count;
  SG_TRY(sg_list_reserve(context, out, length));
  for (size_t i = 0; i < runs.count; i++)
    SG_TRY(sg_list_repeat(context, out, runs.run[i].step, (size_t)runs.run[i].count));
  return sg_list_push(context, out, 1);
}

/* An element is needed unless it is 2y − z for consecutive elements z < y. That leaves the first
 * step of each run, unless one more step of an earlier run would land there too. */
sg_status sg_arf_generators(sg_context *context, sg_semigroup *s, sg_list *out) {
  bool arf;
  SG_TRY(sg_is_arf(context, s, &arf));
  const sg_list *generators;
  SG_TRY(sg_generators_of(context, s, &generators));
  if (!arf)
    return SG_FAIL(context, SG_INVALID, "the semigroup %s is not Arf; take its arf_closure first",
                   sg_list_excerpt(generators->items, generators->count).text);
  sg_runs runs;
  sg_wide start = 0, overshoot[SG_MAX_RUNS];
  *out = (sg_list){0};
  SG_TRY(sg_multiplicity_runs(context, s, &runs));
  for (size_t i = 0; i <= runs.count; i++) {
    int64_t step = i < runs.count ? runs.run[i].step : 1;
    bool needed = true;
    for (size_t earlier = 0; earlier < i; earlier++) needed &= overshoot[earlier] != start + step;
    if (needed) SG_TRY(sg_list_push_wide(context, out, start + step));
    if (i == runs.count) break;
    start += (sg_wide)step * runs.run[i].count;
    overshoot[i] = start + step;
  }
  return SG_OK;
}
