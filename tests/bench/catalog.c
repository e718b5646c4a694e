/* Filling a catalog: the bulk loads against a plain INSERT, and against the floor of
 * computing the rows, inserting them plainly and building the same indexes. Then ten times the
 * rows.
 *
 * Each load is a process of its own, on a new file under $TMPDIR, and is timed in CPU seconds. The
 * larger ones need 6 GB there. $CATALOG_ROWS replaces the million, and $COMMAND names an installed
 * sqlite-semigroup, to time that too. $EARLIER names another build of the extension, to compare.
 */
#include "bench/bench.h"

#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#define IMPORT "SELECT semigroup_import('rows', readfile('$FILE'));"
#define ANNOTATED                                                                                  \
  "SELECT semigroup_catalog(); ALTER TABLE catalog ADD wilf_number INTEGER; "                      \
  "INSERT INTO catalog_annotations VALUES ('wilf_number', 'wilf_number', 'semigroup_error');"
#define ADD "SELECT semigroup_add('$ROWS');"

static const char FLOOR[] =
    "BEGIN; CREATE TABLE catalog AS SELECT gens, multiplicity, embedding_dimension, frobenius, "
    "genus, type, is_med, is_arf, is_saturated, is_symmetric, is_pseudo_symmetric, "
    "is_almost_symmetric, is_irreducible, med_closure "
    "FROM (SELECT gens AS given FROM ($ROWS)), semigroup_info(given);"
    "CREATE UNIQUE INDEX a ON catalog(gens); CREATE INDEX b ON catalog(genus);"
    "CREATE INDEX c ON catalog(frobenius); CREATE INDEX d ON catalog(multiplicity);"
    "CREATE INDEX e ON catalog(embedding_dimension); "
    "COMMIT;";

typedef struct {
  double seconds, megabytes, bytes;
} cost;

static long long expected_rows;

static void need(bool condition, const char *what) {
  if (condition) return;
  fprintf(stderr, "catalog: %s failed\n", what);
  exit(1);
}

static void set(const char *name, char *value) {
  need(value && setenv(name, value, 1) == 0, name);
  sqlite3_free(value);
}

