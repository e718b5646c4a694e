/* Runs the scalar functions: arguments → engine → result. */
#include "sqlite/workspace.h"

/* Auxiliary data under a negative number is shared by a whole statement, as in SQLite's own JSON
 * cache. Nothing but speed relies on that: SQLite may drop it after any call. */
enum { WORKSPACE_KEY = -72433 };

/* Most calls have one argument, a semigroup as text, and that is read in line. */
static sg_status read_arguments(sql_workspace *workspace, const sql_binding *binding, int count,
                                sqlite3_value **values, int last_type, sql_value *out) {
  const char *takes = binding->callable->takes, *text = NULL;
  const sqlite3_api_routines *api = binding->connection->api;
  if (count == 1 && *takes == 'S' && last_type == SQLITE_TEXT)
    text = (const char *)SQL_API(api, value_text)(*values);
  if (!text) return sg_sql_read_arguments(workspace, binding->function, takes, count, values, out);
  out->kind = SQL_SEMIGROUP;
  return sg_sql_cached_semigroup(workspace, 0, text, (size_t)SQL_API(api, value_bytes)(*values),
                                 &out->semigroup);
}

static sg_status evaluate(sql_workspace *workspace, const sql_binding *binding,
                          sqlite3_context *call, int count, sqlite3_value **values, int last_type) {
  const sql_callable *callable = binding->callable;
  sql_value arguments[SQL_MAX_ARGUMENTS + 1], result;
  if (count <= SQL_MAX_ARGUMENTS) arguments[count].kind = SQL_NULL;
  sg_status status = read_arguments(workspace, binding, count, values, last_type, arguments);
  if (status == SG_OK) status = sql_call(workspace->context, callable, arguments, &result);
  if (status == SG_OK) status = sql_set_result(workspace, call, &result);
  sg_rewind(workspace->context, 0);
  return status;
}

void sg_sql_scalar(sqlite3_context *call, int count, sqlite3_value **values,
                   const sqlite3_api_routines *api) {
  SQL_ENTER(api);
  const sql_binding *binding = SQL_API(api, user_data)(call);
  int type = 0;
  for (int i = 0; i < count; i++) {
    type = SQL_API(api, value_type)(values[i]);
    if (type == SQLITE_NULL && binding->function->nature != SQL_BULK) return;
  }
  sql_workspace *shared = SQL_API(api, get_auxdata)(call, WORKSPACE_KEY);
  sql_workspace *workspace = shared ? shared : sg_sql_workspace_new(binding->connection);
  if (!workspace) {
    sqlite3_result_error_nomem(call);
    return;
  }
  sg_status status;
  sql_begin(workspace);
  do status = evaluate(workspace, binding, call, count, values, type);
  while (status == SG_MEMORY_LIMIT && sg_sql_forget_others(workspace));
  sql_end(workspace);
  if (status != SG_OK) sg_sql_set_failure(workspace, call, binding->function, status);
  if (!shared) sqlite3_set_auxdata(call, WORKSPACE_KEY, workspace, sg_sql_workspace_free);
}
