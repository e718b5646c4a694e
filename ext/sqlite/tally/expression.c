/* SQL of a few cheap columns is evaluated once for each tuple of their values that a worker meets.
 * Any other is evaluated on each row, a batch at a time.
 */
#include "sqlite/tally/expression.h"

#include "engine/count/tally_fold.h"
#include "sqlite/tally/database.h"
#include "text/utf8.h"

/* The line break ends a comment in the user's text. */
static const char VALUE[] = "SELECT (%.*s\n) FROM " SQL_BATCH_TABLE " AS semigroups";
static const char FILTER[] = "SELECT 1 FROM " SQL_BATCH_TABLE " AS semigroups WHERE (%.*s\n)";

enum { MOST_TUPLE_COLUMNS = 12, MOST_TUPLES = 1 << 17, NO_VALUE = 0 };

typedef struct {
  sg_context *context; /* the calling thread's */
  sql_origin origin;
  sg_span expression, condition;
  sql_values *values;
} tally;

/* An expression gives the place of its value, and a condition that of 1, or else NO_VALUE. */
typedef struct {
  sqlite3_stmt *statement; /* or NULL */
  bool by_tuple;
  sg_census_column columns[MOST_TUPLE_COLUMNS];
  size_t column_count;
  sg_dictionary tuples; /* each with that place */
} formula;

typedef struct {
  const sqlite3_api_routines *api;
  sql_private *database;
  formula expression, condition;
  sql_values values;
} evaluator;

/* Evaluating */

static sg_status evaluate_rows(evaluator *self, const formula *sql, size_t first, size_t end,
                               int64_t *out) {
  sql_private *database = self->database;
  sg_context *context = database->context;
  database->first = first;
  database->end = end;
  for (size_t i = first; i < end; i++) out[i] = NO_VALUE;
  int code;
  while ((code = sqlite3_step(sql->statement)) == SQLITE_ROW)
    SG_TRY(sg_values_add(context, &self->values, sql->statement, &out[database->current]));
  SG_TRY(sg_sql_status(context, database->db, code));
  sqlite3_reset(sql->statement);
  return sg_tick(context, 256 + 32 * (end - first));
}

static inline __attribute__((always_inline)) sg_status look_up_tuples(evaluator *self, formula *sql,
                                                                      const int64_t *const *columns,
                                                                      int64_t *out, size_t width) {
  for (size_t i = 0, count = self->database->batch->rows.count; i < count; i++) {
    int64_t key[MOST_TUPLE_COLUMNS];
    for (size_t k = 0; k < width; k++) key[k] = columns[k][i];
    int64_t *entry = sg_dictionary_find(&sql->tuples, key, width);
    if (__builtin_expect(!entry, 0)) {
      SG_TRY(evaluate_rows(self, sql, i, i + 1, out));
      SG_TRY(sg_dictionary_add(self->database->context, &sql->tuples, key, width, 1, &entry));
      entry[SG_ENTRY_KEY + width] = out[i];
    }
    out[i] = entry[SG_ENTRY_KEY + width];
  }
  return SG_OK;
}

static sg_status evaluate(evaluator *self, formula *sql, int64_t *out) {
  sql_private *database = self->database;
  size_t width = sql->column_count, count = database->batch->rows.count;
  database->measured = 0;
  if (!sql->by_tuple || sql->tuples.count > MOST_TUPLES)
    return evaluate_rows(self, sql, 0, count, out);
  const int64_t *columns[MOST_TUPLE_COLUMNS];
  for (size_t k = 0; k < width; k++)
    SG_TRY(sg_private_measure(database, sql->columns[k], &columns[k]));
  SG_TRY(sg_tick(database->context, 2 * count));
  return width == 1   ? look_up_tuples(self, sql, columns, out, 1)
         : width == 2 ? look_up_tuples(self, sql, columns, out, 2)
                      : look_up_tuples(self, sql, columns, out, width);
}

static sg_status classify(sg_context *context, void *state, sg_census_batch *batch,
                          sg_batch_values out) {
  (void)context;
  evaluator *self = state;
  SQL_ENTER(self->api);
  self->database->batch = batch;
  if (self->condition.statement) {
    SG_TRY(evaluate(self, &self->condition, out));
    sg_batch_keep(batch, out, (sg_bounds){NO_VALUE + 1, INT64_MAX});
  }
  return batch->rows.count ? evaluate(self, &self->expression, out) : SG_OK;
}

/* A tuple has all its columns computed. So beside others, a costly one is left to SQL, which may
 * not need it. */
static sg_status prepare(sql_private *database, const char *format, sg_span text, formula *out) {
  database->read = 0;
  SG_TRY(sg_private_prepare(database, format, text, &out->statement));
  int count = sg_count_bits(database->read);
  out->by_tuple = count <= MOST_TUPLE_COLUMNS;
  for (sg_bits rest = database->read; rest && out->by_tuple; rest &= rest - 1) {
    int place = sg_least_bit(rest);
    out->by_tuple = sql_is_integral(place) && (count == 1 || sg_columns[place - 1].form);
    out->columns[out->column_count++] = (sg_census_column)(place - 1);
  }
  return SG_OK;
}

