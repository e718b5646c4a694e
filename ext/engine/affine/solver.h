/* The ways to write a vector as a sum of the generators.
 *
 * The search fixes how many of each it takes, from the last on. What is left must lie in the cone
 * of the earlier ones, which leaves an interval, and in their group, which leaves a residue class.
 */
#ifndef SG_ENGINE_AFFINE_SOLVER_H
#define SG_ENGINE_AFFINE_SOLVER_H

#include "engine/affine/affine.h"
#include "engine/base/dictionary.h"

typedef enum {
  SG_EACH_SUM,    /* in order */
  SG_EACH_LENGTH, /* some sums, among them one of each length */
  SG_COUNT_SUMS,  /* only `found` is of use, and the search may be ended when that is enough */
} sg_purpose;

/* Its blocks are the context's to sweep. */
typedef struct {
  sg_context *context;
  const sg_affine *a;
  sg_purpose purpose;
  size_t level;
  bool descends;
  struct sg_frame *frames;
  int64_t *rests;     /* for each level, what its generator and the earlier ones must give */
  sg_dictionary seen; /* such rests that took long, with the number of their sums */
  uint64_t work;
  sg_wide found;
  int64_t *counts, length; /* of the sum at hand */
} sg_sums;

/* The generators need not be minimal. */
sg_status sg_sums_start(sg_context *context, sg_affine *a, const sg_list *vector,
                        sg_purpose purpose, sg_sums *out);
sg_status sg_sums_next(sg_sums *sums, bool *found);
/* Goes on until so many are found, or all. */
sg_status sg_sums_count(sg_sums *sums, sg_wide enough);

#endif
