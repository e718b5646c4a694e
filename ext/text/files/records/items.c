/* The items of a list, and the members of an object. An item is a spelling, a string, an object, a
 * tuple such as ([3, 5], 7), or a numericalsgps entry [ minimal generators, small elements ].
 */
#include "text/files/records/record.h"
#include "text/files/syntax/json.h"
#include "text/files/syntax/literals.h"
#include "text/files/syntax/shapes.h"
#include "text/plain.h"

enum { REMEMBERED_KEYS = 32 };

typedef struct {
  char closer;   /* of the list at hand, or 0 */
  size_t indent; /* the bytes before its first item on that item's line */
  bool ended;    /* the section has no more */
  sg_naming naming;
  sg_cell key; /* of the member at hand; `at` is NULL if there is none */
  /* The keys of the last object, and the choice among them. */
  size_t key_count;
  sg_cell keys[REMEMBERED_KEYS];
  sg_selection selection;
} items;

/* Damage */

/* Where the next record starts, after the damaged one that the text starts with. In a list, its
 * line starts with the same bracket and is indented no further. Outside, it is anything but the
 * inside or the end of an object. */
static sg_status find_next_item(sg_context *context, const items *state, sg_span text,
                                const char **out) {
  char opener = *text.at;
  for (text = sg_next_line(text); text.at < text.end; text = sg_next_line(text)) {
    sg_span line = sg_first_line(text), rest = sg_skip_spaces(line);
    SG_TRY(sg_tick(context, 8 + sg_span_length(line) / 8));
    if (rest.at < rest.end &&
        (state->closer ? *rest.at == opener && (size_t)(rest.at - line.at) <= state->indent
                       : *rest.at == opener || !sg_is_one_of(*line.at, " \t\"]}")))
      break;
  }
  *out = text.at;
  return SG_OK;
}

/* One item */

/* Objects most often have the keys of the one before, whose generators are then found at once. */
static sg_status choose_members(sg_cursor *cursor, items *state) {
  sg_cells *names = &cursor->record->own_names;
  bool same = names->count == state->key_count && state->selection.naming.kind == SG_GENERATORS;
  for (size_t i = 0; same && i < names->count; i++) {
    same = sg_span_equals(names->items[i].text, state->keys[i].text);
    names->items[i].chosen = state->keys[i].chosen;
  }
  if (same) return SG_OK;
  sg_reading reading = *cursor->reading;
  if (cursor->section->has_column) reading.column = sg_span_of("");
  SG_TRY(sg_choose_columns(cursor->context, &reading, names, &cursor->record->values,
                           &state->selection));
  state->key_count = names->count <= REMEMBERED_KEYS ? names->count : 0;
  memcpy(state->keys, names->items, state->key_count * sizeof *state->keys);
  return SG_OK;
}

static sg_status cut_object(sg_cursor *cursor, items *state) {
  sg_raw_record *record = cursor->record;
  sg_span text = cursor->text, rest = text;
  sg_cut(cursor, (sg_span){text.at, text.at},
         sg_is_at(sg_skip_spaces((sg_span){text.at + 1, text.end}), '"') ? "JSON" : "records");
  sg_status status = sg_split_object(cursor->context, &rest, &record->own_names, &record->values);
  if (status == SG_INVALID) {
    bool compound;
    if (state->closer) SG_TRY(sg_skip_item(cursor->context, &rest, &compound));
    SG_TRY(find_next_item(cursor->context, state,
                          state->closer ? (sg_span){text.at, rest.at} : text, &text.end));
    sg_cut(cursor, text, "JSON");
    return record->malformed = true, SG_OK;
  }
  SG_TRY(status);
  record->text.end = cursor->text.at = rest.at;
  SG_TRY(choose_members(cursor, state));
  sg_set_columns(cursor, &record->own_names, state->selection);
  bool labelled = state->key.text.at && sg_small_number(sg_bare_text(&state->key)) < 0;
  return labelled ? sg_add_field(cursor->context, record, "index", state->key) : SG_OK;
}

/* The record at hand is a row under the section's names, or has one list among other things. */
static sg_status split_tuple(sg_cursor *cursor, sg_naming naming) {
  const sg_section *section = cursor->section;
  sg_raw_record *record = cursor->record;
  sg_cells *values = &record->values;
  sg_status status = sg_split_tuple(cursor->context, record->text, values);
  if (status == SG_INVALID) return values->count = 0, record->malformed = true, SG_OK;
  SG_TRY(status);
  if (section->names) {
    sg_set_columns(cursor, section->names, section->selection);
    if (values->count == section->names->count) return SG_OK;
    return SG_MALFORMED(cursor, "this row has %zu cells, and the table has %zu columns",
                        values->count, section->names->count);
  }
  sg_selection selection;
  SG_TRY(
      sg_choose_nameless(cursor->context, cursor->reading, &record->own_names, values, &selection));
  selection.naming = sg_read_name(values->count ? sg_bare_text(&values->items[0]) : sg_span_of(""));
  if (!selection.naming.kind) selection.naming = naming;
  if (sg_is_settled(selection) || !sg_span_is_empty(cursor->reading->column))
    return sg_set_columns(cursor, &record->own_names, selection), SG_OK;
  values->count = 0;
  return SG_MALFORMED(cursor, "cannot read several lists as one semigroup; give the number of the "
                              "right one as the column argument");
}

