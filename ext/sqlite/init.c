/* The entry point: registers every row of the function table.
 *
 *   .load build/semigroup
 *   SELECT med_closure('7,24,33');
 */
#include "sqlite/callbacks.h"
#include "sqlite/workspace.h"
#include "sqlite3_semigroup.h"
#include "text/magnitude.h"

#include <string.h>

#ifndef SQLITE_CORE
_Thread_local const sqlite3_api_routines *sqlite3_api;
#endif

/* The connection whose functions this thread is registering, if any. */
static _Thread_local sql_connection *loading;

/* The oldest that is tested. The adapter needs sqlite3_vtab_in and sqlite3_vtab_rhs_value. */
#define OLDEST_SQLITE 3038002
#if SQLITE_VERSION_NUMBER < OLDEST_SQLITE
#error "the headers of SQLite 3.38.2 or later are needed"
#endif

static void release(sql_connection *connection) {
  if (!--connection->references) sqlite3_free(connection);
}

/* A second load replaces the bindings of the first, and takes over its settings. */
static void release_binding(void *binding) {
  sql_connection *connection = ((sql_binding *)binding)->connection;
  SQL_ENTER(connection->api);
  if (loading && loading->db == connection->db) loading->settings = connection->settings;
  release(connection);
}

/* Lists what is to be registered into `out`, unless that is NULL. Returns how many. */
static size_t list_bindings(sql_connection *connection, sql_binding *out) {
  size_t count = 0;
  for (sql_function_walk walk = {0}; sg_sql_next_function(&walk);) {
    const sql_function *function = walk.function;
    const sql_callable *forms[] = {&function->call, &function->longer, NULL};
    const bool present[] = {function->call.takes, function->longer.takes, function->table};
    for (size_t i = 0; i < sizeof forms / sizeof *forms; i++) {
      if (!present[i]) continue;
      SG_ASSERT(i != 1 || function->call.takes);
      size_t arities = i == 1 ? strlen(function->longer.takes) - strlen(function->call.takes) : 1;
      for (size_t left_out = 0; left_out < arities; left_out++, count++)
        if (out) out[count] = (sql_binding){connection, function, forms[i], left_out};
    }
  }
  return count;
}

static int arity_of(const sql_binding *binding) {
  const char *takes = binding->callable->takes;
  return *takes == '*' || *takes == '+' ? -1 : (int)(strlen(takes) - binding->left_out);
}

/* Writes the names in a column of a list, each between spaces. An authorizer may hide the list. */
static int list_names(sqlite3 *db, const char *pragma, int column, const char *prefix,
                      sqlite3_str *names) {
  sqlite3_stmt *rows;
  int code = sqlite3_prepare_v2(db, pragma, -1, &rows, NULL);
  while (code == SQLITE_OK && rows && sqlite3_step(rows) == SQLITE_ROW) {
    const char *name = (const char *)sqlite3_column_text(rows, column);
    if (!name) code = SQLITE_NOMEM;
    sqlite3_str_appendf(names, " %s%s ", prefix, name);
  }
  return sqlite3_finalize(rows) == SQLITE_NOMEM || code == SQLITE_NOMEM
             ? SQLITE_NOMEM
             : sqlite3_str_errcode(names);
}

static bool is_listed(sqlite3_str *names, const char *name) {
  char pattern[64];
  sqlite3_snprintf(sizeof pattern, pattern, " %s ", name);
  return sqlite3_str_length(names) && strstr(sqlite3_str_value(names), pattern);
}

/* Skips each function marked `yields` if the connection has one of that name. Also tells whether it
 * has the collation "decimal". */
static int skip_existing_names(sql_connection *connection, size_t count, bool *has_decimal) {
  sqlite3_str *names = sqlite3_str_new(NULL);
  int code = list_names(connection->db, "PRAGMA function_list", 0, "", names);
  if (code == SQLITE_OK) code = list_names(connection->db, "PRAGMA module_list", 0, "", names);
  if (code == SQLITE_OK)
    code = list_names(connection->db, "PRAGMA collation_list", 1, "COLLATE:", names);
  for (sql_binding *binding = connection->bindings; binding < connection->bindings + count;
       binding++)
    if (binding->function->yields && is_listed(names, binding->function->name))
      binding->function = NULL;
  *has_decimal = is_listed(names, "COLLATE:decimal");
  sqlite3_free(sqlite3_str_finish(names));
  return code;
}

/* SQLite calls the destructor even when this fails. */
static int add(sqlite3 *db, const sql_callbacks *callbacks, sql_binding *binding) {
  const sql_function *function = binding->function;
  if (!function) return SQLITE_OK;
  binding->connection->references++;
  if (!binding->callable)
    return sqlite3_create_module_v2(db, function->name, &sg_sql_module, binding, release_binding);
  int flags =
      SQLITE_UTF8 | (function->nature >= SQL_DIRECT     ? SQLITE_DIRECTONLY
                     : function->nature == SQL_VOLATILE ? SQLITE_INNOCUOUS
                                                        : SQLITE_DETERMINISTIC | SQLITE_INNOCUOUS);
  if (!function->aggregate)
    return sqlite3_create_function_v2(db, function->name, arity_of(binding), flags, binding,
                                      callbacks->scalar, NULL, NULL, release_binding);
  bool slides = function->aggregate->inverse;
  return sqlite3_create_window_function(
      db, function->name, arity_of(binding), flags, binding, callbacks->step, callbacks->final,
      slides ? callbacks->value : NULL, slides ? callbacks->inverse : NULL, release_binding);
}

