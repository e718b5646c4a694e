/* The one virtual-table module. It runs any sql_table as a table-valued function:
 *
 *   SELECT value FROM gaps('7,24,33') LIMIT 3;
 */
#include "sqlite/plan.h"

#include <string.h>

typedef struct {
  sqlite3_vtab_cursor base;
  sql_workspace *workspace;
  const sql_table *source;
  void *state;                             /* the source's */
  bool found;                              /* whether it is on a row */
  sqlite3_int64 rowid;                     /* from 1 */
  sqlite3_value *given[SQL_MAX_ARGUMENTS]; /* copies, for the hidden columns; NULL if left out */
  sql_request request;
} sql_cursor;

/* SQL ignores case, so S and s need different names. */
static void declare_argument(sqlite3_str *schema, const sql_function *function, size_t index) {
  const char *name;
  int length = sg_sql_argument_name(function, index, &name);
  if (length == 1 && *name == 'S')
    sqlite3_str_appendall(schema, "arg_semigroup HIDDEN, ");
  else if (length == 1 && *name == 'I')
    sqlite3_str_appendall(schema, "arg_ideal HIDDEN, ");
  else
    sqlite3_str_appendf(schema, "%s%.*s HIDDEN, ", function->yields ? "" : "arg_", length, name);
}

static const char *type_of(const sql_column *column) {
  if (column->content == SQL_HOLDS_ANY) return "";
  if (column->content == SQL_HOLDS_REAL) return " REAL";
  return column->content <= SQL_HOLDS_LARGE ? " INTEGER" : " TEXT";
}

static void declare_columns(sqlite3_str *schema, sql_vtab *table) {
  const sql_column *columns = table->source->columns;
  for (const sql_column *column = columns; column->name; column++)
    sqlite3_str_appendf(schema, "%s\"%s\"%s%s", column == columns ? "" : ", ", column->name,
                        type_of(column), column->traits & SQL_HIDDEN ? " HIDDEN" : "");
  for (int i = 0, count = 0; i < table->column_count; i++) {
    if (columns[i].content != SQL_HOLDS_LARGE) continue;
    table->exact[count++] = (uint8_t)i;
    sqlite3_str_appendf(schema, ", " SQL_EXACT_PREFIX "%s TEXT HIDDEN", columns[i].name);
  }
  const char *before = ", PRIMARY KEY(";
  for (const sql_column *column = columns; column->name; column++) {
    if (!(column->traits & SQL_KEY)) continue;
    sqlite3_str_appendf(schema, "%s%s", before, column->name);
    before = ", ";
  }
}

static int declare(sqlite3 *db, sql_vtab *table) {
  sqlite3_str *schema = sqlite3_str_new(NULL);
  sqlite3_str_appendall(schema, "CREATE TABLE x(");
  for (int i = 0; i < table->argument_count; i++)
    declare_argument(schema, table->binding->function, (size_t)i);
  declare_columns(schema, table);
  sqlite3_str_appendall(schema, table->traits & SQL_KEY ? ")) WITHOUT ROWID" : ")");
  char *text = sqlite3_str_finish(schema);
  int code = text ? sqlite3_declare_vtab(db, text) : SQLITE_NOMEM;
  sqlite3_free(text);
  bool is_direct = table->binding->function->nature >= SQL_DIRECT;
  return code == SQLITE_OK
             ? sqlite3_vtab_config(db, is_direct ? SQLITE_VTAB_DIRECTONLY : SQLITE_VTAB_INNOCUOUS)
             : code;
}

static int table_connect(sqlite3 *db, void *data, int count, const char *const *words,
                         sqlite3_vtab **out, char **error) {
  (void)count, (void)words, (void)error;
  const sql_binding *binding = data;
  SQL_ENTER(binding->connection->api);
  const sql_function *function = binding->function;
  sql_vtab table = {.api = binding->connection->api, .binding = binding, .source = function->table};
  const char *shortest = table.source->takes ? table.source->takes : function->call.takes;
  table.takes = !table.source->takes && function->longer.takes ? function->longer.takes : shortest;
  table.argument_count = (int)strlen(table.takes);
  table.required_count = (int)(strlen(shortest) - table.source->optional);
  for (const sql_column *column = table.source->columns; column->name; column++) {
    table.column_count++;
    table.traits |= column->traits;
  }
  SG_ASSERT(table.argument_count <= SQL_MAX_ARGUMENTS && table.column_count <= SQL_MAX_COLUMNS);
  int code = declare(db, &table);
  if (code != SQLITE_OK) return code;
  *out = sqlite3_malloc(sizeof table);
  if (!*out) return SQLITE_NOMEM;
  *(sql_vtab *)*out = table;
  return SQLITE_OK;
}

static int table_disconnect(sqlite3_vtab *vtab) {
  SQL_ENTER(sql_api_of(vtab));
  sqlite3_free(vtab);
  return SQLITE_OK;
}

