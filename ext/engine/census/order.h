/* A census in order of its genus, Frobenius number or multiplicity. Ties keep the census's order.
 */
#ifndef SG_ENGINE_CENSUS_ORDER_H
#define SG_ENGINE_CENSUS_ORDER_H

#include "engine/census/census.h"

typedef struct {
  sg_census_column column; /* one of the three, or the conductor */
  bool descending;
} sg_sort_key;

enum { SG_MOST_SORT_KEYS = 4 };

typedef struct sg_ordered sg_ordered;

/* These are as in census.h. It owns every block that the context gets from now on, and that is not
 * kept or freed by the next call, so it ends with sg_rewind. */
sg_status sg_ordered_new(sg_context *context, const sg_census_query *query, const sg_sort_key *keys,
                         size_t key_count, sg_ordered **out);
sg_status sg_ordered_next(sg_context *context, sg_ordered *ordered, const sg_census_row **out);
sg_status sg_ordered_value(sg_context *context, sg_ordered *ordered, sg_census_column column,
                           int64_t *out);

#endif
