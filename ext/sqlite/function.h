/* The function table. Registration, NULL handling, error wording, the table form,
 * `semigroup_functions` and docs/reference all come from a function's row.
 */
#ifndef SG_SQLITE_FUNCTION_H
#define SG_SQLITE_FUNCTION_H

#include "sqlite/column.h"
#include "sqlite/signature.h"

typedef struct sql_function sql_function;

/* The integers low … high. */
typedef struct {
  int64_t low, high;
} sql_range;

enum { SQL_MAX_COLUMNS = 128, SQL_MAX_ORDER = 4 };

typedef struct {
  int column;
  bool descending;
} sql_order;

/* What a query asks of a table. It stays valid while the rows are read. */
typedef struct {
  const sql_function *function;
  sql_value arguments[SQL_MAX_ARGUMENTS]; /* SQL_NULL where an optional one is left out */
  /* By column. A ranged, hinted or ascending one has a range, which is not empty. A matched one has
   * the semigroup or list that it must equal, or SQL_NULL. */
  sql_range ranges[SQL_MAX_COLUMNS];
  sql_value matches[SQL_MAX_COLUMNS];
  sql_order order[SQL_MAX_ORDER]; /* by sorted columns */
  size_t order_count;
} sql_request;

/* A source of rows. The adapter does the rest of the virtual-table protocol. */
typedef struct {
  const char *takes; /* letters as in signature.h; NULL to take what the scalar form takes */
  size_t optional;   /* how many of the last arguments may be left out */
  const sql_column *columns;
  size_t state_size; /* `state` is a zeroed block of the context, and may take a finalizer */
  sg_status (*open)(sg_context *context, void *state, const sql_request *request);
  /* Moves to the first row, and then to each next. */
  sg_status (*next)(sg_context *context, void *state, bool *found);
  /* `out` starts as SQL_NULL. What this allocates and does not sg_keep is freed on return. */
  sg_status (*column)(sg_context *context, void *state, int column, sql_value *out);
} sql_table;

/* What an aggregate does with the rows whose arguments are not NULL. What these allocate and do not
 * sg_keep is freed on return. */
typedef struct {
  size_t state_size; /* `state` is a zeroed block of the context, and may take a finalizer */
  sg_status (*step)(sg_context *context, void *state, const sql_value *arguments);
  /* `out` starts as SQL_NULL. With no rows, the result is NULL. */
  sg_status (*value)(sg_context *context, void *state, sql_value *out);
  /* Takes a row out again, which makes it a window function. May be NULL. */
  sg_status (*inverse)(sg_context *context, void *state, const sql_value *arguments);
} sql_aggregate;

typedef enum {
  SQL_PURE,     /* deterministic and innocuous */
  SQL_VOLATILE, /* innocuous, but its value may depend on more than its arguments */
  SQL_DIRECT,   /* has effects, so a schema may not call it */
  SQL_BULK      /* the same, and it is called with NULL arguments too, which are all V */
} sql_nature;

struct sql_function {
  const char *name;
  const char *arguments;   /* "S [, s]". A table's hidden columns are named from these. */
  const char *description; /* sentences, in Markdown */
  const char *example;     /* one whole statement */
  const char *output;      /* what the shell prints for it, which the tests check */
  sql_callable call;       /* the scalar form, if there is one */
  sql_callable longer;     /* the scalar form with its optional arguments, if it has any */
  const sql_table *table;  /* the table form, if there is one */
  const char *gap;         /* its names in numericalsgps, with ", " between them, if it has any */
  const char *formula;     /* in LaTeX, with the letters of the reference's index */
  const char
      *source;       /* a heading of the bibliography, unless that is the manual of numericalsgps */
  const char *title; /* of a column, if that is not its name in words */
  const char *symbol;             /* of a column, in LaTeX, if it has a usual one */
  const sql_aggregate *aggregate; /* for one, whose `call` only says what it takes and gives */
  sql_nature nature;
  bool yields; /* the name is not ours, so a host that has such a function keeps its own */
};

/* The table form of a function whose scalar form gives a list, or vectors: one `value` a row. */
extern const sql_table sg_sql_list_table, sg_sql_vector_table;

/* Each file of functions/ defines one topic: an array of rows that ends in {0}. */
// clang-format off
#define SQL_TOPICS(X)                                                                              \
  X(core, "Core")                                                                                  \
  X(closure, "Closure")                                                                            \
  X(info, "Info")                                                                                  \
  X(files, "Files")                                                                                \
  X(catalog, "Catalog")                                                                            \
  X(census, "Census")                                                                              \
  X(count, "Count")                                                                                \
  X(construction, "Construction")                                                                  \
  X(ideal, "Ideal")                                                                                \
  X(factorization, "Factorization")                                                                \
  X(invariant, "Invariant")                                                                        \
  X(affine, "Affine")                                                                              \
  X(curve, "Curve")                                                                                \
  X(discovery, "Discovery")                                                                        \
  X(arithmetic, "Arithmetic")                                                                      \
  X(pictures, "Pictures")                                                                          \
  X(extension, "Extension")
// clang-format on

#define SQL_DECLARE_TOPIC(name, title) extern const sql_function sg_sql_##name[];
SQL_TOPICS(SQL_DECLARE_TOPIC)

/* Walks every row: start from {0}. */
typedef struct {
  size_t topic;
  const char *title; /* of the topic */
  const sql_function *function;
} sql_function_walk;
bool sg_sql_next_function(sql_function_walk *walk);

/* The name of an argument in `arguments`, which is not NUL-terminated. Returns its length. */
int sg_sql_argument_name(const sql_function *function, size_t index, const char **name);

#endif
