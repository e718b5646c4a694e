/* Growing, sorting and describing an sg_list. */
#ifndef SG_ENGINE_BASE_LIST_H
#define SG_ENGINE_BASE_LIST_H

#include "engine/base/integer.h"

/* Makes room for `capacity` items in all. */
sg_status sg_list_reserve(sg_context *context, sg_list *list, uint64_t capacity);
/* Makes room for one more item, and some beyond. */
sg_status sg_list_grow(sg_context *context, sg_list *list);

static inline sg_status sg_list_push(sg_context *context, sg_list *list, int64_t item) {
  if (list->count == list->capacity) SG_TRY(sg_list_grow(context, list));
  if (list->decimals) list->decimals[list->count] = NULL;
  list->items[list->count++] = item;
  return SG_OK;
}

/* The list takes over the item's `decimal`. */
sg_status sg_list_push_integer(sg_context *context, sg_list *list, sg_integer item);
sg_status sg_list_push_wide(sg_context *context, sg_list *list, sg_wide item);

static inline sg_integer sg_list_at(const sg_list *list, size_t i) {
  return (sg_integer){list->items[i], list->decimals ? list->decimals[i] : NULL};
}

/* SG_OVERFLOW if an item is past 64 bits. */
static inline sg_status sg_require_words(sg_context *context, const sg_list *list) {
  for (size_t i = 0; list->decimals && i < list->count; i++)
    if (list->decimals[i]) return sg_overflow(context, "an item of the list");
  return SG_OK;
}

/* The rest are for lists within 64 bits. */

sg_status sg_list_append(sg_context *context, sg_list *list, const int64_t *items, size_t count);
/* Appends `count` copies of one item. */
sg_status sg_list_repeat(sg_context *context, sg_list *list, int64_t item, uint64_t count);
/* Ascending, in linear time. */
sg_status sg_list_sort(sg_context *context, sg_list *list);
/* Ascending, without repeats. */
sg_status sg_list_sort_unique(sg_context *context, sg_list *list);
/* Stable, by a relation on the items, which are as a rule places in `data`. */
typedef bool sg_precedes(const void *data, int64_t first, int64_t second);
sg_status sg_list_sort_by(sg_context *context, sg_list *list, sg_precedes *precedes,
                          const void *data);
/* The index that each item would have after a stable sort. */
sg_status sg_list_ranks(sg_context *context, const sg_list *list, sg_list *out);
/* How many items of an ascending array are below x. */
size_t sg_sorted_place(const int64_t *items, size_t count, int64_t x);
/* Whether an ascending array holds x. */
bool sg_sorted_contains(const int64_t *items, size_t count, int64_t x);

/* Refuses now a result of `count` items up to `largest` that could not be held beside its text. */
sg_status sg_require_listing(sg_context *context, uint64_t count, int64_t largest);

/* The first few items, as "4,6,8,…", for an error message. */
typedef struct {
  char text[96];
} sg_excerpt;
sg_excerpt sg_list_excerpt(const int64_t *items, size_t count);

#endif
