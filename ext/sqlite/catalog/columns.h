/* The computed columns of one catalog: the built-in ones, and those of catalog_annotations.
 *
 * Each annotated column has a trigger, catalog_annotate_NAME, which fills it whenever the row is
 * computed and refuses any other value. If it may pass 64 bits, it has a column exact_NAME too.
 */
#ifndef SG_SQLITE_CATALOG_COLUMNS_H
#define SG_SQLITE_CATALOG_COLUMNS_H

#include "sqlite/catalog/row.h"

typedef struct {
  sql_stored *items;
  size_t count;
  int64_t triggers; /* of annotations, whose work a load can do itself */
} sql_columns;

/* Refuses a catalog whose first `count` columns after `id` lack their built-in names. */
sg_status sg_columns_check_names(sg_context *context, int count);

/* Lists the columns, and gives an annotation its trigger if it has none. If the column then holds
 * wrong values, they are computed again when `damaged`, and else the column has become the user's.
 */
sg_status sg_columns_open(sg_context *context, bool damaged, sql_columns *out);

/* Computes again each row that has a wrong value in a built-in column. */
sg_status sg_columns_mend(sg_context *context);

#endif
