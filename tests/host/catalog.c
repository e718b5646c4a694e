/* Making, upgrading and filling a catalog is all or nothing, wherever an allocation fails or the
 * host asks for a stop. */
#include "support/faults.h"
#include "support/host.h"

#include <stdio.h>
#include <string.h>

#define FILE_TEXT "'id,gens,genus\n1,\"<5, 3>\",7\n2,\"4,6\",1\n3,\"23,31,40\",\n4,\"3,5\",4'"
#define CATALOG "SELECT semigroup_catalog(); INSERT INTO catalog(gens) VALUES ('2,3'), ('3,5')"

static sqlite3 *db;
static bool by_interrupt; /* and not by the progress handler's answer */

static int on_progress(void *unused) {
  (void)unused;
  bool stop = fault_strikes(FAULT_INTERRUPT);
  if (stop && by_interrupt) sqlite3_interrupt(db);
  return stop && !by_interrupt;
}

/* The schema, the settings that a load changes, and the size of each table. */
static host_result state(void) {
  host_result names = host_run(
      db, "SELECT 'SELECT count(*), total(length(sql)), (SELECT * FROM pragma_foreign_keys)' ||"
          "  group_concat(', (SELECT count(*) FROM ' || name || ')', '') || ' FROM sqlite_master' "
          "FROM sqlite_master WHERE type = 'table'");
  host_result sizes = host_run(db, names.text);
  CHECK_EQUAL(sizes.code, SQLITE_OK);
  return sizes;
}

typedef struct {
  const char *setup, *work;
  bool in_transaction;
} scenario;

static void open_for(const scenario *task) {
  db = host_open();
  CHECK_EQUAL(sqlite3_exec(db, "PRAGMA foreign_keys = ON; CREATE TABLE mine(x)", NULL, NULL, NULL),
              SQLITE_OK);
  CHECK_EQUAL(sqlite3_exec(db, task->setup, NULL, NULL, NULL), SQLITE_OK);
  sqlite3_progress_handler(db, 1, on_progress, NULL);
}

/* A failure must leave the connection as it was, so one serves until the work is done. */
static void check_faults(const scenario *task, fault_kind kind) {
  open_for(task);
  host_result before = state(), want = host_run(db, task->work), after = state();
  CHECK_EQUAL(want.code, SQLITE_OK);
  bool struck = true;
  for (long nth = 1, done = true; struck; nth = fault_after(nth, 4)) {
    tap_case("%s %ld of %s", kind ? "step" : "allocation", nth, task->work);
    if (done) {
      CHECK_EQUAL(sqlite3_close(db), SQLITE_OK);
      open_for(task);
    }
    if (task->in_transaction) host_run(db, "BEGIN");
    by_interrupt = !by_interrupt;
    fault_arm(kind, nth);
    host_result result = host_run(db, task->work);
    struck = fault_disarm();
    if (result.code == SQLITE_OK)
      CHECK_TEXT(result.text, want.text);
    else
      CHECK_EQUAL(result.code, kind == FAULT_INTERRUPT ? SQLITE_INTERRUPT : SQLITE_NOMEM);
    if (task->in_transaction) host_run(db, "COMMIT");
    CHECK(sqlite3_get_autocommit(db));
    host_result now = state();
    done = strcmp(now.text, before.text) != 0; /* the fault may also come just after the work */
    if (done || result.code == SQLITE_OK) CHECK_TEXT(now.text, after.text);
  }
  CHECK_TEXT(host_run(db, "PRAGMA integrity_check").text, "ok");
  CHECK_EQUAL(sqlite3_close(db), SQLITE_OK);
}

static void check(const char *setup, const char *work, bool in_transaction) {
  sqlite3_int64 before = sqlite3_memory_used();
  check_faults(&(scenario){setup, work, in_transaction}, FAULT_ALLOCATION);
  check_faults(&(scenario){setup, work, in_transaction}, FAULT_INTERRUPT);
  CHECK_EQUAL(sqlite3_memory_used(), before);
}

static void making(void) {
  check("", "SELECT semigroup_catalog()", false);
}

static void upgrading(void) {
  static char script[1 << 15];
  FILE *file = fopen("tests/data/catalogs/format2_packed.sql", "rb");
  CHECK(file && fread(script, 1, sizeof script - 1, file) && feof(file) && fclose(file) == 0);
  char *setup =
      sqlite3_mprintf("%s PRAGMA foreign_keys = ON; DELETE FROM catalog WHERE id = 41", script);
  check(setup, "SELECT semigroup_catalog()", false);
  sqlite3_free(setup);
}

static void importing(void) {
  check(CATALOG, "SELECT semigroup_import('a', " FILE_TEXT ")", false);
  check(CATALOG, "SELECT semigroup_import('a', " FILE_TEXT ")", true);
  check(CATALOG "; DROP TRIGGER catalog_compute", "SELECT semigroup_import('a', " FILE_TEXT ")",
        false);
}

/* So many rows that the triggers and the indexes are set aside. */
static void loading_in_bulk(void) {
  check(CATALOG, "SELECT semigroup_add('SELECT gens FROM semigroups WHERE genus <= 12')", true);
  check(CATALOG "; INSERT INTO mine SELECT group_concat(printf('%-80s', gens), char(10)) "
                "FROM semigroups WHERE genus <= 12",
        "SELECT semigroup_import('a', (SELECT x FROM mine))", false);
}

int main(void) {
  host_use_faults();
  sqlite3_close(host_open());
  RUN(making);
  RUN(upgrading);
  RUN(importing);
  RUN(loading_in_bulk);
  return tap_finish();
}
