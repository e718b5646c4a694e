/* The text is consumed here alone: as a record, as a header, or as skipped with a reason. */
#include "text/files/pieces.h"

static const sg_cutter *const cutters[SG_FORMATS] = {
    [SG_LINES] = &sg_lines,     [SG_ROWS] = &sg_rows,     [SG_ITEMS] = &sg_items,
    [SG_MEMBERS] = &sg_members, [SG_MATRIX] = &sg_matrix, [SG_FRAME] = &sg_frame,
    [SG_PROSE] = &sg_prose};

sg_status sg_pieces_open(sg_context *context, sg_span file, const sg_reading *reading,
                         sg_account *account, sg_pieces *out) {
  *out = (sg_pieces){.file = file, .account = account};
  out->cursor = (sg_cursor){context, reading, &out->section, file, .record = &out->record};
  /* These have their blocks from the start, so that no rewind to a later mark takes them. */
  SG_TRY(sg_cells_reserve(context, &out->record.values));
  SG_TRY(sg_cells_reserve(context, &out->record.own_names));
  for (size_t i = 0; i < SG_FORMATS; i++)
    if (!(out->states[i] = sg_allocate_zeroed(context, 1 + cutters[i]->state_size, 1)))
      return SG_ALLOCATION_FAILURE(context);
  return sg_layout_open(context, file, reading, &out->layout);
}

static sg_status enter_section(sg_pieces *pieces) {
  sg_section *section = &pieces->section;
  sg_cursor *cursor = &pieces->cursor;
  SG_TRY(sg_layout_next(pieces->layout, cursor->text.at, section));
  cursor->text = section->text;
  pieces->has_records = cursor->first = section->format < SG_FORMATS;
  if (pieces->has_records) return SG_OK;
  cursor->text.at = section->text.end;
  if (!pieces->account) return SG_OK;
  return section->format == SG_HEADER
             ? sg_account_header(pieces->account, section->text, section->delimiter)
             : sg_account_skip(pieces->account, section->text.end, section->reason);
}

/* Moves past what may end a statement after its list, as in `], dtype=int32);`. */
static const char *skip_tail(sg_span rest) {
  sg_span after = rest;
  if (sg_take(&after, ',') && sg_span_starts(sg_skip_spaces(after), "dtype="))
    rest.at = sg_span_find(sg_first_line(sg_skip_spaces(after)), ')');
  while (rest.at < rest.end && sg_is_one_of(*rest.at, " );,")) rest.at++;
  return rest.at;
}

static sg_status cut_next(sg_pieces *pieces) {
  const sg_section *section = &pieces->section;
  const sg_cutter *cutter = cutters[section->format];
  sg_cursor *cursor = &pieces->cursor;
  sg_span *record = &pieces->record.text;
  SG_TRY(cutter->next(cursor, pieces->states[section->format]));
  cursor->first = false;
  pieces->has_records = record->at;
  if (!record->at && section->after) cursor->text.at = section->after;
  if (!record->at && (section->after || section->closer))
    cursor->text.at = skip_tail((sg_span){cursor->text.at, pieces->file.end});
  if (!pieces->account) return SG_OK;
  SG_TRY(sg_account_skip(pieces->account, record->at ? record->at : cursor->text.at, cutter->rest));
  return record->at ? sg_account_record(pieces->account, *record) : SG_OK;
}

sg_status sg_next_raw_record(sg_pieces *pieces) {
  pieces->record.text.at = NULL;
  while (!pieces->record.text.at &&
         (pieces->has_records || pieces->cursor.text.at < pieces->file.end)) {
    SG_TRY(sg_tick(pieces->cursor.context, 8));
    SG_TRY(pieces->has_records ? cut_next(pieces) : enter_section(pieces));
  }
  return SG_OK;
}
