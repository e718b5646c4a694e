/* Every numerical semigroup within given bounds, one at a time.
 *
 * Rows come in order of F, and then of their elements, compared as ascending lists.
 */
#ifndef SG_ENGINE_CENSUS_CENSUS_H
#define SG_ENGINE_CENSUS_CENSUS_H

#include "engine/census/found.h"

typedef struct sg_census sg_census;

/* Confines a query to the semigroups with this MED closure, which must be MED. */
sg_status sg_census_ask_med_class(sg_context *context, sg_semigroup *closure,
                                  sg_census_query *query);
/* Refuses a query that leaves F unbounded or past the limit. Free the result with sg_free. */
sg_status sg_census_new(sg_context *context, const sg_census_query *query, sg_census **out);
/* Moves to the next row, which is NULL after the last, and lasts until the next call. */
sg_status sg_census_next(sg_context *context, sg_census *census, const sg_census_row **out);
/* An integer or predicate column of that row. */
sg_status sg_census_value(sg_context *context, sg_census *census, sg_census_column column,
                          int64_t *out);

#endif
