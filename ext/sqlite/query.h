/* Runs a query that the user gave to a function as text. */
#ifndef SG_SQLITE_QUERY_H
#define SG_SQLITE_QUERY_H

#include "sqlite/catalog/statements.h"

/* Refuses all but one SELECT. The statement is finalized when the context is swept. */
sg_status sg_sql_prepare_query(sg_context *context, const char *sql, sqlite3_stmt **out);
/* Adds the number of the row to a failure that is the row's fault. */
sg_status sg_sql_in_row(sg_context *context, sg_status status, int64_t row);

typedef sg_status sql_row_reader(sg_context *context, void *state, sqlite3_stmt *row);
sg_status sg_sql_read_rows(sg_context *context, sqlite3_stmt *query, sql_row_reader *read,
                           void *state);
/* Copies the names of the columns. */
sg_status sg_sql_column_names(sg_context *context, sqlite3_stmt *query, sg_span **out);

#endif
