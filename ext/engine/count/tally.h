/* Counts of semigroups, split by a column of the census. docs/methods/tally.md has the methods. The
 * answers are the same for any number of threads.
 */
#ifndef SG_ENGINE_COUNT_TALLY_H
#define SG_ENGINE_COUNT_TALLY_H

#include "engine/count/tally_rows.h"

/* The rows within the bounds and the values, ascending by genus, multiplicity, Frobenius number and
 * value. The limits are those of sg_count_by_cell, unless the multiplicity or the values have an
 * upper bound, or the semigroups must be visited anyway. Then they are those of a census. */
sg_status sg_tally_by_cell(sg_context *context, sg_census_column column,
                           const sg_count_bounds *bounds, sg_bounds values, sg_tally_rows *out);
/* The first semigroup of a row. `column` is what it was tallied by, if the row does not know it. */
sg_status sg_tally_example(sg_context *context, const sg_tally_rows *rows, const sg_tally_row *row,
                           sg_census_column column, sg_semigroup **out);
/* The census within the bounds. */
sg_census_query sg_query_of_bounds(const sg_count_bounds *bounds);

#endif
