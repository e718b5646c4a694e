/* The fewest elements below x in a set that is closed under divisors and has r from x on. */
#ifndef SG_ENGINE_INVARIANT_FEWEST_LOW_H
#define SG_ENGINE_INVARIANT_FEWEST_LOW_H

#include "engine/residues/residues.h"

typedef struct {
  const sg_residues *table;
  int64_t multiplicity, x, order;
  bool is_anchored; /* the set holds x */
} sg_low_question;

/* On entries of so many bits, which must hold x + 2m and the largest Apéry element with two to
 * spare. */
sg_status sg_fewest_low_16(sg_context *context, const sg_low_question *asked, int64_t *out);
sg_status sg_fewest_low_64(sg_context *context, const sg_low_question *asked, int64_t *out);

#endif
