/* Reading a numericalsgps catalog, against gzip -dc on the same file. The file is $CATALOG, or else
 * one written here in the same form: every semigroup of genus 22 with its small elements. */
#include "bench/bench.h"

#include <fcntl.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>
#include <zlib.h>

extern char **environ;

enum { GENUS = 22, REPEATS = 7, LINE_WIDTH = 74 };

static void need(bool condition, const char *what) {
  if (condition) return;
  perror(what);
  exit(1);
}

/* Writes a list as GAP does, with a space after each comma and long lines wrapped. */
static void write_list(gzFile file, const unsigned char *list, int *width) {
  *width += gzputs(file, "[ ");
  for (; *list; list++) {
    gzputc(file, *list);
    ++*width;
    if (*list != ',') continue;
    if (*width < LINE_WIDTH)
      *width += gzputs(file, " ");
    else
      *width = gzputs(file, " \n          ");
  }
  *width += gzputs(file, " ]");
}

static void write_catalog(sqlite3 *db, int descriptor) {
  gzFile file = gzdopen(descriptor, "wb");
  sqlite3_stmt *rows = NULL;
  need(file && sqlite3_prepare_v2(
                   db, "SELECT gens, small_elements(gens) FROM semigroups WHERE genus = ?", -1,
                   &rows, NULL) == SQLITE_OK,
       "listing the semigroups");
  sqlite3_bind_int(rows, 1, GENUS);
  for (const char *before = "[ [ "; sqlite3_step(rows) == SQLITE_ROW; before = " ], \n  [ ") {
    int width = 4;
    gzputs(file, before);
    write_list(file, sqlite3_column_text(rows, 0), &width);
    width = gzputs(file, ", \n      ");
    write_list(file, sqlite3_column_text(rows, 1), &width);
  }
  gzputs(file, " ] ]");
  need(sqlite3_finalize(rows) == SQLITE_OK && gzclose(file) == Z_OK, "writing the catalog");
}

static void store_file(sqlite3 *db, const char *path) {
  FILE *file = fopen(path, "rb");
  need(file && fseek(file, 0, SEEK_END) == 0, path);
  size_t size = (size_t)ftell(file);
  rewind(file);
  char *bytes = malloc(size);
  need(bytes && fread(bytes, 1, size, file) == size, path);
  fclose(file);
  sqlite3_stmt *store;
  sqlite3_prepare_v2(db, "CREATE TABLE file AS SELECT ? AS content", -1, &store, NULL);
  sqlite3_bind_blob64(store, 1, bytes, size, free);
  need(sqlite3_step(store) == SQLITE_DONE, "storing the catalog");
  sqlite3_finalize(store);
}

static double time_gzip(const char *path) {
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, path, O_RDONLY, 0);
  posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
  char *arguments[] = {"gzip", "-dc", NULL};
  pid_t child;
  int status;
  double start = bench_now();
  need(posix_spawnp(&child, "gzip", &actions, NULL, arguments, environ) == 0 &&
           waitpid(child, &status, 0) == child && status == 0,
       "gzip");
  double taken = bench_now() - start;
  posix_spawn_file_actions_destroy(&actions);
  return taken;
}

int main(void) {
  sqlite3 *db = bench_open();
  char written[] = "/tmp/semigroup-catalog-XXXXXX";
  const char *path = getenv("CATALOG");
  if (!path) write_catalog(db, mkstemp(written));
  if (!path) path = written;
  store_file(db, path);
  char *errors = bench_answer(db, "SELECT count(error) FROM file, read_semigroups(content)");
  bench_agree("bad records", errors, "0");
  sqlite3_free(errors);

  double gzip = time_gzip(path), ours = 0;
  for (int run = 0; run < REPEATS; run++) {
    double theirs = time_gzip(path);
    double read = bench_sql(db, "SELECT count(gens) FROM file, read_semigroups(content)", 1);
    if (theirs < gzip) gzip = theirs;
    if (!run || read < ours) ours = read;
  }
  double with_fields =
      bench_sql(db, "SELECT count(gens), count(fields) FROM file, read_semigroups(content)", 3);
  bench_heading("Reading a gzip catalog", "gzip -dc");
  bench_cost("read_semigroups: gens", ours, gzip, 3);
  bench_cost("read_semigroups: gens and fields", with_fields, gzip, 0);
  if (path == written) unlink(written);
  sqlite3_close(db);
  return 0;
}