static sg_status cut_list(sg_cursor *cursor, items *state) {
  sg_raw_record *record = cursor->record;
  sg_span text = cursor->text, rest = text, generators, elements;
  if (!cursor->section->names && sg_take_entry(&rest, &generators, &elements)) {
    sg_cut(cursor, (sg_span){text.at, rest.at}, "numericalsgps catalog");
    record->values.items[0].text = generators;
    record->selection.naming = (sg_naming){SG_GENERATORS, false, generators};
    return sg_add_field(cursor->context, record, "small_elements",
                        (sg_cell){.text = elements, .kind = SG_CELL_LIST});
  }
  bool compound;
  SG_TRY(sg_skip_item(cursor->context, &rest, &compound));
  /* An item that lacks a closing bracket takes the list's own, and all that stands before it. */
  sg_span after = sg_skip_spaces(rest), item = {text.at, rest.at};
  if (state->closer && (sg_span_is_empty(after) || (*after.at == ';' && state->closer == ']'))) {
    SG_TRY(find_next_item(cursor->context, state, item, &item.end));
    state->ended = item.end == rest.at && !sg_ends_with_any(sg_trim(item), SG_WORDS("]"));
    compound &= item.end == rest.at;
  }
  sg_cut(cursor, item, cursor->section->after ? "JSON" : "list");
  record->selection.naming = state->naming;
  record->selection.vouched &= !compound;
  if (sg_json_is_string(record->text)) record->values.items[0].kind = SG_CELL_JSON;
  /* ["7", "24"] and [np.int64(7), np.int64(24)] are no tuples. */
  size_t count = 0;
  if (!sg_is_one_of(*item.at, "[({") || !(compound || cursor->section->names)) return SG_OK;
  if (!cursor->section->names) SG_TRY(sg_count_items(cursor->context, record->text, &count));
  return count ? SG_OK : split_tuple(cursor, state->naming);
}

static sg_status cut_item(sg_cursor *cursor, items *state) {
  sg_raw_record *record = cursor->record;
  if (sg_open_object(cursor->text)) return cut_object(cursor, state);
  SG_TRY(cut_list(cursor, state));
  bool named = state->key.text.at && record->names == &record->own_names &&
               record->own_names.count == record->values.count;
  return named ? sg_add_field(cursor->context, record, "name", state->key) : SG_OK;
}

/* Lists */

static sg_status enter_list(sg_cursor *cursor, items *state, char closer) {
  const char *start = cursor->text.at, *line;
  SG_TRY(sg_skip_blank(cursor->context, &cursor->text));
  for (line = cursor->text.at; line > start && line[-1] != '\n';) line--;
  state->closer = closer;
  state->indent = (size_t)(cursor->text.at - line) + (line == start ? 16 : 0);
  return SG_OK;
}

/* Cuts nothing at the end of the list, and moves past its bracket. */
static sg_status next_in_list(sg_cursor *cursor, items *state) {
  sg_span *text = &cursor->text;
  do {
    SG_TRY(sg_tick(cursor->context, 4));
    SG_TRY(sg_skip_blank(cursor->context, text));
  } while (sg_span_take(text, ",") || sg_span_take(text, ";"));
  if (sg_is_at(*text, state->closer)) return text->at++, state->closer = '\0', SG_OK;
  if (!sg_span_is_empty(*text)) return cut_item(cursor, state);
  const char *last = text->end - (text->end[-1] == '\n');
  sg_cut(cursor, (sg_span){last, last}, "list");
  state->ended = true;
  return SG_MALFORMED(cursor, "the list is not closed; the file may be cut off");
}

/* Outside a list, a section is one tuple, or objects one after another. */
static sg_status next_item(sg_cursor *cursor, void *data) {
  items *state = data;
  char closer = cursor->section->closer;
  if (cursor->first) {
    *state = (items){.naming = cursor->section->selection.naming};
    if (closer) SG_TRY(enter_list(cursor, state, closer));
  }
  if (state->ended) return SG_OK;
  if (closer) return next_in_list(cursor, state);
  sg_span rest = cursor->text;
  if (!cursor->first) {
    sg_span_take(&rest, ",");
    rest = sg_skip_spaces(rest);
    if (!sg_is_at(rest, '{') || !sg_open_object(rest) || !state->key_count) return SG_OK;
  }
  cursor->text = rest;
  return cut_item(cursor, state);
}

static sg_status next_member(sg_cursor *cursor, void *data) {
  items *state = data;
  if (cursor->first) *state = (items){0};
  while (!state->ended) {
    if (state->closer) SG_TRY(next_in_list(cursor, state));
    if (cursor->record->text.at) break;
    sg_span rest = cursor->text, value;
    sg_take(&rest, ',');
    sg_status status = sg_take_member(cursor->context, &rest, &state->key, &value);
    if (status == SG_INVALID) {
      sg_cut(cursor, cursor->text, "JSON");
      return cursor->record->malformed = state->ended = true, SG_OK;
    }
    SG_TRY(status);
    if (sg_span_is_empty(value)) break;
    state->naming = sg_read_label(sg_bare_text(&state->key));
    if (!state->naming.kind) state->naming = cursor->section->selection.naming;
    sg_shape shape;
    SG_TRY(sg_find_shape(cursor->context, value, &shape));
    cursor->text.at = value.at + (shape == SG_SHAPE_LIST);
    if (shape != SG_SHAPE_LIST) return cut_item(cursor, state);
    SG_TRY(enter_list(cursor, state, sg_closer_of(*value.at)));
  }
  return SG_OK;
}

static const char AROUND[] = "brackets or comments around the records";
const sg_cutter sg_items = {AROUND, sizeof(items), next_item};
const sg_cutter sg_members = {AROUND, sizeof(items), next_member};
