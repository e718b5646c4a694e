/* Columns of one length, as pandas writes them. A record is the next item of each. */
#include "text/files/records/record.h"
#include "text/files/syntax/literals.h"

static sg_status next_row(sg_cursor *cursor, void *state) {
  (void)state;
  sg_context *context = cursor->context;
  const sg_section *section = cursor->section;
  sg_raw_record *record = cursor->record;
  sg_cells *columns = section->columns;
  size_t chosen = sg_first_chosen(section->names);
  sg_cell key = {.text = sg_span_of("")}, own_key = key, cell;
  sg_span rest = columns->items[chosen].text, value;
  SG_TRY(sg_take_member(context, &rest, section->keyed ? &own_key : NULL, &value));
  if (sg_span_is_empty(value)) return SG_OK;
  sg_cut(cursor, value, "JSON");
  bool aligned = true;
  record->values.count = 0;
  for (size_t i = 0; i < columns->count; i++) {
    SG_TRY(sg_take_member(context, &columns->items[i].text, section->keyed ? &key : NULL, &value));
    aligned &= sg_span_equals(key.text, own_key.text);
    SG_TRY(sg_cell_of_literal(context, value, &cell));
    SG_TRY(sg_cells_push(context, &record->values, cell.text, cell.kind));
  }
  SG_TRY(sg_cells_copy(context, section->names, &record->own_names));
  sg_set_columns(cursor, &record->own_names, section->selection);
  if (!aligned) return SG_MALFORMED(cursor, "the columns do not have their rows in one order");
  bool labelled = section->keyed && sg_small_number(sg_bare_text(&key)) < 0;
  return labelled ? sg_add_field(context, record, "index", key) : SG_OK;
}

const sg_cutter sg_frame = {"the other columns of the records", 0, next_row};