static void withdraw(sqlite3 *db, const sql_binding *binding) {
  if (!binding->function) return;
  if (binding->callable)
    sqlite3_create_function(db, binding->function->name, arity_of(binding), SQLITE_UTF8, NULL, NULL,
                            NULL, NULL);
  else
    sqlite3_create_module(db, binding->function->name, NULL, NULL);
}

static int collate_by_value(void *unused, int a_size, const void *a, int b_size, const void *b) {
  (void)unused;
  return sg_compare_magnitudes((sg_span){a, (const char *)a + a_size},
                               (sg_span){b, (const char *)b + b_size});
}

static bool already_loaded(sqlite3 *db) {
  sqlite3_stmt *statement = NULL;
  bool loaded = sqlite3_prepare_v2(db, "SELECT semigroup_version() = '" SG_VERSION "'", -1,
                                   &statement, NULL) == SQLITE_OK &&
                sqlite3_step(statement) == SQLITE_ROW && sqlite3_column_int(statement, 0);
  sqlite3_finalize(statement);
  return loaded;
}

/* `out` is the new bindings' connection, which a failure frees. */
static int load(sqlite3 *db, char **error, const sqlite3_api_routines *api, sql_connection **out) {
#ifndef SQLITE_CORE
  if (!api) return SQLITE_MISUSE; /* a SQLite that was built without extensions has no table */
#endif
  SQL_ENTER(api);
  if (sqlite3_libversion_number() < OLDEST_SQLITE) {
    if (error)
      *error = sqlite3_mprintf("needs SQLite 3.38.2 or later, not %s", sqlite3_libversion());
    return SQLITE_ERROR;
  }
  const sql_callbacks *callbacks = sg_sql_callbacks_for(api);
  if (!callbacks) {
    if (error)
      *error = sqlite3_mprintf("%d other SQLite libraries use this copy of the extension",
                               SQL_MAX_LIBRARIES);
    return SQLITE_ERROR;
  }
  size_t count = list_bindings(NULL, NULL), added = 0;
  sql_connection *connection = sqlite3_malloc64(sizeof *connection + count * sizeof(sql_binding));
  if (!connection) return SQLITE_NOMEM;
  *connection = (sql_connection){.db = db,
                                 .api = api,
                                 .settings.memory_limit = SG_DEFAULT_MEMORY_LIMIT,
                                 .until_poll = SG_POLL_INTERVAL,
                                 .references = 1};
  list_bindings(connection, connection->bindings);
  *out = connection;
  bool has_decimal = false;
  int code = skip_existing_names(connection, count, &has_decimal);
  loading = connection;
  while (code == SQLITE_OK && added < count &&
         (code = add(db, callbacks, &connection->bindings[added])) == SQLITE_OK)
    added++;
  loading = NULL;
  if (code == SQLITE_OK)
    code = sqlite3_create_collation(db, SQL_BY_VALUE, SQLITE_UTF8, NULL, collate_by_value);
  if (code == SQLITE_OK && !has_decimal) {
    code = sqlite3_create_collation(db, "decimal", SQLITE_UTF8, NULL, collate_by_value);
    if (code != SQLITE_OK) sqlite3_create_collation(db, SQL_BY_VALUE, SQLITE_UTF8, NULL, NULL);
  }
  /* SQLite unloads a library whose entry point fails, so nothing may still point into it. */
  while (code != SQLITE_OK && added) withdraw(db, &connection->bindings[--added]);
  release(connection);
  /* A running statement keeps a function from being replaced: this is a second load, from SQL. */
  return code == SQLITE_BUSY && already_loaded(db) ? SQLITE_OK : code;
}

int sg_sql_load_private(sqlite3 *db, const sqlite3_api_routines *api, sg_context *outer,
                        sql_connection **out) {
  int code = load(db, NULL, api, out);
  if (code != SQLITE_OK) return code;
  (*out)->outer = outer;
  (*out)->settings = (sql_settings){outer->options.memory_limit, 1};
  return SQLITE_OK;
}

#if defined(_WIN32) && !defined(SQLITE_CORE)
#pragma clang diagnostic ignored "-Wdll-attribute-on-redeclaration"
#define ENTRY_POINT __declspec(dllexport)
#else
#define ENTRY_POINT __attribute__((visibility("default")))
#endif

ENTRY_POINT int sqlite3_semigroup_init(sqlite3 *db, char **error, const sqlite3_api_routines *api) {
  return load(db, error, api, &(sql_connection *){NULL});
}

/* SQLite tries this name before one that it makes from the file's, so the file may have any name.
 */
#ifndef SQLITE_CORE
ENTRY_POINT int sqlite3_extension_init(sqlite3 *db, char **error, const sqlite3_api_routines *api);

int sqlite3_extension_init(sqlite3 *db, char **error, const sqlite3_api_routines *api) {
  return load(db, error, api, &(sql_connection *){NULL});
}
#endif
