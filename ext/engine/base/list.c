/* Lists of integers. */
#include "engine/base/list.h"

#include <stdio.h>
#include <string.h>

sg_status sg_list_reserve(sg_context *context, sg_list *list, uint64_t capacity) {
  if (capacity <= list->capacity) return SG_OK;
  SG_RESIZE(context, list->items, capacity);
  if (list->decimals) SG_RESIZE(context, list->decimals, capacity);
  list->capacity = (size_t)capacity;
  return SG_OK;
}

sg_status sg_list_grow(sg_context *context, sg_list *list) {
  size_t more = list->capacity < 24 ? 24 : list->capacity;
  if (!sg_memory_fits(context, more, sizeof *list->items)) more = more / 8;
  return sg_list_reserve(context, list, list->capacity + more);
}

void sg_list_free(sg_context *context, sg_list *list) {
  for (size_t i = 0; list->decimals && i < list->count; i++) sg_free(context, list->decimals[i]);
  sg_free(context, list->decimals);
  sg_free(context, list->items);
  *list = (sg_list){0};
}

sg_status sg_list_push_integer(sg_context *context, sg_list *list, sg_integer item) {
  SG_TRY(sg_list_push(context, list, item.word));
  if (!item.decimal) return SG_OK;
  if (!list->decimals) SG_NEW_ZEROED(context, list->decimals, list->capacity);
  list->decimals[list->count - 1] = item.decimal;
  return SG_OK;
}

sg_status sg_list_push_wide(sg_context *context, sg_list *list, sg_wide item) {
  sg_integer value;
  SG_TRY(sg_integer_from_wide(context, item, &value));
  return sg_list_push_integer(context, list, value);
}

/* A few items at a time grow the list as pushing them would, so that the time stays linear. */
static sg_status make_room(sg_context *context, sg_list *list, uint64_t more) {
  if (more > list->capacity - list->count && more < list->count / 8)
    SG_TRY(sg_list_grow(context, list));
  return sg_list_reserve(context, list, list->count + more);
}

sg_status sg_list_append(sg_context *context, sg_list *list, const int64_t *items, size_t count) {
  if (!count) return SG_OK;
  SG_TRY(make_room(context, list, count));
  SG_TRY(sg_copy(context, list->items + list->count, items, count * sizeof *items));
  list->count += count;
  return SG_OK;
}

sg_status sg_list_repeat(sg_context *context, sg_list *list, int64_t item, uint64_t count) {
  SG_TRY(make_room(context, list, count));
  for (; count; count--) {
    list->items[list->count++] = item;
    SG_TRY(sg_tick(context, 1));
  }
  return SG_OK;
}

static void insertion_sort(int64_t *items, size_t count) {
  for (size_t i = 1; i < count; i++) {
    int64_t item = items[i];
    size_t j = i;
    for (; j && items[j - 1] > item; j--) items[j] = items[j - 1];
    items[j] = item;
  }
}

enum { DIGIT_BITS = 8, DIGITS = 1 << DIGIT_BITS, SHORT_LIST = 48 };

/* One stable pass on the digit at `shift` of each item's distance from `least`. */
static sg_status radix_pass(sg_context *context, const int64_t *from, int64_t *to, size_t count,
                            uint64_t least, int shift) {
  size_t starts[DIGITS + 1] = {0};
  for (size_t i = 0; i < count; i++) {
    starts[(((uint64_t)from[i] - least) >> shift) % DIGITS + 1]++;
    SG_TRY(sg_tick(context, 1));
  }
  for (size_t digit = 1; digit < DIGITS; digit++) starts[digit] += starts[digit - 1];
  for (size_t i = 0; i < count; i++) {
    to[starts[(((uint64_t)from[i] - least) >> shift) % DIGITS]++] = from[i];
    SG_TRY(sg_tick(context, 1));
  }
  return SG_OK;
}

