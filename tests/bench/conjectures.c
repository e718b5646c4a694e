/* Searches and tallies on two threads: against a program written for one question, against the
 * function of `gens`, and with one condition more. BESPOKE names that program, which takes a genus
 * and a question, and prints its answer and its seconds.
 */
#include "bench/bench.h"
#include "engine/census/columns.h"
#include "support/tap.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static sqlite3 *db;

/* The least time of some runs. It releases `sql`, and `answer` is to be released. */
static double time_of(char *sql, int runs, char **answer) {
  double start = bench_now();
  *answer = bench_answer(db, sql);
  double first = bench_now() - start, rest = runs > 1 ? bench_sql(db, sql, runs - 1) : first;
  sqlite3_free(sql);
  return first < rest ? first : rest;
}

static void beside_a_program(const char *program) {
  const char *const questions[][2] = {
      {"buchweitz", "SELECT count(*) FROM semigroups WHERE genus = 32 AND is_buchweitz = 1"},
      {"ordinarization",
       "SELECT sum(count) FROM semigroup_tally('ordinarization_number') WHERE genus = 32 GROUP BY value ORDER BY 1 DESC"},
      {"excess",
       "SELECT sum(count) FROM semigroup_tally('embedding_dimension - type') WHERE genus = 32 GROUP BY value ORDER BY 1 DESC"}};
  bench_heading("Genus 32", "a program for the question, on one thread");
  for (size_t i = 0; i < sizeof questions / sizeof *questions; i++) {
    char *command = sqlite3_mprintf("%s 32 %s", program, questions[i][0]), line[64], *ours;
    FILE *output = popen(command, "r"); // NOLINT(cert-env33-c)
    char *seconds = output && fgets(line, sizeof line, output) ? strchr(line, ' ') : NULL;
    if (!seconds) exit(1);
    *seconds++ = '\0';
    pclose(output);
    double taken = time_of(sqlite3_mprintf("%s", questions[i][1]), 3, &ours);
    bench_agree(questions[i][0], ours, line);
    bench_speedup(questions[i][0], taken, strtod(seconds, NULL), 2);
    sqlite3_free(command);
    sqlite3_free(ours);
  }
}

static void beside_functions(void) {
  bench_heading("Tallies of genus 28, or 21 if costly", "GROUP BY the function of gens");
  for (sg_census_column column = (sg_census_column)SG_COLUMN_pseudo_frobenius;
       column < SG_COLUMN_COUNT; column++) {
    if (!sg_is_integral(column)) continue;
    const char *name = sg_columns[column].name,
               *all = "SELECT group_concat(value || ':' || n) FROM (%z GROUP BY 1)";
    int genus = sg_columns[column].form ? 28 : 21;
    char *ours, *theirs;
    double taken = time_of(
        sqlite3_mprintf(
            all, sqlite3_mprintf(
                     "SELECT value, sum(count) AS n FROM semigroup_tally('%s') WHERE genus = %d",
                     name, genus)),
        2, &ours);
    double baseline = time_of(
        sqlite3_mprintf(
            all, sqlite3_mprintf(
                     "SELECT %s(gens) AS value, count(*) AS n FROM semigroups WHERE genus = %d",
                     name, genus)),
        1, &theirs);
    bench_agree(name, ours, theirs);
    bench_speedup(name, taken, baseline, sg_columns[column].form ? 4 : 1.8);
    sqlite3_free(ours);
    sqlite3_free(theirs);
  }
}

/* A condition that some row of the search meets. */
static char *random_condition(const char *search, long rows) {
  sg_census_column column = (sg_census_column)random_between(0, SG_COLUMN_pseudo_frobenius);
  const char *const signs[] = {"=", "<=", ">="}, *name = sg_columns[column].name;
  bool is_number = sg_is_integral(column) && sg_columns[column].kind != SG_KIND_PREDICATE;
  char *value;
  time_of(sqlite3_mprintf("SELECT quote(%s) FROM semigroups WHERE %s LIMIT 1 OFFSET %ld", name,
                          search, (long)random_between(0, rows - 1)),
          1, &value);
  return sqlite3_mprintf("%s %s %z", name, signs[is_number ? random_between(0, 2) : 0], value);
}

static void with_one_condition_more(void) {
  enum { CONDITIONS = 25 };
  const char *const searches[] = {"genus = 27",
                                  "frobenius = 41",
                                  "frobenius = 85 AND is_symmetric = 1",
                                  "frobenius = 58 AND is_almost_symmetric = 1",
                                  "genus = 40 AND is_med = 1",
                                  "frobenius = 140 AND is_arf = 1",
                                  "frobenius = 401 AND is_complete_intersection = 1",
                                  "genus <= 100 AND is_free = 1",
                                  "max_primitive <= 30",
                                  "genus <= 80 AND eliahou_number < 0",
                                  "genus <= 55 AND wilf_number <= 10",
                                  "genus = 900 AND multiplicity = 4",
                                  "genus = 64 AND multiplicity = 8",
                                  "frobenius <= 200 AND embedding_dimension = 3",
                                  "genus = 36 AND type = 2",
                                  "med_closure = med_closure('17,39,41')",
                                  "pseudo_frobenius = '78,84,105'",
                                  "max_primitive <= 44 AND wilf_number < 3",
                                  "genus = 40 AND weight <= 40"};
  const char *count = "SELECT count(*) FROM semigroups WHERE %s AND %s";
  bench_heading("The slowest of 25 random conditions more", "the search without it");
  for (size_t i = 0; i < sizeof searches / sizeof *searches; i++) {
    char *rows, *answer, *slowest = NULL;
    double plain = time_of(sqlite3_mprintf(count, searches[i], "1"), 3, &rows), most = 0;
    for (int trial = 0; trial < CONDITIONS; trial++) {
      char *condition = random_condition(searches[i], strtol(rows, NULL, 10));
      double taken = time_of(sqlite3_mprintf(count, searches[i], condition), 2, &answer);
      sqlite3_free(taken > most ? slowest : condition);
      if (taken > most) most = taken, slowest = condition;
      sqlite3_free(answer);
    }
    char *name = sqlite3_mprintf("%.24s + %.22z", searches[i], slowest);
    bench_cost(name, most, plain, 2);
    sqlite3_free(name);
    sqlite3_free(rows);
  }
}

int main(void) {
  const char *program = getenv("BESPOKE");
  db = bench_open();
  bench_sql(db, "SELECT semigroup_config('threads', 2)", 1);
  if (program) beside_a_program(program);
  beside_functions();
  with_one_condition_more();
  bench_heading("Wilf's conjecture", "five minutes");
  bench_cost(
      "max_primitive <= 60",
      bench_sql(db, "SELECT count(*) FROM semigroups WHERE max_primitive <= 60 AND wilf_number < 0",
                1),
      300, 1);
  sqlite3_close(db);
  return 0;
}
