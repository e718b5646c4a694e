/* Growing and sorting the rows of a tally. */
#include "engine/count/tally_rows.h"

sg_status sg_tally_add(sg_context *context, sg_tally_rows *rows, sg_count_cell cell,
                       int64_t value) {
  if (!cell.count || !sg_within(rows->values, value)) return sg_tick(context, 1);
  if (rows->count == rows->capacity) {
    rows->capacity = 2 * rows->capacity + 16;
    SG_RESIZE(context, rows->items, rows->capacity);
  }
  rows->items[rows->count++] = (sg_tally_row){cell, value};
  return sg_tick(context, 4);
}

static bool precedes(const void *data, int64_t first, int64_t second) {
  const sg_tally_row *a = (const sg_tally_row *)data + first,
                     *b = (const sg_tally_row *)data + second;
  if (a->cell.genus != b->cell.genus) return a->cell.genus < b->cell.genus;
  if (a->cell.multiplicity != b->cell.multiplicity)
    return a->cell.multiplicity < b->cell.multiplicity;
  if (a->cell.frobenius != b->cell.frobenius) return a->cell.frobenius < b->cell.frobenius;
  return a->value < b->value;
}

sg_status sg_tally_sort(sg_context *context, sg_tally_rows *rows) {
  if (rows->count < 2) return SG_OK;
  sg_list order = {0};
  sg_tally_row *sorted;
  SG_TRY(sg_list_reserve(context, &order, rows->count));
  for (; order.count < rows->count; order.count++) order.items[order.count] = (int64_t)order.count;
  SG_TRY(sg_list_sort_by(context, &order, precedes, rows->items));
  SG_NEW(context, sorted, rows->count);
  for (size_t i = 0; i < rows->count; i++) {
    sorted[i] = rows->items[order.items[i]];
    SG_TRY(sg_tick(context, 4));
  }
  sg_list_free(context, &order);
  sg_free(context, rows->items);
  rows->items = sorted;
  rows->capacity = rows->count;
  return SG_OK;
}
