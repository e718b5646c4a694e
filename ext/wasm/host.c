/* What SQLite needs of an operating system, in a browser: the time and random bytes, and no files.
 * The page's databases are in memory, and each has the extension's functions.
 */
#include "sqlite3_semigroup.h"

#include <time.h>
#include <unistd.h>

/* The worker's, which passes it on to the page. */
#ifdef __wasm__
__attribute__((import_module("worker"), import_name("progress")))
#endif
void report_progress(double fraction);

static void semigroup_progress(sqlite3_context *call, int count, sqlite3_value **values) {
  (void)call, (void)count;
  double total = sqlite3_value_double(values[2]);
  if (total > 0) report_progress(sqlite3_value_double(values[1]) / total);
}

static int define_progress(sqlite3 *db, char **error, const sqlite3_api_routines *api) {
  (void)error, (void)api;
  return sqlite3_create_function(db, "semigroup_progress", 3, SQLITE_UTF8 | SQLITE_DIRECTONLY, NULL,
                                 semigroup_progress, NULL, NULL);
}

static int open_nothing(sqlite3_vfs *vfs, const char *name, sqlite3_file *file, int flags,
                        int *granted) {
  (void)vfs, (void)name, (void)flags, (void)granted;
  file->pMethods = NULL;
  return SQLITE_CANTOPEN;
}

static int find_nothing(sqlite3_vfs *vfs, const char *name, int flags, int *found) {
  (void)vfs, (void)name, (void)flags;
  *found = 0;
  return SQLITE_OK;
}

static int full_name(sqlite3_vfs *vfs, const char *name, int size, char *out) {
  (void)vfs;
  sqlite3_snprintf(size, out, "%s", name);
  return SQLITE_OK;
}

static int random_bytes(sqlite3_vfs *vfs, int size, char *out) {
  (void)vfs;
  return getentropy(out, (size_t)size) ? 0 : size;
}

/* There is no other thread to wait for. */
static int sleep_not(sqlite3_vfs *vfs, int microseconds) {
  (void)vfs;
  return microseconds;
}

/* In milliseconds, since the start of the Julian period. */
static int current_time(sqlite3_vfs *vfs, sqlite3_int64 *out) {
  const sqlite3_int64 unix_epoch = 210866760000000;
  struct timespec now;
  (void)vfs;
  if (clock_gettime(CLOCK_REALTIME, &now)) return SQLITE_ERROR;
  *out = unix_epoch + now.tv_sec * 1000 + now.tv_nsec / 1000000;
  return SQLITE_OK;
}

int sqlite3_os_init(void) {
  static sqlite3_vfs no_files = {.iVersion = 2,
                                 .szOsFile = sizeof(sqlite3_file),
                                 .mxPathname = 512,
                                 .zName = "browser",
                                 .xOpen = open_nothing,
                                 .xAccess = find_nothing,
                                 .xFullPathname = full_name,
                                 .xRandomness = random_bytes,
                                 .xSleep = sleep_not,
                                 .xCurrentTimeInt64 = current_time};
  int code = sqlite3_vfs_register(&no_files, 1);
  if (code == SQLITE_OK) code = sqlite3_auto_extension((void (*)(void))sqlite3_semigroup_init);
  if (code == SQLITE_OK) code = sqlite3_auto_extension((void (*)(void))define_progress);
  return code;
}

int sqlite3_os_end(void) {
  return SQLITE_OK;
}