static sg_status start(sg_context *context, void *shared, void **state) {
  const tally *work = shared;
  SQL_ENTER(work->origin.api);
  evaluator *self;
  SG_NEW_ZEROED(context, self, 1);
  self->api = work->origin.api;
  *state = self;
  SG_TRY(sg_private_open(context, &work->origin, SQLITE_OPEN_NOMUTEX, &self->database));
  if (work->condition.at)
    SG_TRY(prepare(self->database, FILTER, work->condition, &self->condition));
  return prepare(self->database, VALUE, work->expression, &self->expression);
}

static sg_status rename_value(void *shared, void *state, int64_t *value) {
  const tally *work = shared;
  return sg_values_adopt(work->context, work->values, &((const evaluator *)state)->values, value);
}

/* Planning */

/* Text that can stand both without brackets and in a filter is one expression, with no aggregate.
 */
static sg_status check(sql_private *database, sg_span text, sqlite3_stmt **filter) {
  sg_context *context = database->context;
  sqlite3_stmt *statement;
  if (memchr(text.at, '\0', sg_span_length(text)))
    return SG_FAIL(context, SG_INVALID, "it has a NUL");
  if (!sqlite3_strlike("%" SQL_BATCH_TABLE "%", text.at, '\0'))
    return SG_FAIL(context, SG_INVALID, "no such table: " SQL_BATCH_TABLE);
  SG_TRY(sg_private_prepare(
      database, "SELECT CASE WHEN %.*s\n THEN 1 END FROM " SQL_BATCH_TABLE " AS semigroups", text,
      &statement));
  SG_TRY(sg_private_prepare(database, FILTER, text, filter));
  return sg_private_require_pure(database);
}

static sg_status check_as(sql_private *database, const char *role, sg_span text,
                          sqlite3_stmt **filter) {
  sg_context *context = database->context;
  sg_status status = check(database, text, filter);
  if (status != SG_INVALID) return status;
  bool is_unknown = !strncmp(context->message, "no such table", strlen("no such table")) ||
                    !strncmp(context->message, "no such function", strlen("no such function"));
  return SG_FAIL(context, status, "cannot read the %s '%s': %s%s", role,
                 sg_text_excerpt(text.at, sg_span_length(text)).text, context->message,
                 is_unknown ? "; a tally sees none of your own tables or functions" : "");
}

/* SQLite tells a table of the bounds in a filter, once for each alternative of an OR. */
static sg_status narrow_by_filter(sql_private *database, sqlite3_stmt *filter,
                                  sg_census_query *query) {
  sg_bounds hull[SG_COLUMN_COUNT];
  for (int column = 0; column < SG_COLUMN_COUNT; column++)
    hull[column] = (sg_bounds){INT64_MAX, INT64_MIN};
  database->hull = hull;
  int code = sqlite3_step(filter);
  database->hull = NULL;
  SG_TRY(sg_sql_status(database->context, database->db, code));
  for (sg_census_column column = 0; column < SG_COLUMN_COUNT; column++)
    if (sg_is_integral(column))
      sg_bounds_narrow(&query->of[column], hull[column].low, hull[column].high);
  return SG_OK;
}

static sg_status plan(const tally *work, sg_census_query *query) {
  sg_context *context = work->context;
  uint64_t mark = sg_mark(context);
  sql_private *database;
  sqlite3_stmt *filter;
  SG_TRY(sg_private_open(context, &work->origin, SQLITE_OPEN_FULLMUTEX, &database));
  if (!sg_private_is_threadsafe(database)) context->options.threads = 1;
  SG_TRY(check_as(database, "expression", work->expression, &filter));
  if (work->condition.at) {
    SG_TRY(check_as(database, "condition", work->condition, &filter));
    SG_TRY(narrow_by_filter(database, filter, query));
  }
  sg_rewind(context, mark);
  return SG_OK;
}

sg_status sg_tally_by_expression(sg_context *context, sg_census_query *query, sg_span expression,
                                 sg_span condition, sql_values *values, sg_tally_rows *out) {
  const sql_connection *connection = sql_workspace_of(context)->connection;
  if (connection->outer)
    return SG_FAIL(context, SG_INVALID,
                   "a tally within another must be of one column, with no condition");
  tally work = {context, sg_origin_of(connection), expression, condition, values};
  SG_TRY(plan(&work, query));
  SG_TRY(sg_tally_by_fold(context, query, &(sg_classifier){&work, start, classify, rename_value},
                          out));
  SG_TRY(sg_values_sort(context, values));
  for (size_t i = 0; i < out->count; i++)
    out->items[i].value = sg_rank_of(values, out->items[i].value);
  return sg_tally_sort(context, out);
}
