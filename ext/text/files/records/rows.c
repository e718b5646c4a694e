/* The rows of a table. The first line of a section is a row, and the section goes on while its
 * lines have numbers where the semigroup belongs.
 */
#include "text/files/records/record.h"

/* What the rows so far have in common, where generators are spread over columns. */
typedef struct {
  int64_t count;
  int64_t id; /* the first cell of the last one, or −1 */
  bool ids_count, generators_ascend;
  bool spaced;       /* an empty row stands before each */
  const char *doubt; /* of those since the last empty one */
} rows;

/* In a short row, the 4 of 3,5,4 under a1,a2,a3,genus could be the genus. */
static bool may_have_shifted(const sg_cells *names, size_t count) {
  if (!names->items[count - 1].chosen) return false;
  for (size_t i = count; i < names->count; i++)
    if (!names->items[i].chosen && sg_span_length(names->items[i].text)) return true;
  return false;
}

/* After a1,a2 a column with no name may go on with them. Before them, m may be the first generator,
 * unless they repeat its value. */
static bool may_lose_a_generator(const sg_cells *names, const sg_cells *values) {
  const sg_span *unrepeated = NULL;
  for (size_t i = 1; i < values->count; i++) {
    const sg_cell *before = &names->items[i - 1], *name = &names->items[i];
    sg_span cell = values->items[i].text;
    if (before->chosen && !name->chosen && !sg_span_length(name->text) && sg_span_length(cell) &&
        sg_is_digit(*cell.at))
      return true;
    if (!name->chosen) continue;
    if (sg_span_equals(before->text, sg_span_of("m"))) unrepeated = &values->items[i - 1].text;
    if (unrepeated && sg_span_equals(*unrepeated, cell)) unrepeated = NULL;
  }
  return unrepeated && sg_span_length(*unrepeated);
}

static bool is_total(sg_span cell) {
  return sg_is_among(sg_fold(cell).text, SG_WORDS("total", "totals", "sum", "average", "mean"));
}

static sg_status check_row(sg_cursor *cursor, bool closed) {
  const sg_cells *names = cursor->section->names, *values = &cursor->record->values;
  if (!closed) return SG_MALFORMED(cursor, "a quote in this row is not closed");
  if (cursor->record->malformed) return SG_OK;
  if (values->count > names->count)
    return SG_MALFORMED(cursor,
                        "this row has %zu cells, and the table has %zu columns; put quotes around "
                        "a cell that holds the separator",
                        values->count, names->count);
  if (cursor->section->selection.choice != SG_SPREAD_COLUMNS) return SG_OK;
  if (may_have_shifted(names, values->count))
    return SG_MALFORMED(cursor,
                        "this row has %zu cells, and the table has %zu columns; leave empty cells "
                        "for missing generators",
                        values->count, names->count);
  if (!cursor->section->nameless && may_lose_a_generator(names, values))
    return SG_MALFORMED(
        cursor, "a number beside the generators may be one of them; give its column another name");
  if (!sg_is_at_digit(values->items[0].text) && is_total(values->items[0].text))
    return SG_MALFORMED(cursor, "this is a row of totals");
  return SG_OK;
}

static bool ascends(const sg_cells *names, const sg_cells *values, bool all) {
  int64_t last = all;
  for (size_t i = 0; i < values->count && i < names->count; i++) {
    int64_t number = sg_small_number(values->items[i].text);
    if (!all && (!names->items[i].chosen || number <= 0)) continue;
    if (number <= last) return false;
    last = number;
  }
  return true;
}

/* After an empty row, numbers may be another table that has no header. They are in doubt if they
 * break the order of the rows above, or their numbering. */
static void compare_with_rows_above(sg_cursor *cursor, rows *above) {
  const sg_cells *names = cursor->section->names, *values = &cursor->record->values;
  bool after_blank = cursor->first && cursor->section->after_blank;
  bool in_order = ascends(names, values, false);
  int64_t id = names->items[0].chosen ? -1 : sg_small_number(values->items[0].text);
  bool counts = id >= 0 && (!above->count || id == above->id + 1);
  above->spaced &= after_blank;
  if (after_blank)
    above->doubt =
        above->count && !above->spaced &&
                ((above->generators_ascend && !in_order) ||
                 (above->ids_count && !counts && ascends(names, values, true)))
            ? "it follows an empty row and is unlike the rows above, so their header may not be its own"
            : NULL;
  cursor->record->doubt = above->doubt;
  if (above->doubt) return;
  above->count++;
  above->id = id;
  above->ids_count &= counts;
  above->generators_ascend &= in_order;
}

static const char *format_of(char delimiter) {
  switch (delimiter) {
  case '\t': return "TSV";
  case '|': return "Markdown";
  case '&': return "LaTeX";
  case ' ': return "columns";
  default: return "CSV";
  }
}

static sg_status next_row(sg_cursor *cursor, void *state) {
  const sg_section *section = cursor->section;
  sg_cells *values = &cursor->record->values;
  sg_span rest = cursor->text;
  bool closed;
  if (cursor->first && section->opens_table)
    *(rows *)state = (rows){.ids_count = true, .generators_ascend = true, .spaced = true};
  if (!cursor->first &&
      (sg_span_is_empty(rest) || sg_skip_to_row(rest, section->delimiter).at > rest.at))
    return SG_OK;
  SG_TRY(sg_split_row(cursor->context, &rest, section->delimiter, values, &closed));
  if (!cursor->first && (!sg_has_list_cell(section->names, values) ||
                         (values->count == 1 && sg_is_one_of(section->delimiter, "|&"))))
    return SG_OK;
  sg_cell first = values->items[0];
  size_t count = values->count;
  sg_cut(cursor, (sg_span){cursor->text.at, rest.at}, format_of(section->delimiter));
  while (count > section->names->count && sg_span_is_empty(values->items[count - 1].text)) count--;
  values->items[0] = first;
  values->count = count;
  sg_set_columns(cursor, section->names, section->selection);
  if (section->selection.choice == SG_SPREAD_COLUMNS) compare_with_rows_above(cursor, state);
  /* With no header, a first cell such as `gaps` names its row. */
  if (section->nameless && !section->names->items[0].chosen && sg_read_name(first.text).kind)
    cursor->record->selection.naming = sg_read_name(first.text);
  return check_row(cursor, closed);
}

const sg_cutter sg_rows = {"", sizeof(rows), next_row};
