/* The two bulk loads. Each is all or nothing, and makes a catalog if there is none. */
#ifndef SG_SQLITE_CATALOG_BULK_H
#define SG_SQLITE_CATALOG_BULK_H

#include "sqlite/workspace.h"
#include "text/files/reading.h"

typedef struct {
  sg_span source;
  sg_file given;
  bool is_blob; /* and not text */
} sql_file;

typedef struct {
  int64_t source_id;
  bool known; /* the file has nothing new, and the counts are from its last import */
  int64_t added, duplicates, rejected, warnings, withdrawn;
} sql_counts;

/* import.c */
sg_status sg_catalog_import(sg_context *context, const sql_file *file, sql_counts *out);
/* add.c. `query` ends in NUL. */
sg_status sg_catalog_add(sg_context *context, const char *query, sql_counts *out);

#endif
