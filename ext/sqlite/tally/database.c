#include "sqlite/tally/database.h"

/* The table of rows */

typedef struct {
  sql_private *database;
  size_t next;
  char text[SG_BITS_TEXT_SIZE];
} batch_scan;

sg_status sg_private_measure(sql_private *database, sg_census_column column, const int64_t **out) {
  int64_t **values = &database->values[column];
  if (!*values)
    SG_ASSIGN_BLOCK(database->context, *values,
                    sg_allocate(database->context, 1, sizeof(sg_batch_values)));
  if (!(database->measured & sg_bit(column)))
    SG_TRY(sg_batch_measure(database->context, database->batch, column, *values));
  database->measured |= sg_bit(column);
  *out = *values;
  return SG_OK;
}

static sg_status batch_open(sg_context *context, void *state, const sql_request *request) {
  (void)context;
  sql_private *database = (sql_private *)request->function;
  batch_scan *scan = state;
  scan->database = database;
  scan->next = database->first;
  for (int column = 0; database->hull && column < SG_COLUMN_COUNT; column++) {
    sg_bounds *hull = &database->hull[column];
    sql_range range = request->ranges[column + 1];
    *hull = (sg_bounds){sg_min(hull->low, range.low), sg_max(hull->high, range.high)};
  }
  return SG_OK;
}

static sg_status batch_next(sg_context *context, void *state, bool *found) {
  (void)context;
  batch_scan *scan = state;
  *found = (scan->database->current = scan->next++) < scan->database->end;
  return SG_OK;
}

/* A column with no form is computed only for the rows that SQL asks it of. */
static sg_status batch_column(sg_context *context, void *state, int place, sql_value *out) {
  batch_scan *scan = state;
  sql_private *database = scan->database;
  sg_census_column column = (sg_census_column)(place - 1);
  if (sql_is_integral(place) && (sg_columns[column].form || database->measured & sg_bit(column))) {
    const int64_t *values;
    sg_status status = sg_private_measure(database, column, &values);
    return status == SG_OK ? sql_word(out, values[database->current])
                           : SG_FAIL(context, status, "%s", database->context->message);
  }
  sg_census_row row = sg_batch_row(database->batch, database->current);
  if (!sql_is_integral(place)) return sg_sql_column_of_row(context, &row, place, scan->text, out);
  out->kind = SQL_WORD;
  return sg_census_measure_row(context, &row, column, &out->word);
}

