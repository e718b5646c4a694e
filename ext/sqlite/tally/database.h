/* A private, empty database in which SQL is evaluated on the rows of a batch.
 *
 * It has the extension's functions, and none of the user's tables or functions. Its work counts
 * towards the limit and the interrupts of the context that made it.
 */
#ifndef SG_SQLITE_TALLY_DATABASE_H
#define SG_SQLITE_TALLY_DATABASE_H

#include "engine/census/batch.h"
#include "sqlite/columns.h"
#include "sqlite/workspace.h"

/* The table of those rows, with the columns of `semigroup_info`. */
#define SQL_BATCH_TABLE "semigroup_batch"

/* What it takes over from the user's connection. */
typedef struct {
  const sqlite3_api_routines *api;
  int limits[SQLITE_LIMIT_WORKER_THREADS];
} sql_origin;

sql_origin sg_origin_of(const sql_connection *connection);

enum { SQL_PRIVATE_STATEMENTS = 6 };

typedef struct {
  sql_function function; /* of the table; first, so that a request leads here */
  sql_binding binding;
  sg_context *context;
  sqlite3 *db;
  sqlite3_stmt *statements[SQL_PRIVATE_STATEMENTS];
  size_t statement_count;

  sg_census_batch *batch;
  size_t first, end; /* the rows of it that the table has */
  size_t current;    /* the one that it is at */
  sg_bits measured;  /* the columns whose values are those of the batch */
  int64_t *values[SG_COLUMN_COUNT];

  sg_bits read;        /* the places of the columns that statements have named */
  sg_buffer functions; /* and the names of their functions, each with a NUL */
  sg_bounds *hull;     /* if not NULL, each scan widens these to hold its ranges */
} sql_private;

/* It is closed, with its statements, when its block is freed. `mutex` is SQLITE_OPEN_NOMUTEX or
 * SQLITE_OPEN_FULLMUTEX. */
sg_status sg_private_open(sg_context *context, const sql_origin *origin, int mutex,
                          sql_private **out);
/* For one with a mutex: whether other threads may each have one too. */
bool sg_private_is_threadsafe(const sql_private *database);
/* Prepares one statement, whose format has the user's text as a %.*s. */
sg_status sg_private_prepare(sql_private *database, const char *format, sg_span text,
                             sqlite3_stmt **out);
/* Refuses if a statement so far has a function whose value its arguments do not fix. */
sg_status sg_private_require_pure(sql_private *database);
/* The values of an integer or predicate column, for the whole batch. */
sg_status sg_private_measure(sql_private *database, sg_census_column column, const int64_t **out);

#endif
