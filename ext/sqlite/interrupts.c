/* Finds out, in the middle of a call, whether the host wants it to stop.
 *
 * A host says so by sqlite3_interrupt or through a progress handler, which is how Datasette limits
 * time. An extension cannot call that handler, but SQLite does, each time that one statement has
 * run a set number of instructions. So a poll runs a statement of its own, the probe.
 */
#include "sqlite/workspace.h"

static const char ENDLESS[] =
    "WITH RECURSIVE semigroup_probe(x) AS (SELECT 1 UNION ALL SELECT x FROM semigroup_probe) "
    "SELECT x FROM semigroup_probe";
/* For a connection whose authorizer denies that. SQLite compiles this one to no work at all. */
static const char EMPTY[] = "VACUUM temp";

enum { FEWEST_STEPS = 2, MOST_DOUBLINGS = 15, IS_INTERRUPTED_SINCE = 3041000 };

static bool is_interrupted(const sql_connection *connection) {
  if (sqlite3_libversion_number() < IS_INTERRUPTED_SINCE) return false;
#if SQLITE_VERSION_NUMBER >= 3041000
  return sqlite3_is_interrupted(connection->db);
#elif SQLITE_VERSION_NUMBER >= 3040000 && !defined(SQLITE_CORE)
  /* The table only grows, and this is the first entry after those that the header knows. */
  return (*(int (*const *)(sqlite3 *))(connection->api + 1))(connection->db);
#else
  (void)connection;
  return false;
#endif
}

static int prepare_probe(sql_workspace *workspace) {
  sqlite3 *db = workspace->connection->db;
  int code = sqlite3_prepare_v2(db, ENDLESS, -1, &workspace->probe, NULL);
  if (code == SQLITE_OK || code == SQLITE_INTERRUPT || code == SQLITE_NOMEM) return code;
  return sqlite3_prepare_v2(db, EMPTY, -1, &workspace->probe, NULL);
}

/* Calls semigroup_progress(stage, done, total) now and then, if the host has it. If that fails, as
 * it does when it meets a Ctrl-C, the search stops. */
static bool report_progress(sql_workspace *workspace) {
  enum { POLLS_A_REPORT = 64, TOTAL = 1000 };
  sg_progress progress = workspace->context->progress;
  if (!progress.stage || ++workspace->progress_polls % POLLS_A_REPORT) return true;
  sqlite3_stmt *report;
  int code = sqlite3_prepare_v2(workspace->connection->db, "SELECT semigroup_progress(?, ?, ?)", -1,
                                &report, NULL);
  if (code != SQLITE_OK) return code != SQLITE_INTERRUPT;
  sqlite3_bind_text(report, 1, progress.stage, -1, SQLITE_STATIC);
  sqlite3_bind_int(report, 2, (int)(progress.fraction * TOTAL));
  sqlite3_bind_int(report, 3, TOTAL);
  code = sqlite3_step(report);
  sqlite3_finalize(report);
  return code == SQLITE_ROW;
}

/* A probe cannot outlive its call, and a new one counts its instructions from 0. So every 2^k-th
 * poll of the connection runs 2^k times as long as the shortest. A handler of any period is then
 * reached, however short the calls are, and the mean cost of a poll stays a few microseconds. */
bool sg_sql_should_stop(void *host) {
  sql_workspace *workspace = host;
  sg_context *outer = workspace->connection->outer;
  if (outer) return sg_tick(outer, SG_POLL_INTERVAL + 1) != SG_OK;
  if (is_interrupted(workspace->connection) || !report_progress(workspace)) return true;
  int code = workspace->probe ? SQLITE_OK : prepare_probe(workspace);
  if (!workspace->probe) return code == SQLITE_INTERRUPT;
  int doublings = __builtin_ctzll(++workspace->connection->polls | 1U << MOST_DOUBLINGS);
  int steps = FEWEST_STEPS << doublings;
  do code = sqlite3_step(workspace->probe);
  while (--steps && (code == SQLITE_ROW || code == SQLITE_DONE));
  sqlite3_reset(workspace->probe);
  return code == SQLITE_INTERRUPT;
}