static int cursor_open(sqlite3_vtab *vtab, sqlite3_vtab_cursor **out) {
  const sql_vtab *table = (const sql_vtab *)vtab;
  SQL_ENTER(sql_api_of(vtab));
  sql_cursor *cursor = sqlite3_malloc(sizeof *cursor);
  if (!cursor) return SQLITE_NOMEM;
  memset(cursor, 0, offsetof(sql_cursor, request)); /* each scan fills the request */
  cursor->workspace = sg_sql_workspace_new(table->binding->connection);
  cursor->source = table->source;
  cursor->request.function = table->binding->function;
  if (!cursor->workspace) {
    sqlite3_free(cursor);
    return SQLITE_NOMEM;
  }
  *out = &cursor->base;
  return SQLITE_OK;
}

static void reset(sql_cursor *cursor) {
  sg_rewind(cursor->workspace->context, 0);
  for (size_t i = 0; i < SQL_MAX_ARGUMENTS; i++) {
    sqlite3_value_free(cursor->given[i]);
    cursor->given[i] = NULL;
  }
  cursor->found = false;
  cursor->rowid = 1;
}

static int cursor_close(sqlite3_vtab_cursor *base) {
  SQL_ENTER(sql_api_of(base->pVtab));
  sql_cursor *cursor = (sql_cursor *)base;
  reset(cursor);
  sg_sql_workspace_free(cursor->workspace);
  sqlite3_free(cursor);
  return SQLITE_OK;
}

static inline int conclude(sql_cursor *cursor, sg_status status) {
  sql_pause(cursor->workspace);
  if (status == SG_OK) return SQLITE_OK;
  sqlite3_vtab *vtab = cursor->base.pVtab;
  cursor->found = false;
  sqlite3_free(vtab->zErrMsg);
  return sg_sql_describe_failure(cursor->workspace, cursor->request.function, status,
                                 &vtab->zErrMsg);
}

/* SQLite 3.39 to 3.41 may scan the right side of a RIGHT JOIN once without its arguments. */
static sg_status refuse_missing(sql_cursor *cursor, int index) {
  const sql_function *function = cursor->request.function;
  const char *name;
  int length = sg_sql_argument_name(function, (size_t)index, &name);
  int version = sqlite3_libversion_number();
  return SG_FAIL(
      cursor->workspace->context, SG_INVALID,
      "the argument %.*s is missing; write %s(%s), and qualify a column that has the "
      "name of one of the function's own, as in t.gens%s",
      length, name, function->name, function->arguments,
      version >= 3039000 && version < 3042000
          ? ". This SQLite can also lose it in a RIGHT JOIN: put the function first, and "
            "use LEFT JOIN"
          : "");
}

/* The copy lasts while the rows are read. A NULL argument gives no rows. */
static sg_status keep_argument(sql_cursor *cursor, char letter, int index, sqlite3_value *value,
                               bool *possible) {
  SG_ASSERT(!cursor->given[index]);
  int type = letter == 'R' ? sqlite3_value_numeric_type(value) : sqlite3_value_type(value);
  *possible &= type != SQLITE_NULL;
  cursor->given[index] = sqlite3_value_dup(value);
  if (cursor->given[index]) return SG_OK;
  return SG_FAIL(cursor->workspace->context, SG_NO_MEMORY, "out of memory");
}

static sg_status read_plan(sql_cursor *cursor, const char *plan, int count, sqlite3_value **values,
                           bool *possible) {
  const sql_vtab *table = (const sql_vtab *)cursor->base.pVtab;
  sql_request *request = &cursor->request;
  for (size_t i = 0; i < SQL_MAX_ARGUMENTS; i++) request->arguments[i].kind = SQL_NULL;
  for (int i = 0; table->traits & ~(unsigned)SQL_HIDDEN && i < table->column_count; i++) {
    request->ranges[i] = (sql_range){INT64_MIN, INT64_MAX};
    request->matches[i].kind = SQL_NULL;
  }
  for (int i = 0; i < count; i++) {
    sql_term term = sg_sql_read_term(table, &plan);
    if (term.is_argument)
      SG_TRY(keep_argument(cursor, table->takes[term.index], term.index, values[i], possible));
    else
      SG_TRY(sg_sql_apply_condition(cursor->workspace->context, &table->source->columns[term.index],
                                    term, values[i], request, possible));
  }
  sg_sql_read_order(table, plan, request);
  return SG_OK;
}

/* Reads the arguments, and moves to the first row. An optional one that the query mentions must be
 * there: SQLite would otherwise test it on the rows for the default, and silently keep none. */
