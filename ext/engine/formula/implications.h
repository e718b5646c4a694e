/* Which of some properties imply which, over the rows of a table. */
#ifndef SG_ENGINE_FORMULA_IMPLICATIONS_H
#define SG_ENGINE_FORMULA_IMPLICATIONS_H

#include "engine/base/dictionary.h"
#include "engine/core/bits.h"

/* Starts as {0}. It numbers the distinct sets of properties that rows have, from 0. */
typedef struct {
  sg_dictionary sets; /* each with its number of rows */
} sg_observations;

typedef struct {
  int64_t cases, failures; /* rows with the premise, and those of them without the conclusion */
  int64_t first_failure;   /* the number of its set, or −1 */
} sg_implication;

sg_status sg_observe(sg_context *context, sg_observations *seen, sg_bits properties, bool *is_new);
sg_status sg_implication_of(sg_context *context, const sg_observations *seen, int premise,
                            int conclusion, sg_implication *out);
/* For each property, those that all its rows have. None if it has no row. */
sg_status sg_consequences(sg_context *context, const sg_observations *seen, sg_bits out[SG_BITS]);

#endif
