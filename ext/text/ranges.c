/* Expands GAP's ranges, and the dots of 70, …, 83. */
#include "text/ranges.h"

/* Replaces the last item by the progression from it to `last`. */
static sg_status fill(const sg_scanner *scanner, const char *dots, sg_wide step, sg_integer last,
                      sg_list *list) {
  if (list->decimals || last.decimal)
    return SG_REFUSE(scanner, dots, "the ends of a range must fit 64 bits");
  sg_wide item = list->items[--list->count], span = last.word - item;
  if (!step || span % step)
    return SG_REFUSE(scanner, dots, "the steps of this range do not reach its end");
  sg_wide count = list->count + (span / step < 0 ? 0 : span / step + 1);
  SG_TRY(
      sg_list_reserve(scanner->context, list, count > UINT64_MAX ? UINT64_MAX : (uint64_t)count));
  for (; list->count < count; item += step) {
    list->items[list->count++] = (int64_t)item;
    SG_TRY(sg_tick(scanner->context, 1));
  }
  return SG_OK;
}

sg_status sg_fill_range(const sg_scanner *scanner, const char *dots, sg_integer last,
                        sg_list *list) {
  sg_wide step = list->count == 2 ? (sg_wide)list->items[1] - list->items[0] : 1;
  list->count = 1;
  return fill(scanner, dots, step, last, list);
}

sg_status sg_fill_dots(const sg_scanner *scanner, const char *dots, size_t start, sg_integer last,
                       sg_list *list) {
  const int64_t *items = list->items;
  size_t end = list->count - 1;
  sg_wide step = end > start ? (sg_wide)items[end] - items[end - 1] : 1;
  /* In 6, 7, 8, 12, …, 19 the step of 4 does not reach the end, and runs are what the list has. */
  size_t neighbours = 0;
  for (size_t i = 0; i < end; i++) neighbours += (sg_wide)items[i + 1] - items[i] == 1;
  if (step > 1 && neighbours > 1 && ((sg_wide)last.word - items[end]) % step) step = 1;
  /* 2, 4, 8, …, 64 has no one step, and 5, 12, …, 19 may mean all of 12 to 19. */
  bool clear = step > 0 && last.word >= items[end] + (step == 1 ? 1 : 2 * step);
  for (size_t i = start; step > 1 && i < end; i++)
    clear &= (sg_wide)items[i + 1] - items[i] == step;
  if (!clear && !list->decimals && !last.decimal)
    return SG_REFUSE(scanner, dots,
                     "these dots have no clear step; write the first two numbers of the run");
  return fill(scanner, dots, step, last, list);
}
