/* The columns of a table function: what each holds, and which conditions on it the source uses.
 *
 * Every integer column is declared INTEGER, so that SQLite finds '4' equal to 4 in any comparison.
 * That type would also round digits past 64 bits to a REAL. So reading such a value is an error,
 * and the hidden column exact_NAME gives it as a function would: an INTEGER, or TEXT past 64 bits.
 * That column is declared TEXT, which rounds nothing and keeps = and IN right.
 */
#ifndef SG_SQLITE_COLUMN_H
#define SG_SQLITE_COLUMN_H

#include <stdbool.h>

#define SQL_EXACT_PREFIX "exact_"
/* The collation that orders such a column. SQLite drops one that a hidden column declares. */
#define SQL_BY_VALUE "semigroup_number"

typedef enum {
  SQL_HOLDS_INTEGER, /* always within 64 bits */
  SQL_HOLDS_LARGE,   /* an integer of any size, which so has an exact column */
  SQL_HOLDS_SEMIGROUP,
  SQL_HOLDS_SET,   /* an ascending list without repeats */
  SQL_HOLDS_LIST,  /* one whose order has a meaning */
  SQL_HOLDS_ARRAY, /* the same in brackets */
  SQL_HOLDS_MATRIX,
  SQL_HOLDS_VECTORS, /* a matrix whose rows ascend */
  SQL_HOLDS_TEXT,
  SQL_HOLDS_REAL,
  SQL_HOLDS_ANY
} sql_content;

enum {
  SQL_HIDDEN = 1 << 0,    /* SELECT * leaves it out */
  SQL_RANGED = 1 << 1,    /* the source gives just the rows within the column's range */
  SQL_SPANNED = 1 << 2,   /* for a ranged one: an IN is one scan, from its least to its greatest */
  SQL_PINNED = 1 << 3,    /* a parameter, such as `shards`: the source must get its value */
  SQL_MATCHED = 1 << 4,   /* the source sees the list that it must equal; SQLite checks that too */
  SQL_BOUNDING = 1 << 5,  /* the rows end only if one such column has an upper bound or a match */
  SQL_ASCENDING = 1 << 6, /* rows ascend by it, and may end at the top of its range */
  SQL_KEY = 1 << 7,       /* these columns tell rows apart, so that SQLite can unite scans for OR */
  SQL_HINTED =
      1 << 8, /* its integers lie in its range, but it may hold any value, and SQLite tests it */
  SQL_SORTED = 1 << 9 /* the source gives its rows in any order of such columns */
};

typedef struct {
  const char *name;
  sql_content content;
  unsigned traits;
} sql_column;

/* A table's columns, which end in one with no name. */
#define SQL_COLUMNS(...) ((const sql_column[]){__VA_ARGS__, {0}})

static inline bool sql_holds_numbers_as_text(const sql_column *column) {
  return column->content >= SQL_HOLDS_SEMIGROUP && column->content <= SQL_HOLDS_VECTORS;
}

#endif
