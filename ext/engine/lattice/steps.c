#include "engine/lattice/steps.h"

static const sg_lattice_steps *const SIZES[] = {&sg_steps_16, &sg_steps_32, &sg_steps_64, NULL};

/* Runs a step until its entries are wide enough, and frees all that it leaves but its result. */
#define ON_NARROWEST(context, out, step, ...)                                                      \
  sg_status status = SG_OVERFLOW;                                                                  \
  for (const sg_lattice_steps *const *size = SIZES; *size && status == SG_OVERFLOW; size++) {      \
    uint64_t mark = sg_mark(context);                                                              \
    status = (*size)->step(context, __VA_ARGS__, out);                                             \
    sg_rewind_sparing(context, mark, status == SG_OK ? (out)->items.items : NULL);                 \
  }                                                                                                \
  return status

sg_status sg_lift_column(sg_context *context, const sg_lift *lift, sg_vectors *out) {
  ON_NARROWEST(context, out, lift, lift);
}

sg_status sg_complete(sg_context *context, const sg_completion *completion, sg_vectors *out) {
  ON_NARROWEST(context, out, complete, completion);
}

static sg_status sift(sg_context *context, const sg_vectors *vectors, const sg_list *order,
                      size_t columns, sg_vectors *out) {
  ON_NARROWEST(context, out, sift, vectors, order, columns);
}

sg_status sg_keep_minimal(sg_context *context, sg_vectors *vectors, size_t columns) {
  sg_list sums = {0}, ranks;
  sg_vectors kept;
  for (size_t i = 0; i < sg_vector_count(vectors); i++) {
    sg_wide sum = 0;
    for (size_t j = 0; j < columns; j++) sum += sg_vector_at(vectors, i)[j];
    if (sum > INT64_MAX) return sg_overflow(context, "the size of a vector");
    SG_TRY(sg_list_push(context, &sums, (int64_t)sum));
  }
  SG_TRY(sg_list_ranks(context, &sums, &ranks));
  for (size_t i = 0; i < sums.count; i++) sums.items[ranks.items[i]] = (int64_t)i;
  sg_list_free(context, &ranks);
  SG_TRY(sift(context, vectors, &sums, columns, &kept));
  sg_list_free(context, &sums);
  sg_list_free(context, &vectors->items);
  *vectors = kept;
  return SG_OK;
}
