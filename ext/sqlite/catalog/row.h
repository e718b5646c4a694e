/* The values of a row of `catalog`. Its triggers and the bulk loads both get them here. */
#ifndef SG_SQLITE_CATALOG_ROW_H
#define SG_SQLITE_CATALOG_ROW_H

#include "sqlite/workspace.h"

/* How one column gets its value. */
typedef struct {
  const char *name;
  const sql_callable *call;
  bool exact;    /* the digits of the value if that is past 64 bits, and else NULL */
  bool optional; /* NULL where the function refuses the semigroup */
} sql_stored;

/* The columns of sql/catalog.sql after `id`, in its order. The first is `gens`. */
enum { SG_BUILT_IN_COLUMNS = 17 };
extern const sql_stored sg_built_in_columns[SG_BUILT_IN_COLUMNS];

/* A pure function that takes just one semigroup. */
sg_status sg_find_function(sg_context *context, sg_span name, const sql_callable **out);
/* A built-in column, or such a function, perhaps after the prefix exact_. */
sg_status sg_find_stored(sg_context *context, sg_span name, sql_stored *out);
/* Whether a function's value may pass 64 bits. */
bool sg_may_be_large(const sql_callable *call);
/* A semigroup or a list comes as text. */
sg_status sg_stored_value(sg_context *context, const sql_stored *column, sg_semigroup *s,
                          sql_value *out);

typedef struct {
  /* Its own, so that whether a row is past the memory limit depends on that row alone. */
  sql_workspace *workspace;
  const sql_stored *columns;
  size_t width;
  sql_value values[]; /* until the next row is computed */
} sql_row;

/* It lasts until the context is swept. The columns start with the built-in ones. */
sg_status sg_row_new(sg_context *context, const sql_stored *columns, size_t width, sql_row **out);
/* From any spelling; a canonical one need not be written again. A failure is recorded in `context`.
 */
sg_status sg_row_compute(sg_context *context, sql_row *row, sg_span gens, bool canonical);

#endif
