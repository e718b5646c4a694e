/* Most objects are one record. The outermost may instead hold the records, in one of these ways:
 *
 *   a wrapper   {"version": 1, "data": [{"gens": [3, 5]}, …]}
 *   members     {"A": [3, 5], "B": {"gens": [4, 7]}, "C": [[2, 3], [2, 5]]}
 *   a frame     {"gens": [[3, 5], [4, 7]], "genus": [4, 9]}, or with {"0": …, "1": …} for each list
 *   rows        {"columns": ["gens", "genus"], "data": [[[3, 5], 4], …]}
 */
#include "text/files/layout/structures.h"
#include "text/files/syntax/literals.h"
#include "text/files/syntax/phrase.h"
#include "text/files/syntax/shapes.h"
#include "text/plain.h"

typedef struct {
  sg_context *context;
  const sg_reading *reading;
  sg_structure_cells *cells;
  sg_section *section;
} finder;

static void adopt(sg_section *section, sg_naming naming) {
  if (naming.kind) section->selection.naming = naming;
}

/* Lists */

/* The items are rows under these names. */
static sg_status name_columns(const finder *job, sg_span list) {
  sg_cells *names = job->section->names = &job->cells->names;
  SG_TRY(sg_split_tuple(job->context, list, names));
  for (size_t i = 0; i < names->count; i++) /* a name may be a number */
    if (names->items[i].kind == SG_CELL_JSON && *names->items[i].text.at != '"')
      names->items[i].kind = SG_CELL_PLAIN;
  return sg_choose_columns(job->context, job->reading, names, NULL, &job->section->selection);
}

/* A first item such as ["id", "a1", "a2"] is a header. */
static sg_status enter_list(const finder *job, sg_span list, sg_format format) {
  sg_section *section = job->section;
  sg_span rest = {list.at + 1, list.end}, row;
  section->format = format;
  section->closer = sg_closer_of(*list.at);
  section->text = rest;
  if (section->names || !sg_take_flat_list(&rest, &row)) return SG_OK;
  sg_span first = sg_skip_spaces((sg_span){row.at + 1, row.end});
  if (!sg_is_one_of(*first.at, "\"'") || !sg_is_letter(first.at[1]) || sg_has_run(row))
    return SG_OK;
  sg_status status = name_columns(job, row);
  if (status == SG_INVALID) return section->names = NULL, SG_OK;
  section->text = rest;
  return status;
}

/* Objects */

/* The inside of a list or an object. Its `at` is NULL if the value is neither. */
static sg_span inside_of(sg_span value) {
  const char *at = sg_open_object(value);
  if (!at && sg_is_one_of(*value.at, "[(")) at = value.at + 1;
  return (sg_span){at, value.end};
}

/* The first member of a list or an object, and how many it has. */
static sg_status count_members(sg_context *context, sg_span value, sg_span *first, size_t *out) {
  sg_span inside = inside_of(value), member;
  bool keyed = sg_open_object(value);
  sg_cell key;
  *first = sg_span_of("");
  for (*out = 0; inside.at; ++*out) {
    sg_status status = sg_take_member(context, &inside, keyed ? &key : NULL, &member);
    if (status == SG_INVALID) return *out = 0, SG_OK;
    SG_TRY(status);
    if (sg_span_is_empty(member)) break;
    if (!*out) *first = member;
  }
  return SG_OK;
}

/* Collects the members that are shaped like the chosen one. There are none if one that is chosen
 * is shaped otherwise, or the records are objects. */
static sg_status find_frame(const finder *job, sg_span chosen) {
  sg_structure_cells *cells = job->cells;
  sg_span first;
  size_t rows, count;
  cells->names.count = cells->columns.count = 0;
  if (cells->values.count < 2) return SG_OK;
  SG_TRY(count_members(job->context, chosen, &first, &rows));
  if (!rows || sg_open_object(first)) return SG_OK;
  for (size_t i = 0; i < cells->values.count; i++) {
    const sg_cell *name = &cells->keys.items[i];
    sg_span value = cells->values.items[i].text;
    SG_TRY(count_members(job->context, value, &first, &count));
    if (count != rows || !sg_open_object(chosen) != !sg_open_object(value)) {
      if (name->chosen) return cells->columns.count = 0, SG_OK;
      continue;
    }
    SG_TRY(sg_cells_push(job->context, &cells->names, name->text, name->kind));
    cells->names.items[cells->names.count - 1].chosen = name->chosen;
    SG_TRY(sg_cells_push(job->context, &cells->columns, inside_of(value), SG_CELL_PLAIN));
  }
  return SG_OK;
}

static sg_status enter_value(const finder *job, sg_span value) {
  const char *inside = sg_open_object(value);
  if (!inside) return enter_list(job, value, SG_ITEMS);
  job->section->format = SG_MEMBERS;
  job->section->text = (sg_span){inside, value.end};
  return SG_OK;
}

