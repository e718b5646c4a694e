/* Writes SQL that calls every form of every row of the function table. */
#ifndef TESTS_CALLS_H
#define TESTS_CALLS_H

#include <stdbool.h>
#include <stddef.h>

struct sqlite3;

typedef struct {
  const char *name;
  char takes[8]; /* one letter an argument, as in sqlite/signature.h */
  bool table, gives_semigroup;
  bool has_effects; /* on the database or the settings */
} call_form;

enum { MAX_CALL_FORMS = 400 };

/* Returns how many there are. */
size_t call_forms(call_form out[MAX_CALL_FORMS]);
/* A harmless SQL expression for an argument. */
const char *ordinary_argument(char letter);
/* The call alone, and a SELECT of it. Both are to be released with sqlite3_free. */
char *call_text(const call_form *form, const char *const *arguments);
char *call_sql(const call_form *form, const char *const *arguments);

enum { MAX_CALL_COLUMNS = 128 };

/* The columns of a table, hidden ones too. */
typedef struct {
  size_t count;
  char names[MAX_CALL_COLUMNS][40];
  bool is_integer[MAX_CALL_COLUMNS]; /* by the declared type */
  char list[4096];                   /* for a SELECT, with NULL for the arguments and the shard */
} call_columns;

/* A scalar form has none. */
void call_find_columns(struct sqlite3 *db, const call_form *form, call_columns *out);

#endif
