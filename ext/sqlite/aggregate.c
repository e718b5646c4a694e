/* Runs the aggregates. Each group has a workspace of its own. */
#include "sqlite/workspace.h"

typedef struct {
  sql_workspace *workspace;
  void *state;  /* kept; NULL after a failure, so that the final call does no more work */
  int64_t rows; /* in the window */
} group;

static void conclude(group *rows, sqlite3_context *call, const sql_binding *binding,
                     sg_status status) {
  sg_rewind(rows->workspace->context, 0);
  sql_end(rows->workspace);
  if (status == SG_OK) return;
  sg_sql_set_failure(rows->workspace, call, binding->function, status);
  sg_free(rows->workspace->context, rows->state);
  rows->state = NULL;
}

static sg_status take_row(group *rows, const sql_function *function, int count,
                          sqlite3_value **values, bool adds) {
  sg_context *context = rows->workspace->context;
  const sql_aggregate *aggregate = function->aggregate;
  sql_value arguments[SQL_MAX_ARGUMENTS];
  if (!rows->state) {
    SG_ASSIGN_BLOCK(context, rows->state, sg_allocate_zeroed(context, 1, aggregate->state_size));
    sg_keep(rows->state);
  }
  SG_TRY(sg_sql_read_arguments(rows->workspace, function, function->call.takes, count, values,
                               arguments));
  rows->rows += adds ? 1 : -1;
  return (adds ? aggregate->step : aggregate->inverse)(context, rows->state, arguments);
}

void sg_sql_aggregate_row(sqlite3_context *call, int count, sqlite3_value **values, bool adds,
                          const sqlite3_api_routines *api) {
  SQL_ENTER(api);
  for (int i = 0; i < count; i++)
    if (sqlite3_value_type(values[i]) == SQLITE_NULL) return;
  const sql_binding *binding = sqlite3_user_data(call);
  group *rows = sqlite3_aggregate_context(call, sizeof *rows);
  if (rows && !rows->workspace) rows->workspace = sg_sql_workspace_new(binding->connection);
  if (!rows || !rows->workspace) {
    sqlite3_result_error_nomem(call);
    return;
  }
  sql_begin(rows->workspace);
  conclude(rows, call, binding, take_row(rows, binding->function, count, values, adds));
}

void sg_sql_aggregate_value(sqlite3_context *call, bool is_final, const sqlite3_api_routines *api) {
  SQL_ENTER(api);
  group *rows = sqlite3_aggregate_context(call, 0);
  if (!rows || !rows->workspace) return;
  const sql_binding *binding = sqlite3_user_data(call);
  if (rows->state && rows->rows) {
    sql_value result = {SQL_NULL};
    sql_begin(rows->workspace);
    sg_status status =
        binding->function->aggregate->value(rows->workspace->context, rows->state, &result);
    conclude(rows, call, binding,
             status == SG_OK ? sql_set_result(rows->workspace, call, &result) : status);
  }
  if (!is_final) return;
  sg_free(rows->workspace->context, rows->state);
  sg_sql_workspace_free(rows->workspace);
}
