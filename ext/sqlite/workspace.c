/* Makes and frees workspaces, whose memory is SQLite's. */
#include "sqlite/workspace.h"

enum { LARGEST_BLOCK = 0x7FFFFEFF }; /* SQLite's SQLITE_MAX_ALLOCATION_SIZE */

static void *reallocate(void *host, void *block, size_t size) {
  (void)host;
  return sqlite3_realloc64(block, size);
}

sql_workspace *sg_sql_workspace_new(sql_connection *connection) {
  sql_workspace *workspace = sqlite3_malloc(sizeof *workspace);
  if (!workspace) return NULL;
  sg_options options = {
      .reallocate = reallocate, .should_stop = sg_sql_should_stop, .host = workspace};
  *workspace = (sql_workspace){.context = sg_context_new(&options), .connection = connection};
  if (!workspace->context) {
    sqlite3_free(workspace);
    return NULL;
  }
  workspace->context->largest_block = LARGEST_BLOCK;
  if (connection->outer) workspace->context->total_memory = connection->outer->total_memory;
  return workspace;
}

void sg_sql_workspace_free(void *block) {
  sql_workspace *workspace = block;
  if (!workspace) return;
  SQL_ENTER(workspace->connection->api);
  SG_ASSERT(!workspace->probe); /* it would keep the connection from closing */
  workspace->clock++;
  sg_sql_forget_others(workspace);
  for (size_t i = 0; i < SQL_MAX_ARGUMENTS; i++)
    sg_free(workspace->context, workspace->small_slots[i].semigroup);
  sg_context_free(workspace->context);
  sqlite3_free(workspace);
}
