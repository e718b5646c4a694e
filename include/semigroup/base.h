/* Contexts, errors, and the types that every topic uses. semigroup.h states the conventions. */
#ifndef SEMIGROUP_BASE_H
#define SEMIGROUP_BASE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Contexts */

typedef enum {
  SG_OK,
  SG_INVALID,      /* the input is not what the function takes */
  SG_LIMIT,        /* the input is past a fixed limit */
  SG_MEMORY_LIMIT, /* the work would pass the context's memory limit */
  SG_OVERFLOW,     /* a value is past 64 bits, where this function needs it to fit */
  SG_NO_MEMORY,    /* the allocator failed */
  SG_INTERRUPTED   /* should_stop said so */
} sg_status;

#define SG_DEFAULT_MEMORY_LIMIT ((size_t)1 << 30)

/* A zero field takes its default. Both callbacks run on the calling thread alone. */
typedef struct {
  /* As realloc, and frees at size 0. Blocks must be 8-byte aligned. Default: the C library's,
   * which other threads use in any case. */
  void *(*reallocate)(void *host, void *block, size_t size);
  bool (*should_stop)(void *host); /* polled about every millisecond of work */
  void *host;                      /* handed to both callbacks */
  size_t memory_limit;             /* bytes held at one time */
  unsigned threads;                /* default: every core that the process may use */
} sg_options;

typedef struct sg_context sg_context;

/* Returns NULL if the allocator fails. `options` may be NULL. */
sg_context *sg_context_new(const sg_options *options);
/* Frees it with all that it holds. */
void sg_context_free(sg_context *context);
/* The cause of the last failure, in UTF-8. SQL: semigroup_limit_error. */
const char *sg_error_message(const sg_context *context);
/* Frees a semigroup, an iterator, or the `decimal` of an integer. NULL is ignored. */
void sg_free(sg_context *context, void *block);

/* Integers and lists */

typedef struct {
  int64_t word;  /* the value; past 64 bits, INT64_MAX or INT64_MIN by its sign */
  char *decimal; /* NULL if the value fits `word`, else its digits, after a '-' if negative */
} sg_integer;

/* Starts as {0}. Item i is the sg_integer {items[i], decimals ? decimals[i] : NULL}. */
typedef struct {
  int64_t *items;
  char **decimals; /* NULL unless an item is past 64 bits */
  size_t count;
  size_t capacity;
} sg_list;

/* Frees its items, and leaves it empty. */
void sg_list_free(sg_context *context, sg_list *list);

/* Starts as {0}. Its items are freed as a list. */
typedef struct {
  sg_list items; /* the entries of one vector after another */
  size_t width;  /* of each */
} sg_vectors;

/* Semigroups */

typedef struct sg_semigroup sg_semigroup;

/* Iterators. One gives the rows of a SQL table one at a time, and sg_free releases it. The
 * semigroups that it was given must outlast it; lists and integers need not. */

typedef struct sg_iterator sg_iterator;

/* Each sg_…_iterator_new says which fields it sets. */
typedef struct {
  sg_semigroup *semigroup;
  int64_t number;
  sg_list list, other;
  char *decimal; /* with `number`, an sg_integer, where that may pass 64 bits */
} sg_iterator_row;

/* The next row, or NULL after the last. The iterator owns it and all that it holds, until the next
 * call. After a failure the iterator can only be freed. */
sg_status sg_iterator_next(sg_context *context, sg_iterator *iterator, const sg_iterator_row **out);

#ifdef __cplusplus
}
#endif

#endif
