/* semigroup_tally, against GROUP BY over `semigroups`. */
#include "bench/bench.h"
#include "engine/census/columns.h"
#include "engine/census/query.h"

#include <stdio.h>

static const char TALLY[] =
    "SELECT value, sum(count) AS n FROM semigroup_tally('%s') WHERE %s GROUP BY 1";
static const char GROUPED[] =
    "SELECT %s AS value, count(*) AS n FROM semigroups WHERE %s GROUP BY 1";

/* The answer is to be released with sqlite3_free. */
static char *time_groups(sqlite3 *db, const char *format, const char *column, const char *condition,
                         double *seconds) {
  char *sql = sqlite3_mprintf("SELECT group_concat(value || ':' || n) FROM (%z)",
                              sqlite3_mprintf(format, column, condition));
  double start = bench_now();
  char *answer = bench_answer(db, sql);
  *seconds = bench_now() - start;
  sqlite3_free(sql);
  return answer;
}

static void compare(sqlite3 *db, const char *column, const char *condition) {
  double ours, again, baseline;
  char *tallied = time_groups(db, TALLY, column, condition, &ours);
  sqlite3_free(time_groups(db, TALLY, column, condition, &again));
  char *grouped = time_groups(db, GROUPED, column, condition, &baseline);
  bench_agree(column, tallied, grouped);
  bench_speedup(column, ours < again ? ours : again, baseline, 25);
  sqlite3_free(tallied);
  sqlite3_free(grouped);
}

static double time_tally(sqlite3 *db, int threads, const char *column, const char *condition) {
  char setting[48];
  double seconds;
  snprintf(setting, sizeof setting, "SELECT semigroup_config('threads', %d)", threads);
  bench_sql(db, setting, 1);
  sqlite3_free(time_groups(db, TALLY, column, condition, &seconds));
  return seconds;
}

int main(void) {
  sqlite3 *db = bench_open();
  bench_sql(db, "SELECT semigroup_config('threads', 1)", 1);
  bench_heading("Tallies of genus 29, one thread", "GROUP BY over semigroups");
  for (sg_census_column i = 0; (int)i < SG_PLANNED_COLUMNS; i++)
    if (sg_is_integral(i)) compare(db, sg_columns[i].name, "genus = 29");

  bench_heading("Tallies on two threads", "one thread");
  const char *const cases[][3] = {
      {"type, genus 37", "type", "genus = 37"},
      {"MED semigroups of genus 75", "is_med", "genus = 75 AND value = 1"}};
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
    bench_speedup(cases[i][0], time_tally(db, 2, cases[i][1], cases[i][2]),
                  time_tally(db, 1, cases[i][1], cases[i][2]), 0);
  sqlite3_close(db);
  return 0;
}
