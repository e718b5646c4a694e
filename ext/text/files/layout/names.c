/* Makes the names of the columns from a header. */
#include "text/files/layout/names.h"
#include "text/files/syntax/phrase.h"

/* A row of words that fills a gap in the names, as under \multicolumn, is the rest of the header.
 * Its names replace those above them, unless those name the semigroup and its own do not. */
static sg_status merge_second_row(sg_header_search *search, sg_span *text, char delimiter,
                                  bool sure) {
  sg_cells *names = &search->names, *lower = &search->row;
  sg_selection selection;
  SG_TRY(sg_choose_columns(search->context, &search->reading, lower, NULL, &selection));
  bool named = selection.choice != SG_NO_COLUMN, fills = sure;
  SG_TRY(sg_choose_columns(search->context, &search->reading, names, NULL, &selection));
  if (lower->count > names->count) return SG_OK;
  for (size_t i = 0; i < lower->count; i++) {
    size_t items;
    SG_TRY(sg_count_items(search->context, lower->items[i].text, &items));
    if (items || sg_has_run(lower->items[i].text)) return SG_OK;
    fills |= sg_span_is_empty(names->items[i].text) && !sg_span_is_empty(lower->items[i].text);
    fills |= delimiter == '&' && names->items[i].chosen && sg_span_is_empty(lower->items[i].text);
  }
  if (!fills) return SG_OK;
  bool kept = false;
  for (size_t i = 0; i < lower->count; i++) {
    kept = !named && (names->items[i].chosen || (kept && sg_span_is_empty(names->items[i].text)));
    if (!kept && !sg_span_is_empty(lower->items[i].text)) names->items[i] = lower->items[i];
  }
  bool closed;
  *text = sg_skip_to_row(*text, delimiter);
  SG_TRY(sg_split_row(search->context, text, delimiter, lower, &closed));
  sg_span rest = sg_skip_to_row(*text, delimiter);
  return sg_split_row(search->context, &rest, delimiter, lower, &closed);
}

/* Whether the first cell of the row with that index may be its name: it is no number, or counts. */
static bool is_row_name(const sg_cell *cell, int64_t index, int64_t *first) {
  if (cell->kind == SG_CELL_QUOTED || !sg_is_at_digit(cell->text)) return true;
  int64_t number = sg_small_number(cell->text);
  if (!index) *first = number;
  return (*first == 0 || *first == 1) && number == *first + index;
}

/* Whether the first row, with a cell more than the header, has its semigroup one cell further on.
 * Under id,gens the row 1,3,5 has not, and under id,a1,a2 the row 1,3,5,7 may have three
 * generators. */
static sg_status is_shifted(sg_header_search *search, bool indented, bool *out) {
  const sg_cell *row = search->row.items;
  sg_selection selection;
  SG_TRY(sg_choose_columns(search->context, &search->reading, &search->names, NULL, &selection));
  size_t chosen = sg_first_chosen(&search->names), items = 2;
  if (selection.choice == SG_ONE_COLUMN)
    SG_TRY(sg_count_items(search->context, row[chosen + 1].text, &items));
  bool spilled = selection.choice == SG_SPREAD_COLUMNS && chosen && sg_is_at_digit(row[1].text) &&
                 !sg_span_equals(row[0].text, row[1].text);
  bool by_program = indented || search->names.items[0].kind == SG_CELL_QUOTED;
  *out = items > 1 && !sg_span_is_empty(row[search->names.count].text) && (by_program || !spilled);
  return SG_OK;
}

/* R and pandas print a name for each row, and none for that column. */
static sg_status has_row_names(sg_header_search *search, sg_span text, char delimiter,
                               bool indented, bool *out) {
  enum { ENOUGH_ROWS = 3 };
  size_t columns = search->names.count + 1;
  *out = false;
  if (search->row.count == columns) SG_TRY(is_shifted(search, indented && *text.at != ' ', out));
  sg_cells row = {0};
  for (int64_t index = 0, first = 0; *out && index < ENOUGH_ROWS; index++) {
    bool closed;
    text = sg_skip_to_row(text, delimiter);
    if (sg_span_is_empty(text)) break;
    SG_TRY(sg_split_row(search->context, &text, delimiter, &row, &closed));
    if (row.count != columns && (index > 1 || !sg_is_at_digit(row.items[0].text)))
      break; /* the table has ended */
    *out = row.count == columns && is_row_name(&row.items[0], index, &first);
  }
  sg_free(search->context, row.items);
  return SG_OK;
}

sg_status sg_mark_repeated_names(sg_context *context, sg_cells *names) {
  enum { MAX_COLUMNS = 16384 };
  if (names->count > MAX_COLUMNS)
    return SG_FAIL(context, SG_LIMIT, "the table has %zu columns, over the limit of %d",
                   names->count, MAX_COLUMNS);
  for (size_t i = 0; i < names->count; i++) {
    sg_cell *name = &names->items[i];
    for (size_t j = 0; j < i && !name->chosen && !name->repeated; j++)
      name->repeated = sg_span_equals(name->text, names->items[j].text);
    SG_TRY(sg_tick(context, i));
  }
  return SG_OK;
}

sg_status sg_read_names(sg_header_search *search, const sg_header *header, sg_span *text) {
  sg_cells *names = &search->names;
  bool indented = sg_span_starts(*text, "  "), row_names;
  SG_TRY(sg_split_header(search, text, header->delimiter));
  if (header->merit == SG_LONE_NAME) return SG_OK;
  SG_TRY(merge_second_row(search, text, header->delimiter, header->two_rows));
  SG_TRY(has_row_names(search, *text, header->delimiter, indented, &row_names));
  if (!row_names) return SG_OK;
  SG_TRY(sg_cells_push(search->context, names, sg_span_of(""), SG_CELL_PLAIN));
  memmove(names->items + 1, names->items, (names->count - 1) * sizeof *names->items);
  names->items[0] = (sg_cell){.text = sg_span_of("")};
  return SG_OK;
}

sg_status sg_is_borne_out(sg_header_search *search, const sg_header *header, const char *end,
                          bool *out) {
  enum { ROWS = 5, MAX_BYTES = 1 << 21 };
  sg_span text = sg_at_most((sg_span){header->at, end}, MAX_BYTES);
  sg_cells *names = &search->names, *row = &search->row;
  bool closed;
  *out = false;
  SG_TRY(sg_read_names(search, header, &text));
  for (int rows = 0; !*out && rows < ROWS && text.at < text.end; rows++) {
    sg_selection selection;
    text = sg_skip_to_row(text, header->delimiter);
    SG_TRY(sg_split_row(search->context, &text, header->delimiter, row, &closed));
    SG_TRY(sg_choose_columns(search->context, &search->reading, names, row, &selection));
    size_t column = sg_first_chosen(names);
    if (column >= row->count || !sg_is_settled(selection)) continue;
    sg_span cell = row->items[column].text;
    sg_phrase phrase;
    sg_status status = sg_read_phrase(search->context, cell, true, &phrase);
    if (status != SG_OK && !sg_is_bad_record(status)) return status;
    *out = status == SG_OK && phrase.spelling.list.count > (selection.choice == SG_ONE_COLUMN);
  }
  return SG_OK;
}
