/* Formulas, hulls and the Kunz cone, on one thread. Normaliz is used if it is installed. */
#include "bench/bench.h"

#include <stdio.h>
#include <stdlib.h>

static sqlite3 *db;

static void write_cone(const char *path, int m) {
  FILE *file = fopen(path, "w");
  if (!file) exit(1);
  fprintf(file, "amb_space %d\ninequalities %d\n", m - 1, m * (m - 1) / 2 - m / 2);
  for (int i = 1; i < m; i++)
    for (int j = i; j < m; j++)
      for (int x = 1; i + j != m && x < m; x++)
        fprintf(file, "%d ", (x == i) + (x == j) - (x == (i + j) % m));
  fprintf(file, "\nFVector\n");
  fclose(file);
}

static void beside_normaliz(int m) {
  char name[32], theirs[256] = "";
  write_cone("build/kunz.in", m);
  double start = bench_now();
  // NOLINTNEXTLINE(cert-env33-c)
  FILE *output = popen("normaliz -x=1 build/kunz && sed -n '/^f-vector/{n;p}' build/kunz.out", "r");
  bool has_run = output && fgets(theirs, sizeof theirs, output);
  if (output) pclose(output);
  if (!has_run) return;
  double baseline = bench_now() - start;
  char *sql = sqlite3_mprintf("SELECT '1 ' || group_concat(n, ' ') || ' ' || char(10) FROM "
                              "(SELECT count(*) AS n FROM kunz_faces(%d) GROUP BY dimension)",
                              m),
       *ours = bench_answer(db, sql),
       *count = sqlite3_mprintf("SELECT sum(dimension) FROM kunz_faces(%d)", m);
  snprintf(name, sizeof name, "m = %d", m);
  bench_agree(name, ours, theirs);
  bench_speedup(name, bench_sql(db, count, 3), baseline, 10);
  sqlite3_free(sql);
  sqlite3_free(ours);
  sqlite3_free(count);
}

#define COLUMNS "SELECT frobenius, genus, type, multiplicity FROM semigroups WHERE genus <= 25"

int main(void) {
  db = bench_open();
  bench_sql(db, "SELECT semigroup_config('threads', 1)", 1);
  bench_heading("The faces of the Kunz cone", "Normaliz's f-vector");
  beside_normaliz(12);
  beside_normaliz(13);
  bench_heading("The hull of 1.2 million rows of four columns", "the query");
  bench_cost("sharp_inequalities",
             bench_sql(db, "SELECT * FROM sharp_inequalities('" COLUMNS "')", 3),
             bench_sql(db, COLUMNS, 3), 1.5);
  bench_heading("A formula for 10,000 points", "a second");
  bench_cost("period 400, degree 2",
             bench_sql(db,
                       "SELECT guess_formula(value, value % 400 * value * value + value / 400) "
                       "FROM generate_series(1, 10000)",
                       3),
             1, 1);
  sqlite3_close(db);
  return 0;
}
