/* Writes SQL that calls every form of every row of the function table. */
#ifndef TESTS_CALLS_H
#define TESTS_CALLS_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
  const char *name;
  char takes[8]; /* one letter an argument, as in sqlite/signature.h */
  bool table;
} call_form;

enum { MAX_CALL_FORMS = 400 };

/* Returns how many there are. */
size_t call_forms(call_form out[MAX_CALL_FORMS]);
/* A harmless SQL expression for an argument. */
const char *ordinary_argument(char letter);
/* A SELECT of the call, to be released with sqlite3_free. */
char *call_sql(const call_form *form, const char *const *arguments);

#endif
