/* Tallies by the user's SQL, which SQLite evaluates on each worker. */
#ifndef SG_SQLITE_TALLY_EXPRESSION_H
#define SG_SQLITE_TALLY_EXPRESSION_H

#include "engine/census/query.h"
#include "engine/count/tally_rows.h"
#include "sqlite/tally/values.h"

/* Tallies the rows of the query that meet the condition, whose `at` is NULL if there is none. The
 * value of a row of the tally is a rank among `values`. The context is a cursor's. */
sg_status sg_tally_by_expression(sg_context *context, sg_census_query *query, sg_span expression,
                                 sg_span condition, sql_values *values, sg_tally_rows *out);

#endif
