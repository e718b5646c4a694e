/* count_by_genus, against a plain walk of the tree and against a peer program.
 *
 * SEEDS names the peer, if there is one. It is run as `$SEEDS 45`, and the longest number
 * that it prints must be the count.
 */
#include "bench/bench.h"
#include "support/tree_walk.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { WALKED_GENUS = 33, PEER_GENUS = 45, LARGE_GENUS = 60 };

typedef struct {
  double seconds;
  char answer[24];
} timing;

static timing time_query(sqlite3 *db, int threads, const char *format, int value, int repeats) {
  char *setting = sqlite3_mprintf("SELECT semigroup_config('threads', %d)", threads);
  char *query = sqlite3_mprintf(format, value);
  bench_sql(db, setting, 1);
  timing best = {0};
  for (int run = 0; run < repeats; run++) {
    double start = bench_now();
    char *answer = bench_answer(db, query);
    double taken = bench_now() - start;
    if (!run || taken < best.seconds) best.seconds = taken;
    snprintf(best.answer, sizeof best.answer, "%s", answer);
    sqlite3_free(answer);
  }
  sqlite3_free(setting);
  sqlite3_free(query);
  return best;
}

static timing time_genus(sqlite3 *db, int threads, int genus, int repeats) {
  return time_query(db, threads, "SELECT count_by_genus(%d)", genus, repeats);
}

static timing time_walk(int genus) {
  static tree_cells cells;
  double start = bench_now();
  tree_walk(cells, genus, INT64_MAX, INT64_MAX);
  timing walk = {.seconds = bench_now() - start};
  uint64_t total = 0;
  for (int multiplicity = 1; multiplicity <= genus + 1; multiplicity++)
    for (int conductor = 0; conductor <= 2 * genus; conductor++)
      total += cells[genus][multiplicity][conductor];
  snprintf(walk.answer, sizeof walk.answer, "%" PRIu64, total);
  return walk;
}

static timing time_peer(int genus) {
  char command[32];
  snprintf(command, sizeof command, "\"$SEEDS\" %d", genus);
  timing peer = {0};
  char digits[sizeof peer.answer];
  size_t length = 0;
  double start = bench_now();
  FILE *output = popen(command, "r");
  for (int byte = 0; output && byte != EOF;) {
    byte = fgetc(output);
    length = isdigit(byte) && length + 1 < sizeof digits ? length + 1 : 0;
    if (length) digits[length - 1] = (char)byte;
    if (length > strlen(peer.answer)) memcpy(peer.answer, digits, length);
  }
  if (!output || pclose(output)) {
    fprintf(stderr, "%s %d failed\n", getenv("SEEDS"), genus);
    exit(1);
  }
  peer.seconds = bench_now() - start;
  return peer;
}

static void compare(const char *format, int value, timing ours, timing baseline, double target) {
  char *name = sqlite3_mprintf(format, value);
  bench_agree(name, ours.answer, baseline.answer);
  bench_speedup(name, ours.seconds, baseline.seconds, target);
  sqlite3_free(name);
}

int main(void) {
  sqlite3 *db = bench_open();
  bench_heading("Counting", "a plain walk of the tree of semigroups");
  compare("genus %d, one thread", WALKED_GENUS, time_genus(db, 1, WALKED_GENUS, 5),
          time_walk(WALKED_GENUS), 0);

  bench_heading("Counting", "the program in $SEEDS");
  const char *peer = getenv("SEEDS");
  if (peer && *peer)
    compare("genus %d, one thread", PEER_GENUS, time_genus(db, 1, PEER_GENUS, 5),
            time_peer(PEER_GENUS), 100);
  else
    puts("skipped: set SEEDS to the path of a program that counts the genus it is given");

  bench_heading("Counting on two threads", "one thread");
  compare("genus %d", LARGE_GENUS, time_genus(db, 2, LARGE_GENUS, 3),
          time_genus(db, 1, LARGE_GENUS, 3), 1.8);
  const char *cell = "SELECT count FROM semigroup_counts "
                     "WHERE genus = %d AND multiplicity = 35 AND frobenius = 138";
  compare("one cell: genus %d, m = 35, F = 138", 85, time_query(db, 2, cell, 85, 3),
          time_query(db, 1, cell, 85, 3), 1.8);
  sqlite3_close(db);
  return 0;
}
