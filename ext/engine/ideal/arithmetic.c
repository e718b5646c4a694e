/* Ideals of a semigroup. Generators, membership and sums need only membership in S. Differences and
 * intersections work on an ideal's least element in each class modulo m.
 */
#include "engine/closure/unlisted.h"
#include "engine/core/membership.h"
#include "engine/ideal/classes.h"
#include "engine/ideal/shifted.h"

sg_status sg_ideal_generators(sg_context *context, sg_semigroup *s, const sg_list *ideal,
                              sg_list *out) {
  sg_shifted_ideal shifted;
  SG_TRY(sg_shift_ideal(context, s, ideal, &shifted));
  return sg_shift_back(context, &shifted, out);
}

sg_status sg_ideal_contains(sg_context *context, sg_semigroup *s, const sg_list *ideal, int64_t x,
                            bool *out) {
  SG_TRY(sg_require_ideal(context, ideal));
  return sg_is_generated(context, s, ideal, x, out);
}

/* The sums that lie outside S, and 0 for the rest. Of more than m, only each class's least. */
static sg_status list_sums(sg_context *context, sg_semigroup *s, const sg_list *left,
                           const sg_list *right, sg_list *out) {
  int64_t m = s->multiplicity;
  bool by_class = (sg_wide)left->count * (sg_wide)right->count > m;
  SG_TRY(sg_list_repeat(context, out, 0,
                        by_class ? (uint64_t)m : (uint64_t)left->count * right->count));
  for (size_t i = 0; i < left->count; i++) {
    for (size_t j = 0; j < right->count; j++) {
      sg_wide sum = (sg_wide)left->items[i] + right->items[j];
      bool member;
      int64_t x;
      SG_TRY(sg_contains_wide(context, s, sum, &member));
      SG_TRY(sg_tick(context, 16));
      if (member) continue;
      SG_TRY(sg_narrow(context, sum, &x));
      int64_t *cell = &out->items[by_class ? (size_t)(x % m) : i * right->count + j];
      if (!*cell || x < *cell) *cell = x;
    }
  }
  return SG_OK;
}

sg_status sg_ideal_sum(sg_context *context, sg_semigroup *s, const sg_list *left,
                       const sg_list *right, sg_list *out) {
  sg_shifted_ideal first, second, sum;
  sg_list sums = {0};
  SG_TRY(sg_shift_ideal(context, s, left, &first));
  SG_TRY(sg_shift_ideal(context, s, right, &second));
  SG_TRY(list_sums(context, s, &first.generators, &second.generators, &sums));
  sg_list_free(context, &first.generators);
  sg_list_free(context, &second.generators);
  SG_TRY(sg_minimize_ideal(context, s, &sums, &sum));
  sum.offset = first.offset + second.offset;
  return sg_shift_back(context, &sum, out);
}

/* With 0 in I, the set I + S is closed under addition exactly when I + I = I. */
sg_status sg_semigroup_from_ideal(sg_context *context, sg_semigroup *s, const sg_list *ideal,
                                  sg_semigroup **out) {
  sg_list own = {0}, doubled = {0}, generators = {0};
  SG_TRY(sg_ideal_generators(context, s, ideal, &own));
  if (own.items[0])
    return SG_FAIL(context, SG_INVALID,
                   "the ideal is no semigroup, as its least element is %" PRId64 " and not 0",
                   own.items[0]);
  SG_TRY(sg_ideal_sum(context, s, &own, &own, &doubled));
  for (size_t i = 0; i < doubled.count; i++)
    if (!sg_sorted_contains(own.items, own.count, doubled.items[i]))
      return SG_FAIL(context, SG_INVALID,
                     "the ideal is no semigroup, as it lacks %" PRId64
                     ", a sum of two of its elements",
                     doubled.items[i]);
  SG_TRY(sg_minimal_generators(context, s, &generators));
  for (size_t i = 1; i < own.count; i++) SG_TRY(sg_list_push(context, &generators, own.items[i]));
  return sg_semigroup_from_list(context, &generators, out);
}

/* I − J is the intersection of I − j over the generators j of J. */
sg_status sg_ideal_difference(sg_context *context, sg_semigroup *s, const sg_list *left,
                              const sg_list *right, sg_list *out) {
  sg_shifted_ideal divisor;
  sg_list classes, least = {0};
  sg_wide offset;
  SG_TRY(sg_shifted_classes(context, s, left, &offset, &classes));
  SG_TRY(sg_shift_ideal(context, s, right, &divisor));
  SG_TRY(sg_list_append(context, &least, classes.items, classes.count));
  for (size_t j = 1; j < divisor.generators.count; j++)
    SG_TRY(sg_intersect_classes(context, &classes, divisor.generators.items[j], &least));
  sg_list_free(context, &classes);
  sg_list_free(context, &divisor.generators);
  return sg_generators_of_classes(context, s, offset - divisor.offset, &least, out);
}

sg_status sg_ideal_intersection(sg_context *context, sg_semigroup *s, const sg_list *left,
                                const sg_list *right, sg_list *out) {
  sg_list classes[2];
  sg_wide offset[2];
  SG_TRY(sg_shifted_classes(context, s, left, &offset[0], &classes[0]));
  SG_TRY(sg_shifted_classes(context, s, right, &offset[1], &classes[1]));
  int late = offset[1] > offset[0];
  sg_wide distance = offset[late] - offset[!late];
  if (distance <= INT64_MAX) /* else the earlier one holds all of the later */
    SG_TRY(sg_intersect_classes(context, &classes[!late], (int64_t)distance, &classes[late]));
  sg_list_free(context, &classes[!late]);
  return sg_generators_of_classes(context, s, offset[late], &classes[late], out);
}
