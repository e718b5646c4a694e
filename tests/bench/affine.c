/* Affine semigroups and curves on one thread, beside GAP and 4ti2 if they are installed. */
#include "bench/bench.h"
#include "bench/gap.h"

#include <stdio.h>
#include <stdlib.h>

#define FOUR "[[0,7],[2,5],[5,3],[9,1]]"
#define PLANE "[[9,0],[10,0],[0,11],[0,12],[1,5],[4,1]]"
#define SPACE "[[0,3,4],[0,5,5],[3,0,5],[4,3,3],[5,6,1],[6,3,0]]"

static const gap_workload BESIDE_GAP[] = {
    {"gaps", "SELECT affine_genus('" PLANE "')", "[Length(Gaps(AffineSemigroup(" PLANE ")))]"},
    {"factorizations", "SELECT count(*) FROM affine_factorizations('" SPACE "', '[72,80,72]')",
     "[Length(FactorizationsVectorWRTList([72,80,72], " SPACE "))]"},
    {"catenary degree", "SELECT affine_catenary_degree('" FOUR "')",
     "[CatenaryDegreeOfAffineSemigroup(AffineSemigroup(" FOUR "))]"},
    {"curve", "SELECT semigroup_of_curve('t^8, t^12+t^14+t^15')",
     "CallFuncList(t -> MinimalGenerators(SemigroupOfValuesOfCurve_Local([t^8, t^12+t^14+t^15])), "
     "[X(Rationals, \"t\")])"}};

static sqlite3 *db;

/* A seeded matrix. Our functions take its columns as generators, or its rows as equations. */
static char *write_matrix(int rows, int columns, int low, int high, bool by_rows) {
  sqlite3_str *text = sqlite3_str_new(db);
  FILE *file = fopen("build/affine.mat", "w");
  int entries[4][16];
  unsigned seed = 2027;
  if (!file) exit(1);
  fprintf(file, "%d %d\n", rows, columns);
  for (int i = 0; i < rows * columns; i++) {
    seed = seed * 1103515245 + 12345;
    entries[i / columns][i % columns] = low + (int)(seed >> 16) % (high - low + 1);
    fprintf(file, "%d ", entries[i / columns][i % columns]);
  }
  fclose(file);
  for (int i = 0, width = by_rows ? columns : rows; i < rows * columns; i++)
    sqlite3_str_appendf(text, "%s%d",
                        !i          ? "[["
                        : i % width ? ","
                                    : "],[",
                        by_rows ? entries[i / width][i % width] : entries[i % width][i / width]);
  sqlite3_str_appendall(text, "]]");
  return sqlite3_str_finish(text);
}

/* `count` has the SQL for the number of vectors in 4ti2's file, if it is `comparable`. */
static void beside_4ti2(const char *name, const char *program, const char *count, bool comparable,
                        char *matrix) {
  char command[160], theirs[32] = "";
  snprintf(command, sizeof command,
           "4ti2-%s -q build/affine >/dev/null && awk '{ printf $1; exit }' build/affine.%.3s",
           program, program);
  double start = bench_now();
  FILE *output = popen(command, "r"); // NOLINT(cert-env33-c)
  bool has_run = output && fgets(theirs, sizeof theirs, output);
  if (output) pclose(output);
  double baseline = bench_now() - start;
  char *sql = sqlite3_mprintf(count, matrix), *ours = bench_answer(db, sql);
  if (has_run && comparable) bench_agree(name, ours, theirs);
  if (has_run) bench_speedup(name, bench_sql(db, sql, 2), baseline, 2);
  sqlite3_free(matrix);
  sqlite3_free(sql);
  sqlite3_free(ours);
}

#define RELATIONS "SELECT count(*) FROM affine_minimal_presentation(%Q)"
#define PRIMITIVE "SELECT length(affine_primitive_elements(%Q))"
#define SOLUTIONS "SELECT affine_embedding_dimension(affine_from_equations(%Q))"

int main(void) {
  db = bench_open();
  bench_sql(db, "SELECT semigroup_config('threads', 1)", 1);
  bench_heading("Bases of lattices", "4ti2");
  beside_4ti2("presentation, 12 in d = 2", "markov", RELATIONS, true,
              write_matrix(2, 12, 20, 150, false));
  beside_4ti2("presentation, 12 in d = 3", "markov", RELATIONS, true,
              write_matrix(3, 12, 1, 25, false));
  beside_4ti2("presentation, 12 in d = 4", "markov", RELATIONS, true,
              write_matrix(4, 12, 1, 11, false));
  beside_4ti2("Graver, 8 in d = 2", "graver", PRIMITIVE, false, write_matrix(2, 8, 1, 12, false));
  beside_4ti2("Hilbert, 2 equations in 10", "hilbert", SOLUTIONS, true,
              write_matrix(2, 10, -12, 12, true));
  FILE *file = fopen("build/affine.mat", "w");
  if (!file) return 1;
  fprintf(file, "1 10\n10 11 12 13 14 15 16 17 18 19\n");
  fclose(file);
  beside_4ti2("Graver, 10 … 19", "graver", "SELECT length(primitive_elements(%Q))", false,
              sqlite3_mprintf("[10..19]"));
  bench_heading("Counting generalized semigroups", "visiting them");
  bench_speedup("genus 15 in the plane", bench_sql(db, "SELECT count_generalized(2, 15)", 3),
                bench_sql(db, "SELECT count(*) FROM generalized_semigroups(2) WHERE genus = 15", 1),
                10);
  bench_beside_gap("Affine semigroups and curves", BESIDE_GAP,
                   sizeof BESIDE_GAP / sizeof *BESIDE_GAP);
  sqlite3_close(db);
  return 0;
}
