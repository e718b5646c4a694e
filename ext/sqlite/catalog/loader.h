/* Adds computed rows to `catalog`, each in one write.
 *
 * Unless the user has triggers, the catalog's own are set aside after the first few rows. So are
 * the indexes of a table once the new rows are a fair share of it, and a table of digests then
 * finds the repeats. It all happens inside sg_with_catalog, which puts everything back after a
 * failure.
 */
#ifndef SG_SQLITE_CATALOG_LOADER_H
#define SG_SQLITE_CATALOG_LOADER_H

#include "sqlite/catalog/batch.h"
#include "sqlite/catalog/digests.h"
#include "sqlite/catalog/schema.h"

/* Rows between two reports of progress. */
enum { SG_PROGRESS_ROWS = 1024 };

typedef struct {
  sg_context *context;
  const sql_catalog *catalog;
  sql_row *row; /* the one at hand */
  int64_t added, first_id, last_id;
  bool incomplete; /* an annotated value was NULL, and its reason is yet to be stored */
  sql_batch rows;  /* which wait only while `gens_index` is aside */
  sqlite3_stmt *find, *compare, *progress;
  sg_buffer triggers, indexes, gens_index; /* the definitions of what is set aside */
  sql_digests digests;                     /* of every row, while `gens_index` is aside */
} sql_loader;

sg_status sg_loader_open(sg_context *context, const sql_catalog *catalog, sql_loader *out);
/* Computes the row at hand, as sg_row_compute does. */
sg_status sg_loader_compute(sql_loader *loader, sg_span gens, bool canonical);
/* Whether the catalog has that semigroup. */
sg_status sg_loader_find(sql_loader *loader, sg_span gens, bool *found);
/* Adds the row at hand, which the catalog lacks. */
sg_status sg_loader_add(sql_loader *loader);
/* Call after each row. Once `added` is large enough, drops the insert triggers, and then the
 * table's indexes. sg_loader_close creates them again. */
sg_status sg_loader_defer_indexes(sql_loader *loader, const char *table, int64_t added);
/* Calls semigroup_progress(stage, done, total), if the host has it. A `total` of 0 is unknown. */
sg_status sg_loader_report(sql_loader *loader, const char *stage, int64_t done, int64_t total);
sg_status sg_loader_close(sql_loader *loader);

#endif