static sg_status start(sql_cursor *cursor, int mentioned) {
  const sql_vtab *table = (const sql_vtab *)cursor->base.pVtab;
  sg_context *context = cursor->workspace->context;
  int count = 0;
  while (count < table->argument_count && cursor->given[count]) count++;
  if (count < table->required_count || mentioned >> count) return refuse_missing(cursor, count);
  SG_TRY(sg_sql_read_arguments(cursor->workspace, cursor->request.function, table->takes, count,
                               cursor->given, cursor->request.arguments));
  SG_ASSIGN_BLOCK(context, cursor->state,
                  sg_allocate_zeroed(context, 1, cursor->source->state_size));
  SG_TRY(cursor->source->open(context, cursor->state, &cursor->request));
  return cursor->source->next(context, cursor->state, &cursor->found);
}

static int cursor_filter(sqlite3_vtab_cursor *base, int mentioned, const char *plan, int count,
                         sqlite3_value **values) {
  SQL_ENTER(sql_api_of(base->pVtab));
  sql_cursor *cursor = (sql_cursor *)base;
  sg_status status;
  sql_begin(cursor->workspace);
  do {
    bool possible = true;
    reset(cursor);
    status = read_plan(cursor, plan, count, values, &possible);
    if (status == SG_OK && possible) status = start(cursor, mentioned);
    if (status != SG_OK) sg_rewind(cursor->workspace->context, 0);
  } while (status == SG_MEMORY_LIMIT && sg_sql_forget_others(cursor->workspace));
  sql_end(cursor->workspace);
  return conclude(cursor, status);
}

static int cursor_next(sqlite3_vtab_cursor *base) {
  SQL_ENTER(sql_api_of(base->pVtab));
  sql_cursor *cursor = (sql_cursor *)base;
  SG_ASSERT(cursor->found);
  cursor->rowid++;
  return conclude(cursor,
                  cursor->source->next(cursor->workspace->context, cursor->state, &cursor->found));
}

static int cursor_eof(sqlite3_vtab_cursor *base) {
  return !((const sql_cursor *)base)->found;
}

static sg_status refuse_large(sql_cursor *cursor, int index) {
  const sql_column *column = &cursor->source->columns[index];
  SG_ASSERT(column->content == SQL_HOLDS_LARGE);
  return SG_FAIL(cursor->workspace->context, SG_OVERFLOW,
                 "a value of %s is past 64 bits, where an INTEGER column would round it; name the "
                 "columns, with the hidden column " SQL_EXACT_PREFIX "%s in its place",
                 column->name, column->name);
}

/* The exact columns are numbered on from the source's. */
static inline sg_status read_column(sql_cursor *cursor, const sql_vtab *table, int index,
                                    sql_value *out) {
  bool exact = index >= table->column_count;
  if (exact) index = table->exact[index - table->column_count];
  SG_TRY(cursor->source->column(cursor->workspace->context, cursor->state, index, out));
  SG_ASSERT(out->kind == SQL_NULL || cursor->source->columns[index].content == SQL_HOLDS_ANY ||
            cursor->source->columns[index].traits & SQL_HINTED ||
            (out->kind == SQL_WORD || out->kind == SQL_FLAG || out->kind == SQL_INTEGER) ==
                (cursor->source->columns[index].content <= SQL_HOLDS_LARGE));
  bool large = out->kind == SQL_INTEGER && out->integer.decimal;
  return large && !exact ? refuse_large(cursor, index) : SG_OK;
}

static int cursor_column(sqlite3_vtab_cursor *base, sqlite3_context *call, int place) {
  SQL_ENTER(sql_api_of(base->pVtab));
  sql_cursor *cursor = (sql_cursor *)base;
  const sql_vtab *table = (const sql_vtab *)base->pVtab;
  SG_ASSERT(cursor->found);
  int index = place - table->argument_count;
  if (index < 0) {
    if (cursor->given[place]) sqlite3_result_value(call, cursor->given[place]);
    return SQLITE_OK;
  }
  sg_context *context = cursor->workspace->context;
  uint64_t mark = cursor->workspace->mark = sg_mark(context);
  sql_value value;
  value.kind = SQL_NULL;
  sg_status status = read_column(cursor, table, index, &value);
  if (status == SG_OK) status = sql_set_result(cursor->workspace, call, &value);
  sg_rewind(context, mark);
  return conclude(cursor, status);
}

static int cursor_rowid(sqlite3_vtab_cursor *base, sqlite3_int64 *out) {
  *out = ((const sql_cursor *)base)->rowid;
  return SQLITE_OK;
}

/* With no xCreate, each table exists under its own name and no other. */
const sqlite3_module sg_sql_module = {.xConnect = table_connect,
                                      .xBestIndex = sg_sql_best_index,
                                      .xDisconnect = table_disconnect,
                                      .xOpen = cursor_open,
                                      .xClose = cursor_close,
                                      .xFilter = cursor_filter,
                                      .xNext = cursor_next,
                                      .xEof = cursor_eof,
                                      .xColumn = cursor_column,
                                      .xRowid = cursor_rowid};
