#include "support/host.h"

#include "sqlite3_semigroup.h"

#include <stdio.h>
#include <string.h>

sqlite3 *host_open(void) {
  sqlite3 *db;
  sqlite3_auto_extension((void (*)(void))sqlite3_semigroup_init);
  if (sqlite3_open(":memory:", &db) != SQLITE_OK)
    tap_bail_out(sqlite3_errmsg(db), __FILE__, __LINE__);
  return db;
}

static void append(host_result *result, const char *separator, const char *text) {
  size_t length = strlen(result->text);
  snprintf(result->text + length, sizeof result->text - length, "%s%.4000s", separator, text);
}

host_result host_run(sqlite3 *db, const char *sql) {
  host_result result = {0};
  sqlite3_stmt *statement;
  result.code = sqlite3_prepare_v2(db, sql, -1, &statement, NULL);
  for (long row = 0; statement && (result.code = sqlite3_step(statement)) == SQLITE_ROW; row++)
    for (int i = 0; row < 200 && i < sqlite3_column_count(statement); i++) {
      const char *text = (const char *)sqlite3_column_text(statement, i);
      append(&result, i ? "|" : row ? "\n" : "", text ? text : "");
    }
  if (result.code != SQLITE_DONE)
    snprintf(result.text, sizeof result.text, "%s", sqlite3_errmsg(db));
  int last = sqlite3_finalize(statement); /* reading a column can run out of memory too */
  if (result.code == SQLITE_DONE) result.code = last;
  return result;
}

void host_for_examples(void (*check)(const char *name, const char *example, const char *output)) {
  sqlite3 *db = host_open();
  char **cells;
  int rows, columns;
  CHECK_EQUAL(sqlite3_get_table(db, "SELECT name, example, example_output FROM semigroup_functions",
                                &cells, &rows, &columns, NULL),
              SQLITE_OK);
  for (char **row = cells + columns; rows; rows--, row += columns) {
    tap_case("%s", row[1]);
    check(row[0], row[1], row[2]);
  }
  sqlite3_free_table(cells);
  sqlite3_close(db);
}
