/* The harness of `make bench`. Each program prints ratios of times taken side by side. */
#ifndef TESTS_BENCH_H
#define TESTS_BENCH_H

#include <sqlite3.h>
#include <stdbool.h>

/* Wall-clock seconds. */
double bench_now(void);
/* An in-memory database with the extension loaded. Every failure here ends the program. */
sqlite3 *bench_open(void);
/* The least time of `repeats` runs of one statement. */
double bench_sql(sqlite3 *db, const char *sql, int repeats);
/* The first value of a statement, as text to be released with sqlite3_free. */
char *bench_answer(sqlite3 *db, const char *sql);
/* Ends the program unless both sides of a comparison gave the same answer. */
void bench_agree(const char *name, const char *ours, const char *theirs);

void bench_heading(const char *title, const char *baseline);
/* Rows for "ours takes at most `target` times the baseline" and "ours is at least `target` times
 * faster". A target of 0 is none. */
void bench_cost(const char *name, double ours, double baseline, double target);
void bench_speedup(const char *name, double ours, double baseline, double target);

#endif