#define COLUMN(name, kind, function, cost, form)                                                   \
  SQL_INVARIANT(name, kind, SQL_HOLDS_INTEGER, SG_KIND_##kind <= SG_KIND_INTEGER ? SQL_HINTED : 0)

static const sql_table BATCH = {.takes = "",
                                .columns = SQL_COLUMNS({"gens", SQL_HOLDS_SEMIGROUP} SG_COLUMNS(
                                    COLUMN) SQL_OTHER_COLUMNS(SQL_OTHER_COLUMN, SQL_HOLDS_INTEGER)),
                                .state_size = sizeof(batch_scan),
                                .open = batch_open,
                                .next = batch_next,
                                .column = batch_column};

/* The connection */

sql_origin sg_origin_of(const sql_connection *connection) {
  sql_origin origin = {connection->api};
  for (int limit = 0; limit < SQLITE_LIMIT_WORKER_THREADS; limit++)
    origin.limits[limit] = sqlite3_limit(connection->db, limit, -1);
  return origin;
}

/* A row's place in its batch depends on the threads, so it has no rowid to read. */
static int authorize(void *host, int action, const char *first, const char *second,
                     const char *schema, const char *view) {
  (void)schema, (void)view;
  sql_private *database = host;
  SQL_ENTER(database->binding.connection->api);
  if (action == SQLITE_FUNCTION)
    return sg_buffer_append(database->context, &database->functions, second, strlen(second) + 1) ==
                   SG_OK
               ? SQLITE_OK
               : SQLITE_DENY;
  if (action != SQLITE_READ || !*second || strcmp(first, SQL_BATCH_TABLE) != 0)
    return action == SQLITE_PRAGMA && strcmp(first, "function_list") != 0 ? SQLITE_DENY : SQLITE_OK;
  int place = sg_sql_find_column(sg_span_of(second));
  database->read |= sg_bit(place);
  return place < SQL_SEMIGROUP_COLUMNS ? SQLITE_OK : SQLITE_DENY;
}

enum { STEPS_A_TICK = 1 << 10, STEP_WORK = 8 };

static int tick(void *context) {
  return sg_tick(context, (uint64_t)STEP_WORK * STEPS_A_TICK) != SG_OK;
}

static void close_database(sg_context *context, void *block) {
  (void)context;
  sql_private *database = block;
  for (size_t i = 0; i < database->statement_count; i++) sqlite3_finalize(database->statements[i]);
  sqlite3_close(database->db);
}

sg_status sg_private_open(sg_context *context, const sql_origin *origin, int mutex,
                          sql_private **out) {
  sql_private *database;
  SG_NEW_ZEROED(context, database, 1);
  sg_set_finalizer(database, close_database);
  database->context = context;
  database->function = (sql_function){"semigroups", "", .table = &BATCH};
  database->binding.function = &database->function;
  SG_TRY(sg_buffer_reserve(context, &database->functions, SG_MESSAGE_SIZE));
  int code = sqlite3_open_v2(":memory:", &database->db,
                             SQLITE_OPEN_READWRITE | SQLITE_OPEN_PRIVATECACHE | mutex, NULL);
  sqlite3 *db = database->db;
  if (code == SQLITE_OK)
    code = sg_sql_load_private(db, origin->api, context, &database->binding.connection);
  if (code == SQLITE_OK)
    code = sqlite3_create_module(db, SQL_BATCH_TABLE, &sg_sql_module, &database->binding);
  SG_TRY(sg_sql_status(context, db, code));
  for (int limit = 0; limit < SQLITE_LIMIT_WORKER_THREADS; limit++)
    sqlite3_limit(db, limit, origin->limits[limit]);
  sqlite3_db_config(db, SQLITE_DBCONFIG_DQS_DML, 0, NULL);
  sqlite3_set_authorizer(db, authorize, database);
  sqlite3_progress_handler(db, STEPS_A_TICK, tick, context);
  *out = database;
  return SG_OK;
}

bool sg_private_is_threadsafe(const sql_private *database) {
  return sqlite3_db_mutex(database->db) != NULL;
}

sg_status sg_private_prepare(sql_private *database, const char *format, sg_span text,
                             sqlite3_stmt **out) {
  sg_context *context = database->context;
  SG_ASSERT(database->statement_count < SQL_PRIVATE_STATEMENTS);
  char *sql = sqlite3_mprintf(format, (int)sg_span_length(text), text.at);
  const char *rest = "";
  *out = NULL;
  context->status = SG_OK;
  int code = sql ? sqlite3_prepare_v2(database->db, sql, -1, out, &rest) : SQLITE_NOMEM;
  bool has_more = *rest;
  sqlite3_free(sql);
  SG_TRY(context->status == SG_OK || code == SQLITE_OK ? sg_sql_status(context, database->db, code)
                                                       : context->status);
  database->statements[database->statement_count++] = *out;
  if (has_more || sqlite3_column_count(*out) != 1 || sqlite3_bind_parameter_count(*out))
    return SG_FAIL(context, SG_INVALID, "it must be one expression, with no parameter");
  return SG_OK;
}

sg_status sg_private_require_pure(sql_private *database) {
  sg_context *context = database->context;
  const sg_buffer *named = &database->functions;
  sqlite3_stmt *impure;
  if (!named->length) return SG_OK;
  SG_TRY(sg_private_prepare(
      database, "SELECT name FROM pragma_function_list WHERE type = 's' AND NOT flags & 0x800%.*s",
      sg_span_of(""), &impure));
  int code;
  while ((code = sqlite3_step(impure)) == SQLITE_ROW) {
    const char *name = (const char *)sqlite3_column_text(impure, 0);
    if (!name) return SG_FAIL(context, SG_NO_MEMORY, "out of memory");
    for (const char *at = named->bytes; at < named->bytes + named->length; at += strlen(at) + 1)
      if (!sqlite3_stricmp(at, name))
        return SG_FAIL(context, SG_INVALID,
                       "%s() has effects, or depends on more than its arguments", name);
  }
  return sg_sql_status(context, database->db, code);
}