sg_status sg_list_sort(sg_context *context, sg_list *list) {
  if (list->count <= SHORT_LIST) {
    insertion_sort(list->items, list->count);
    return SG_OK;
  }
  int64_t least = list->items[0], greatest = least;
  bool ascending = true;
  for (size_t i = 1; i < list->count; i++) {
    ascending &= list->items[i] >= greatest;
    least = sg_min(least, list->items[i]);
    greatest = sg_max(greatest, list->items[i]);
    SG_TRY(sg_tick(context, 1));
  }
  if (ascending) return SG_OK;
  int64_t *spare;
  SG_NEW(context, spare, list->count);
  /* Passes come in pairs, so that the items end in their own block. */
  uint64_t spread = (uint64_t)greatest - (uint64_t)least;
  for (int shift = 0; shift < 64 && spread >> shift; shift += 2 * DIGIT_BITS) {
    SG_TRY(radix_pass(context, list->items, spare, list->count, (uint64_t)least, shift));
    SG_TRY(
        radix_pass(context, spare, list->items, list->count, (uint64_t)least, shift + DIGIT_BITS));
  }
  sg_free(context, spare);
  return SG_OK;
}

sg_status sg_list_sort_unique(sg_context *context, sg_list *list) {
  SG_TRY(sg_list_sort(context, list));
  size_t kept = 0;
  for (size_t i = 0; i < list->count; i++) {
    if (!kept || list->items[i] != list->items[kept - 1]) list->items[kept++] = list->items[i];
    SG_TRY(sg_tick(context, 1));
  }
  list->count = kept;
  return SG_OK;
}

size_t sg_sorted_place(const int64_t *items, size_t count, int64_t x) {
  size_t low = 0, high = count;
  while (low < high) {
    size_t middle = low + (high - low) / 2;
    if (items[middle] < x)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

bool sg_sorted_contains(const int64_t *items, size_t count, int64_t x) {
  size_t place = sg_sorted_place(items, count, x);
  return place < count && items[place] == x;
}

sg_status sg_list_sort_by(sg_context *context, sg_list *list, sg_precedes *precedes,
                          const void *data) {
  size_t count = list->count;
  int64_t *items = list->items, *left;
  SG_NEW(context, left, count);
  for (size_t width = 1; width < count; width *= 2)
    for (size_t start = 0; start + width < count; start += 2 * width) {
      size_t j = start + width, end = count - j < width ? count : j + width;
      SG_TRY(sg_tick(context, 4));
      if (!precedes(data, items[j], items[j - 1])) continue;
      SG_TRY(sg_copy(context, left, items + start, width * sizeof *left));
      for (size_t i = 0, to = start; i < width; to++) {
        items[to] = j < end && precedes(data, items[j], left[i]) ? items[j++] : left[i++];
        SG_TRY(sg_tick(context, 8));
      }
    }
  sg_free(context, left);
  return SG_OK;
}

sg_status sg_list_ranks(sg_context *context, const sg_list *list, sg_list *out) {
  sg_list sorted = {0}, equals = {0};
  *out = (sg_list){0};
  SG_TRY(sg_list_append(context, &sorted, list->items, list->count));
  SG_TRY(sg_list_sort(context, &sorted));
  SG_TRY(sg_list_repeat(context, &equals, 0, list->count));
  SG_TRY(sg_list_reserve(context, out, list->count));
  for (size_t i = 0; i < list->count; i++) {
    size_t first = sg_sorted_place(sorted.items, sorted.count, list->items[i]);
    out->items[out->count++] = (int64_t)first + equals.items[first]++;
    SG_TRY(sg_tick(context, 16));
  }
  sg_list_free(context, &sorted);
  sg_list_free(context, &equals);
  return SG_OK;
}

sg_status sg_require_listing(sg_context *context, uint64_t count, int64_t largest) {
  size_t bytes = sizeof(int64_t) + 1;
  for (; largest > 0; largest /= 10) bytes++;
  return sg_require_memory(context, count, bytes);
}

sg_excerpt sg_list_excerpt(const int64_t *items, size_t count) {
  sg_excerpt excerpt = {""};
  size_t length = 0, shown = 0;
  for (; shown < count && length < 60; shown++)
    length += (size_t)snprintf(excerpt.text + length, sizeof excerpt.text - length, "%s%" PRId64,
                               shown ? "," : "", items[shown]);
  if (shown < count) memcpy(excerpt.text + length, ",…", sizeof ",…");
  return excerpt;
}
