/* Sets given by their least element in each class: whether they are closed under addition. */
#include "engine/core/residue_classes.h"

#include "engine/core/apery.h"

static bool holds(const sg_list *least, sg_wide x) {
  return x >= 0 && x >= least->items[(size_t)((uint64_t)x % least->count)];
}

static sg_status set_pair(sg_context *context, int64_t a, int64_t b, sg_list *pair) {
  return sg_list_append(context, pair, (int64_t[]){sg_min(a, b), sg_max(a, b)}, 2);
}

/* Most sets that are not closed already fail with their least element as a summand. */
static sg_status try_least_summand(sg_context *context, const sg_list *least, sg_list *pair) {
  int64_t summand = INT64_MAX;
  for (size_t i = 1; i < least->count; i++) {
    summand = sg_min(summand, least->items[i]);
    SG_TRY(sg_tick(context, 1));
  }
  for (size_t i = 1; i < least->count; i++) {
    if (!holds(least, (sg_wide)summand + least->items[i]))
      return set_pair(context, summand, least->items[i], pair);
    SG_TRY(sg_tick(context, 8));
  }
  return SG_OK;
}

/* The least element that the generated semigroup adds is a sum of two elements of the set. */
static sg_status split_first_addition(sg_context *context, const sg_list *least,
                                      const sg_residues *generated, sg_list *pair) {
  int64_t addition = INT64_MAX;
  for (size_t i = 1; i < least->count; i++) {
    int64_t element = sg_residues_at(generated, (int64_t)i);
    if (element < least->items[i]) addition = sg_min(addition, element);
    SG_TRY(sg_tick(context, 2));
  }
  for (size_t i = 1; addition != INT64_MAX && i < least->count; i++) {
    if (holds(least, addition - least->items[i]))
      return set_pair(context, least->items[i], addition - least->items[i], pair);
    SG_TRY(sg_tick(context, 8));
  }
  return SG_OK;
}

sg_status sg_find_missing_sum(sg_context *context, const sg_list *least, sg_list *pair,
                              sg_semigroup **out) {
  int64_t modulus = (int64_t)least->count;
  *pair = (sg_list){0};
  SG_TRY(try_least_summand(context, least, pair));
  if (pair->count) return SG_OK;
  sg_list generators = {0};
  sg_semigroup *generated;
  sg_residues table;
  SG_TRY(sg_list_append(context, &generators, &modulus, 1));
  SG_TRY(sg_list_append(context, &generators, least->items + 1, least->count - 1));
  SG_TRY(sg_semigroup_adopt(context, &generators, false, &generated));
  SG_TRY(sg_apery_table(context, generated, modulus, &table));
  SG_TRY(split_first_addition(context, least, &table, pair));
  if (modulus != generated->multiplicity) sg_free(context, table.cells);
  if (pair->count)
    sg_free(context, generated);
  else
    *out = generated;
  return SG_OK;
}

sg_status sg_refuse_missing_sum(sg_context *context, int64_t a, int64_t b) {
  return SG_FAIL(context, SG_INVALID,
                 "the set is not closed under addition: %" PRId64 " + %" PRId64 " = %" PRIu64
                 " is missing",
                 a, b, (uint64_t)a + (uint64_t)b);
}

sg_status sg_semigroup_from_classes(sg_context *context, const sg_list *least, sg_semigroup **out) {
  sg_list pair;
  SG_TRY(sg_find_missing_sum(context, least, &pair, out));
  return pair.count ? sg_refuse_missing_sum(context, pair.items[0], pair.items[1]) : SG_OK;
}

sg_status sg_adopt_classes(sg_context *context, sg_list *least, sg_semigroup **out) {
  least->items[0] = (int64_t)least->count;
  return sg_semigroup_adopt(context, least, false, out);
}