static cost run(const char *command) {
  int status;
  struct rusage usage;
  pid_t child = fork();
  if (child == 0) {
    execl("/bin/sh", "sh", "-c", command, (char *)NULL);
    _exit(1);
  }
  need(child > 0 && wait4(child, &status, 0, &usage) == child && status == 0, command);
#ifdef __APPLE__
  usage.ru_maxrss /= 1024;
#endif
  return (cost){.seconds = (double)(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
                           (double)(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e6,
                .megabytes = (double)usage.ru_maxrss / 1024};
}

/* The command must leave the expected rows in $DB, which is then deleted. */
static cost load(const char *command) {
  cost taken = run(command);
  const char *path = getenv("DB");
  struct stat file;
  sqlite3 *db = NULL;
  need(path && stat(path, &file) == 0 && sqlite3_open(path, &db) == SQLITE_OK, command);
  char *rows = bench_answer(db, "SELECT count(*) FROM catalog");
  need(strtoll(rows, NULL, 10) == expected_rows, "counting the rows");
  sqlite3_free(rows);
  sqlite3_close(db);
  unlink(path);
  taken.bytes = (double)file.st_size;
  return taken;
}

/* `extension` is as the shell reads it. */
static cost load_with(const char *extension, const char *sql) {
  char *command = sqlite3_mprintf(
      "sqlite3 -bail -init /dev/null \"$DB\" >/dev/null <<END\n.load %s\n%s\nEND", extension, sql);
  cost taken = load(command);
  sqlite3_free(command);
  return taken;
}

static cost load_by_sql(const char *sql) {
  return load_with("$EXTENSION", sql);
}

/* Sets $ROWS to a query, and writes its rows to $FILE, one a line. */
static void choose_rows(const char *condition, long long count) {
  expected_rows = count;
  set("ROWS", sqlite3_mprintf("SELECT gens FROM semigroups WHERE %s LIMIT %lld", condition, count));
  run("sqlite3 -init /dev/null :memory: \".load $EXTENSION\" \"$ROWS\" > \"$FILE\"");
}

static void compare_the_ways(void) {
  enum { GENUS_24 = 282828, RUNS = 5 };
  enum { IMPORTED, ADDED, INSERTED, LEAST, AFTER_ANNOTATE, COMMAND, EARLIER, WAYS };
  static const char *const SQL[] = {IMPORT, ADD,
                                    "SELECT semigroup_catalog(); INSERT INTO catalog(gens) $ROWS;",
                                    FLOOR, (ANNOTATED IMPORT)};
  cost best[WAYS] = {0};
  choose_rows("genus = 24", GENUS_24);
  for (int turn = 0; turn < RUNS * WAYS; turn++) {
    int way = turn % WAYS;
    if (way >= COMMAND && !getenv(way == COMMAND ? "COMMAND" : "EARLIER")) continue;
    cost taken = way == COMMAND   ? load("\"$COMMAND\" import \"$DB\" \"$FILE\" >/dev/null")
                 : way == EARLIER ? load_with("$EARLIER", IMPORT)
                                  : load_by_sql(SQL[way]);
    if (turn < WAYS || taken.seconds < best[way].seconds) best[way] = taken;
  }
  bench_heading("Filling a catalog", "computing, a plain insert and the indexes");
  bench_cost("semigroup_import", best[IMPORTED].seconds, best[LEAST].seconds, 0);
  bench_cost("the same, with an annotated column", best[AFTER_ANNOTATE].seconds,
             best[LEAST].seconds, 0);
  if (getenv("COMMAND"))
    bench_cost("the command import", best[COMMAND].seconds, best[LEAST].seconds, 0);
  bench_cost("semigroup_add", best[ADDED].seconds, best[LEAST].seconds, 0);
  bench_cost("INSERT", best[INSERTED].seconds, best[LEAST].seconds, 0);
  printf("An import takes %.0f bytes a row\n", best[IMPORTED].bytes / GENUS_24);
  if (!getenv("EARLIER")) return;
  bench_heading("Filling a catalog", "the earlier build");
  bench_cost("semigroup_import", best[IMPORTED].seconds, best[EARLIER].seconds, 1.25);
}

/* One genus has both sizes, so the rows are of like length. */
static void ten_times_the_rows(long long count) {
  cost imported[2], added[2];
  struct stat file;
  for (int large = 0; large < 2; large++) {
    choose_rows(large ? "genus = 32" : "genus = 32 AND shard = 0 AND shards = 10",
                large ? 10 * count : count);
    imported[large] = load_by_sql(IMPORT);
    added[large] = load_by_sql(ADD);
  }
  bench_heading("Ten times the rows", "once");
  bench_cost("semigroup_import", imported[1].seconds, imported[0].seconds, 12);
  bench_cost("semigroup_add", added[1].seconds, added[0].seconds, 12);
  const char *path = getenv("FILE");
  need(path && stat(path, &file) == 0, "finding the file");
  printf("Peak memory: semigroup_add %.0f MiB, semigroup_import %.0f MiB with its file of %.0f\n",
         added[1].megabytes, imported[1].megabytes, (double)file.st_size / (1 << 20));
}

int main(void) {
  const char *rows = getenv("CATALOG_ROWS"), *temporary = getenv("TMPDIR");
  long long count = rows ? strtoll(rows, NULL, 10) : 1000000;
  char *folder = sqlite3_mprintf("%s/semigroup-catalog-XXXXXX", temporary ? temporary : "/tmp");
  need(folder && mkdtemp(folder), "making a folder");
  setenv("EXTENSION", "build/semigroup", 0);
  set("DB", sqlite3_mprintf("%s/catalog.db", folder));
  set("FILE", sqlite3_mprintf("%s/rows.txt", folder));
  compare_the_ways();
  ten_times_the_rows(count);
  run("rm \"$FILE\"");
  rmdir(folder);
  sqlite3_free(folder);
  return 0;
}
