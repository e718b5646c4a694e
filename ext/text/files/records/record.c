/* Fills in a record. */
#include "text/files/records/record.h"

void sg_cut(sg_cursor *cursor, sg_span text, const char *format) {
  sg_raw_record *record = cursor->record;
  cursor->text.at = text.end;
  record->text = sg_trim(text);
  record->format = format;
  record->malformed = record->has_columns = record->is_line = record->parsed = false;
  record->doubt = cursor->section->doubt;
  record->selection = cursor->section->selection;
  record->selection.choice = SG_ONE_COLUMN;
  record->names = &record->own_names;
  record->own_names.items[0] = (sg_cell){.text = sg_span_of(""), .chosen = true};
  record->values.items[0] = (sg_cell){.text = record->text};
  record->own_names.count = record->values.count = 1;
}

void sg_set_columns(sg_cursor *cursor, const sg_cells *names, sg_selection selection) {
  sg_raw_record *record = cursor->record;
  record->names = names;
  record->selection = selection;
  record->has_columns = true;
  if (sg_is_settled(selection)) return;
  record->malformed = true;
  sg_explain_columns(cursor->context, cursor->reading->column, names, selection.choice);
}

sg_status sg_add_field(sg_context *context, sg_raw_record *record, const char *name,
                       sg_cell value) {
  SG_TRY(sg_cells_push(context, &record->own_names, sg_span_of(name), SG_CELL_PLAIN));
  return sg_cells_push(context, &record->values, value.text, value.kind);
}
