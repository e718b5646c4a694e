/* Random tallies against GROUP BY, and random orders against SQLite's own sorting. */
#include "support/host.h"
#include "support/tap.h"

#include <string.h>

static sqlite3 *db;

#define PICK(...)                                                                                  \
  pick((const char *[]){__VA_ARGS__}, sizeof(const char *[]){__VA_ARGS__} / sizeof(char *))

static const char *pick(const char *const *choices, size_t count) {
  return choices[random_between(0, (int64_t)count - 1)];
}

/* A digest of every value of every row, in order. */
static uint64_t digest_of(char *sql, int64_t *rows) {
  sqlite3_stmt *statement;
  uint64_t digest = 0;
  int code = sqlite3_prepare_v2(db, sql, -1, &statement, NULL);
  while ((code = code == SQLITE_OK || code == SQLITE_ROW ? sqlite3_step(statement) : code) ==
         SQLITE_ROW) {
    ++*rows;
    for (int i = 0; i < sqlite3_column_count(statement); i++) {
      digest = digest * 1000003 + (uint64_t)sqlite3_column_type(statement, i);
      for (const unsigned char *at = sqlite3_column_text(statement, i); at && *at; at++)
        digest = digest * 1000003 + *at;
    }
  }
  if (code != SQLITE_DONE) CHECK_TEXT(sqlite3_errmsg(db), sql);
  sqlite3_finalize(statement);
  sqlite3_free(sql);
  return digest;
}

static void set_threads(int64_t threads) {
  digest_of(sqlite3_mprintf("SELECT semigroup_config('threads', %lld)", (long long)threads),
            &threads);
}

static const char *random_bounds(void) {
  return PICK("genus <= 12", "genus = 15", "frobenius BETWEEN 17 AND 21",
              "genus = 70 AND multiplicity <= 4", "genus IN (3, 9) AND multiplicity > 3",
              "frobenius = 131 AND multiplicity = 3", "genus = 68 AND multiplicity = 67");
}

static char *random_expression(void) {
  const char *a = PICK("type", "embedding_dimension", "weight", "genus", "wilf_number",
                       "max_primitive", "effective_weight", "arf_genus", "reduction_number");
  const char *b = PICK("depth", "is_med", "is_acute", "is_arf", "multiplicity",
                       "ordinarization_number", "is_nearly_gorenstein", "is_cyclotomic");
  return sqlite3_mprintf(
      PICK("%s", "%s - %s", "%s %% %s", "%s / 2.0 + %s", "iif(%s > 4, 'many', %s)",
           "%s || '/' || %s", "%s + length(gens) * %s",
           "iif(%s < 4, 'f' || pseudo_frobenius, CAST(%s AS BLOB))",
           "(SELECT count(*) FROM gaps(gens) WHERE value > %s + %s)", "elasticity > %s - %s"),
      a, b);
}

static const char *random_condition(void) {
  return PICK("1", "is_almost_symmetric", "type = 2", "type IN (2, 4) OR is_med = 1",
              "weight % 3 = 0 AND depth <= 3", "wilf_number < 9", "is_free = 1", "type > 2.5",
              "frobenius(gens) % 2", "type = NULL", "max_primitive <= 20 AND eliahou_number <= 4",
              "depth < genus - 3");
}

/* With min(place), SQLite takes `gens` from the first row of a group. */
static void tallies_are_groups(void) {
  int64_t rows = 0;
  for (int trial = 0; trial < 150; trial++) {
    const char *bounds = random_bounds(), *condition = random_condition();
    const char *wanted =
        PICK("1", "1", "value <= 3", "value IS NULL", "value IN (2, 2.5, 'many')", "value > 1.5");
    char *expression = random_expression(),
         *second = sqlite3_mprintf(strcmp(condition, "1") ? ", %Q" : "", condition);
    tap_case("%s; %s; %s; %s", expression, condition, bounds, wanted);
    set_threads(1 + trial % 3);
    uint64_t want = digest_of(
        sqlite3_mprintf(
            "SELECT genus, multiplicity, frobenius, value, n, gens FROM (SELECT *, count(*) AS n, min(place) FROM ("
            "SELECT genus, multiplicity, frobenius, gens, (%s) AS value, row_number() OVER () AS place "
            "FROM semigroups WHERE %s AND +(%s)) GROUP BY 1, 2, 3, value) WHERE %s ORDER BY 1, 2, 3, 4",
            expression, bounds, condition, wanted),
        &rows);
    CHECK(want ==
          digest_of(sqlite3_mprintf("SELECT *, example FROM semigroup_tally(%Q%z) WHERE %s AND %s",
                                    expression, second, bounds, wanted),
                    &rows));
    sqlite3_free(expression);
  }
  CHECK(rows > 5000);
}

static void long_tallies_are_the_same_on_any_threads(void) {
  const char *const tallies[] = {"'embedding_dimension - type') WHERE genus = 26",
                                 "'substr(gens, 1, 7)', 'is_acute = 0') WHERE genus = 22",
                                 "'is_generic') WHERE genus = 17",
                                 "'type * depth') WHERE genus = 100 AND multiplicity = 5"};
  for (size_t i = 0; i < sizeof tallies / sizeof *tallies; i++) {
    uint64_t digests[2];
    int64_t rows = 0;
    for (int many = 0; many < 2; many++) {
      set_threads(many ? 5 : 1);
      digests[many] = digest_of(
          sqlite3_mprintf("SELECT *, example FROM semigroup_tally(%s", tallies[i]), &rows);
    }
    tap_case("%s", tallies[i]);
    CHECK(rows > 100 && digests[0] == digests[1]);
  }
}