static sg_status enter_chosen(const finder *job, sg_selection selection) {
  sg_structure_cells *cells = job->cells;
  sg_section *section = job->section;
  sg_span chosen = cells->values.items[sg_first_chosen(&cells->keys)].text;
  bool spread = selection.choice == SG_SPREAD_COLUMNS;
  sg_shape shape;
  SG_TRY(sg_find_shape(job->context, chosen, &shape));
  if (spread ? !inside_of(chosen).at : shape != SG_SHAPE_LIST && shape != SG_SHAPE_OBJECT)
    return SG_OK;
  SG_TRY(find_frame(job, chosen));
  if (spread && cells->columns.count < 2) return SG_OK;
  section->selection = selection;
  section->has_column = true;
  if (cells->columns.count < 2) return enter_value(job, chosen);
  section->format = SG_FRAME;
  section->names = &cells->names;
  section->columns = &cells->columns;
  section->keyed = shape == SG_SHAPE_OBJECT;
  return SG_OK;
}

static sg_span value_of(const sg_structure_cells *cells, const char *key) {
  for (size_t i = 0; i < cells->values.count; i++)
    if (sg_span_equals(sg_bare_text(&cells->keys.items[i]), sg_span_of(key)))
      return cells->values.items[i].text;
  return sg_span_of("");
}

/* A single capital is the name of a semigroup, where x and y may name columns. */
static sg_status enter_unchosen(const finder *job, sg_span object) {
  const sg_structure_cells *cells = job->cells;
  adopt(job->section, sg_stated_kind(&cells->keys, &cells->values));
  sg_span columns = value_of(cells, "columns"), data = value_of(cells, "data");
  if (sg_is_at(columns, '[') && sg_is_at(data, '[')) {
    SG_TRY(name_columns(job, columns));
    return enter_value(job, data);
  }
  size_t lists = 0, of_objects = 0, wrapped = 0, letters = 0, named = 0;
  for (size_t i = 0; i < cells->values.count; i++) {
    sg_span key = sg_bare_text(&cells->keys.items[i]), value = cells->values.items[i].text;
    sg_spelled spelled = SG_SPELLS_LIST;
    sg_shape shape;
    SG_TRY(sg_find_shape(job->context, value, &shape));
    if (!inside_of(value).at && !sg_is_at(value, '{'))
      SG_TRY(sg_spells(job->context, value, &spelled));
    named += spelled && !sg_is_at_digit(value) &&
             (!sg_is_familiar_name(key) || (sg_span_length(key) == 1 && *key.at < 'a'));
    letters += sg_span_length(key) == 1 && *key.at >= 'a';
    SG_TRY(sg_tick(job->context, 64));
    if (shape != SG_SHAPE_LIST || !sg_has_digit(value)) continue;
    bool objects = sg_open_object(sg_skip_spaces((sg_span){value.at + 1, value.end}));
    if (objects || !of_objects) wrapped = i;
    lists++, of_objects += objects;
  }
  if (of_objects != 1 && named == cells->values.count) {
    if (letters == named && letters > 1)
      job->section->doubt =
          "the keys may name columns, which can be given as in 'x,y' as the column argument";
    return enter_value(job, object);
  }
  if (of_objects != 1 && (lists != 1 || !sg_span_is_empty(job->reading->column))) return SG_OK;
  adopt(job->section, sg_read_name(sg_bare_text(&cells->keys.items[wrapped])));
  return enter_value(job, cells->values.items[wrapped].text);
}

static sg_status enter_object(const finder *job) {
  sg_structure_cells *cells = job->cells;
  sg_section *section = job->section;
  sg_span start = section->text, rest = start;
  sg_selection selection;
  sg_status status = sg_split_object(job->context, &rest, &cells->keys, &cells->values);
  if (status != SG_OK) return status == SG_INVALID ? SG_OK : status;
  SG_TRY(sg_choose_columns(job->context, job->reading, &cells->keys, &cells->values, &selection));
  if (sg_is_settled(selection)) SG_TRY(enter_chosen(job, selection));
  if (selection.choice == SG_NO_COLUMN) SG_TRY(enter_unchosen(job, (sg_span){start.at, rest.at}));
  if (section->format != SG_ITEMS || section->closer) section->after = rest.at;
  return SG_OK;
}

sg_status sg_enter_structure(sg_context *context, const sg_reading *reading,
                             sg_structure_cells *cells, sg_section *section, bool *found) {
  finder job = {context, reading, cells, section};
  sg_span name, text = sg_skip_lead(sg_skip_spaces(section->text), &name);
  sg_shape shape;
  SG_TRY(sg_find_shape(context, text, &shape));
  *found = shape != SG_SHAPE_NONE;
  if (!*found) return SG_OK;
  adopt(section, sg_read_label(name));
  section->format = SG_ITEMS;
  section->text = text;
  if (shape == SG_SHAPE_OBJECT) return enter_object(&job);
  if (shape == SG_SHAPE_TUPLE) return SG_OK;
  return enter_list(&job, text, shape == SG_SHAPE_LIST ? SG_ITEMS : SG_MATRIX);
}
