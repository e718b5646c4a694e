/* CALL(function) makes an engine function callable from SQL. Its C type says what it takes and
 * gives, so a row of the function table cannot disagree with it.
 *
 * What a function takes is one letter an argument:
 *   S  a semigroup          x  an integer within 64 bits   T  text
 *   L  a list in 64 bits    X  an integer of any size      V  the sqlite3_value as it is
 *   E  a list of elements, which may end in an arrow    G  a list of any integers
 *   A  an affine semigroup  M  a list of vectors
 *   R  a number that need not be whole, for a table
 *   *  a semigroup, whose generators are spread over any number of arguments
 *   +  a list of any integers, spread likewise
 *
 * What it gives is a word: integer, boolean, real, semigroup, affine, list, array, matrix or text.
 * A "?" follows if it may give NULL. The Python class Semigroup takes its types from both.
 */
#ifndef SG_SQLITE_SIGNATURE_H
#define SG_SQLITE_SIGNATURE_H

#include "sqlite/value.h"

enum { SQL_MAX_ARGUMENTS = 5 };

typedef void sql_any_function(void);
typedef sg_status sql_invoker(sg_context *context, sql_any_function *function,
                              const sql_value *arguments, sql_value *out);

typedef struct {
  const char *takes;
  const char *gives;
  sql_invoker *invoke;
  sql_any_function *function;
} sql_callable;

/* For what no signature below fits. `out` starts as SQL_NULL. */
typedef sg_status sql_custom(sg_context *context, const sql_value *arguments, sql_value *out);
sql_invoker sg_sql_invoke_custom;
#define CUSTOM(letters, gives, function)                                                           \
  {                                                                                                \
    letters, gives, sg_sql_invoke_custom,                                                          \
        _Generic(function, sql_custom *                                                            \
                 : (sql_any_function *)(function))                                                 \
  }

// clang-format off
#define SQL_SPREAD(...) __VA_ARGS__

/* X(letters, parameter types, arguments from a[], result field, result kind, result type, gives) */
#define SQL_RESULTS(X, letters, types, values)                                                     \
  X(letters, types, values, word, SQL_WORD, int64_t *, "integer")                                  \
  X(letters, types, values, flag, SQL_FLAG, bool *, "boolean")                                     \
  X(letters, types, values, real, SQL_REAL, double *, "real")                                      \
  X(letters, types, values, integer, SQL_INTEGER, sg_integer *, "integer")                         \
  X(letters, types, values, semigroup, SQL_SEMIGROUP, sg_semigroup **, "semigroup")                \
  X(letters, types, values, affine, SQL_AFFINE, sg_affine **, "affine")                            \
  X(letters, types, values, list, SQL_LIST, sg_list *, "list")                                     \
  X(letters, types, values, vectors, SQL_VECTORS, sg_vectors *, "matrix")                          \
  X(letters, types, values, text, SQL_TEXT, sg_buffer *, "text")

#define SQL_SIGNATURES(X)                                                                          \
  SQL_RESULTS(X, S, (sg_semigroup *), (a[0].semigroup))                                            \
  SQL_RESULTS(X, Sx, (sg_semigroup *, int64_t), (a[0].semigroup, a[1].word))                       \
  SQL_RESULTS(X, Sxx, (sg_semigroup *, int64_t, int64_t), (a[0].semigroup, a[1].word, a[2].word))  \
  SQL_RESULTS(X, SxSx, (sg_semigroup *, int64_t, sg_semigroup *, int64_t),                         \
              (a[0].semigroup, a[1].word, a[2].semigroup, a[3].word))                              \
  SQL_RESULTS(X, SX, (sg_semigroup *, const sg_integer *), (a[0].semigroup, &a[1].integer))        \
  SQL_RESULTS(X, SXX, (sg_semigroup *, const sg_integer *, const sg_integer *),                    \
              (a[0].semigroup, &a[1].integer, &a[2].integer))                                      \
  SQL_RESULTS(X, SS, (sg_semigroup *, sg_semigroup *), (a[0].semigroup, a[1].semigroup))           \
  SQL_RESULTS(X, SL, (sg_semigroup *, const sg_list *), (a[0].semigroup, &a[1].list))              \
  SQL_RESULTS(X, SLx, (sg_semigroup *, const sg_list *, int64_t),                                  \
              (a[0].semigroup, &a[1].list, a[2].word))                                             \
  SQL_RESULTS(X, SLL, (sg_semigroup *, const sg_list *, const sg_list *),                          \
              (a[0].semigroup, &a[1].list, &a[2].list))                                            \
  SQL_RESULTS(X, A, (sg_affine *), (a[0].affine))                                                  \
  SQL_RESULTS(X, AL, (sg_affine *, const sg_list *), (a[0].affine, &a[1].list))                    \
  SQL_RESULTS(X, M, (const sg_vectors *), (&a[0].vectors))                                         \
  SQL_RESULTS(X, xx, (int64_t, int64_t), (a[0].word, a[1].word))                                   \
  SQL_RESULTS(X, L, (const sg_list *), (&a[0].list))                                               \
  SQL_RESULTS(X, Lx, (const sg_list *, int64_t), (&a[0].list, a[1].word))                          \
  SQL_RESULTS(X, LX, (const sg_list *, const sg_integer *), (&a[0].list, &a[1].integer))           \
  SQL_RESULTS(X, x, (int64_t), (a[0].word))                                                        \
  SQL_RESULTS(X, Xx, (const sg_integer *, int64_t), (&a[0].integer, a[1].word))                    \
  SQL_RESULTS(X, xxxx, (int64_t, int64_t, int64_t, int64_t),                                       \
              (a[0].word, a[1].word, a[2].word, a[3].word))                                        \
  SQL_RESULTS(X, xxx, (int64_t, int64_t, int64_t), (a[0].word, a[1].word, a[2].word))

#define SQL_DECLARE(letters, types, values, field, kind, type, ...)                                \
  typedef sg_status sql_##letters##_##field(sg_context *, SQL_SPREAD types, type);                 \
  sql_invoker sg_sql_invoke_##letters##_##field;
SQL_SIGNATURES(SQL_DECLARE)

#define SQL_LETTERS(letters, types, values, field, ...) , sql_##letters##_##field *: #letters
#define SQL_GIVES(letters, types, values, field, kind, type, gives)                                \
  , sql_##letters##_##field *: gives
#define SQL_INVOKER(letters, types, values, field, ...)                                            \
  , sql_##letters##_##field *: sg_sql_invoke_##letters##_##field
#define CALL(function)                                                                             \
  {_Generic(function SQL_SIGNATURES(SQL_LETTERS)), _Generic(function SQL_SIGNATURES(SQL_GIVES)),   \
   _Generic(function SQL_SIGNATURES(SQL_INVOKER)), (sql_any_function *)(function)}
// clang-format on

static inline sg_status sql_call(sg_context *context, const sql_callable *callable,
                                 const sql_value *arguments, sql_value *out) {
  return callable->invoke(context, callable->function, arguments, out);
}

#endif