static void orders_are_sorts(void) {
  int64_t rows = 0;
  for (int trial = 0; trial < 120; trial++) {
    const char *bounds = trial % 2
                             ? random_bounds()
                             : PICK("frobenius = 300 AND embedding_dimension = 3",
                                    "genus <= 60 AND eliahou_number < 0", "max_primitive <= 17",
                                    "med_closure = '7,9,11,13,15,17,19'", "genus < 0",
                                    "frobenius <= 60 AND is_free = 1",
                                    "frobenius <= 150 AND embedding_dimension <= 3");
    char *keys[2] = {NULL, NULL};
    for (int64_t left = random_between(1, 3); left; left--) {
      const char *column = PICK("genus", "genus", "frobenius", "multiplicity", "conductor"),
                 *way = PICK("", "", " DESC");
      for (int hidden = 0; hidden < 2; hidden++)
        keys[hidden] = sqlite3_mprintf("%z%s%s%s%s", keys[hidden], keys[hidden] ? ", " : "",
                                       hidden ? "+" : "", column, way);
    }
    tap_case("%s ORDER BY %s", bounds, keys[0]);
    uint64_t want = digest_of(
        sqlite3_mprintf(
            "SELECT gens, type FROM (SELECT gens, type, genus, frobenius, multiplicity, conductor, row_number() OVER () AS place FROM semigroups WHERE %s) ORDER BY %z, place",
            bounds, keys[1]),
        &rows);
    if (strstr(bounds, " IN ")) { /* SQLite sorts the scans of an IN itself */
      sqlite3_free(keys[0]);
      continue;
    }
    CHECK(want ==
          digest_of(sqlite3_mprintf("SELECT gens, type FROM semigroups WHERE %s ORDER BY %z",
                                    bounds, keys[0]),
                    &rows));
  }
  CHECK(rows > 100000);
}

/* Progress */

static int reports, last_done;

static void note_progress(sqlite3_context *call, int count, sqlite3_value **values) {
  int done = sqlite3_value_int(values[1]);
  CHECK(count == 3 && last_done <= done && done <= sqlite3_value_int(values[2]));
  last_done = done;
  if (++reports == 3) sqlite3_result_error(call, "enough", -1);
}

/* None of these would end within minutes. */
static void long_work_reports_its_progress_and_stops_if_that_fails(void) {
  const char *const queries[] = {
      "count(*) FROM semigroups WHERE genus = 60 AND is_buchweitz = 1", "count_by_genus(100)",
      "* FROM semigroup_tally('type') WHERE genus = 60",
      "* FROM semigroup_tally('length(gens)') WHERE genus = 50",
      "* FROM semigroups WHERE max_primitive <= 120 AND wilf_number < 0"};
  sqlite3_create_function(db, "semigroup_progress", 3, SQLITE_UTF8, NULL, note_progress, NULL,
                          NULL);
  for (size_t i = 0; i < sizeof queries / sizeof *queries; i++) {
    char *sql = sqlite3_mprintf("SELECT %s", queries[i]);
    tap_case("%s", sql);
    set_threads(2);
    reports = last_done = 0;
    CHECK_EQUAL(host_run(db, sql).code, SQLITE_INTERRUPT);
    CHECK_EQUAL(reports, 3);
    sqlite3_free(sql);
  }
}

static int stop_at_last(void *calls) {
  return ++*(int *)calls > 50;
}

static void endless_sql_on_a_worker_can_be_stopped(void) {
  int calls = 0;
  set_threads(3);
  sqlite3_progress_handler(db, 10, stop_at_last, &calls);
  CHECK_EQUAL(
      host_run(db, "SELECT * FROM semigroup_tally('(WITH RECURSIVE r(n) AS (SELECT genus UNION ALL "
                   "SELECT n FROM r WHERE n > 26) SELECT count(*) FROM r)') WHERE genus <= 27")
          .code,
      SQLITE_INTERRUPT);
  sqlite3_progress_handler(db, 0, NULL, NULL);
}

static void the_workers_share_the_memory_limit(void) {
  const char *sql =
      "SELECT count(*) FROM semigroup_tally('length(gaps(''1000,'' || (1000 * type + 1)))') WHERE genus = 3";
  CHECK_EQUAL(host_run(db, sql).code, SQLITE_OK);
  host_run(db, "SELECT semigroup_config('memory_limit', 4000000)");
  CHECK(strstr(host_run(db, sql).text, "over the memory limit of 4000000"));
  CHECK(strstr(host_run(db, "SELECT count(*) FROM semigroup_tally('gens') WHERE genus = 24").text,
               "over the memory limit of 4000000"));
}

int main(void) {
  db = host_open();
  RUN(tallies_are_groups);
  RUN(long_tallies_are_the_same_on_any_threads);
  RUN(orders_are_sorts);
  RUN(endless_sql_on_a_worker_can_be_stopped);
  RUN(long_work_reports_its_progress_and_stops_if_that_fails);
  sqlite3_create_function(db, "semigroup_progress", 3, SQLITE_UTF8, NULL, NULL, NULL, NULL);
  RUN(the_workers_share_the_memory_limit);
  sqlite3_close(db);
  return tap_finish();
}
