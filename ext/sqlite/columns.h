/* The columns of a semigroup: `gens`, those of the engine's table, and the few functions of a
 * semigroup alone that the binding has itself. `semigroup_info`, `semigroups` and tallies share
 * them.
 */
#ifndef SG_SQLITE_COLUMNS_H
#define SG_SQLITE_COLUMNS_H

#include "engine/census/columns.h"
#include "sqlite/function.h"
#include "text/format.h"

/* X(name, content, callable). `any` is the content of an integer that may be large. */
#define SQL_OTHER_COLUMNS(X, any)                                                                  \
  X(selmer_bound, any, CUSTOM("S", "integer?", sg_sql_selmer_bound))                               \
  X(med_length_bound, SQL_HOLDS_REAL, CUSTOM("S", "real?", sg_sql_med_length_bound))               \
  X(kunz_face, SQL_HOLDS_VECTORS, CALL(sg_kunz_face))                                              \
  X(diagram, SQL_HOLDS_TEXT, CALL(sg_draw_diagram))                                                \
  X(svg, SQL_HOLDS_TEXT, CALL(sg_draw_svg))                                                        \
  X(json, SQL_HOLDS_TEXT, CALL(sg_sql_json))                                                       \
  X(tikz, SQL_HOLDS_TEXT, CALL(sg_draw_tikz))                                                      \
  X(elasticity_fraction, SQL_HOLDS_TEXT, CUSTOM("S", "fraction", sg_sql_elasticity_fraction))

#define SQL_PLACE(name) (1 + SG_COLUMN_##name)
#define SQL_OTHER_PLACE(name, ...) SQL_COLUMN_##name,
enum {
  SQL_GENS,
  SQL_VISIBLE_COLUMNS = SQL_PLACE(eliahou_number) + 1,
  SQL_LAST_INVARIANT = SG_COLUMN_COUNT,
  SQL_OTHER_COLUMNS(SQL_OTHER_PLACE, ) SQL_SEMIGROUP_COLUMNS
};

/* The sql_column of a row of the engine's table, after a comma. */
#define SQL_INVARIANT(name, kind, any, traits)                                                     \
  , {                                                                                              \
#name,                                                                                         \
        SG_KIND_##kind <= SG_KIND_WORD ? SQL_HOLDS_INTEGER : SG_KIND_##kind == SG_KIND_INTEGER     \
        ? (any) : SG_KIND_##kind == SG_KIND_REAL                                                   \
        ? SQL_HOLDS_REAL : SG_KIND_##kind == SG_KIND_SEMIGROUP                                     \
        ? SQL_HOLDS_SEMIGROUP : SG_KIND_##kind == SG_KIND_SET                                      \
        ? SQL_HOLDS_SET : SQL_HOLDS_LIST,                                                          \
        (SQL_PLACE(name) < SQL_VISIBLE_COLUMNS ? 0 : SQL_HIDDEN) | (traits)                        \
  }
/* The same for one of the others. */
#define SQL_OTHER_COLUMN(name, content, ...)                                                       \
  , {                                                                                              \
#name, content, SQL_HIDDEN                                                                     \
  }

typedef struct {
  const char *name;
  sql_callable call;
} sql_semigroup_column;

extern const sql_semigroup_column sg_sql_columns[SQL_SEMIGROUP_COLUMNS];

/* Whether the column at this place is one of the engine's integers or predicates. */
static inline bool sql_is_integral(int place) {
  return SQL_GENS < place && place <= SQL_LAST_INVARIANT &&
         sg_is_integral((sg_census_column)(place - 1));
}

/* The place of the column with this name, in any letter case, or SQL_SEMIGROUP_COLUMNS. */
int sg_sql_find_column(sg_span name);
/* The same for the column that a function is. */
int sg_sql_column_of_function(const sql_function *function);
sg_status sg_sql_column(sg_context *context, sg_semigroup *s, int place, sql_value *out);
/* The same for a row of a census. `text` is room for that of `gens`. */
sg_status sg_sql_column_of_row(sg_context *context, const sg_census_row *row, int place,
                               char text[SG_BITS_TEXT_SIZE], sql_value *out);

/* The first two are NULL for ℕ. */
sql_custom sg_sql_selmer_bound, sg_sql_med_length_bound;
/* Of S, or of an element that follows it, as text. */
sql_custom sg_sql_elasticity_fraction, sg_sql_element_elasticity_fraction;
/* The visible columns, as an object. */
sg_status sg_sql_json(sg_context *context, sg_semigroup *s, sg_buffer *out);

#endif
