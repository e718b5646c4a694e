/* Gives the engine SQLite's allocator and SQLite's interrupts. */
#include "sqlite/workspace.h"

static void *reallocate(void *host, void *block, size_t size) {
  (void)host;
  return sqlite3_realloc64(block, size);
}

/* SQLite 3.40 cannot be asked whether it was interrupted, but a statement run from inside the
 * call is interrupted too. Its steps also count towards a progress handler, which is how hosts
 * such as Datasette enforce time limits, so newer versions are probed the same way. */
static bool should_stop(void *host) {
  sql_workspace *workspace = host;
  int code = SQLITE_OK;
  if (!workspace->probe)
    code = sqlite3_prepare_v2(workspace->connection->db, "SELECT 1", -1, &workspace->probe, NULL);
  if (workspace->probe) {
    do code = sqlite3_step(workspace->probe);
    while (code == SQLITE_ROW);
    sqlite3_reset(workspace->probe);
  }
  return (code & 0xFF) == SQLITE_INTERRUPT;
}

sql_workspace *sg_sql_workspace_new(sql_connection *connection) {
  sql_workspace *workspace = sqlite3_malloc(sizeof *workspace);
  if (!workspace) return NULL;
  sg_options options = {.reallocate = reallocate, .should_stop = should_stop, .host = workspace};
  *workspace = (sql_workspace){.context = sg_context_new(&options), .connection = connection};
  if (workspace->context) return workspace;
  sqlite3_free(workspace);
  return NULL;
}

void sg_sql_workspace_free(void *block) {
  sql_workspace *workspace = block;
  if (!workspace) return;
  workspace->clock++;
  sg_sql_forget_others(workspace);
  for (size_t i = 0; i < SQL_SMALL_SLOTS; i++)
    sg_free(workspace->context, workspace->small_slots[i].semigroup);
  sg_context_free(workspace->context);
  sqlite3_free(workspace);
}
