/* Reads the user's kind and layout. */
#include "text/files/reading.h"
#include "text/files/syntax/fields.h"
#include "text/files/syntax/literals.h"

static sg_status read_kind(sg_context *context, sg_span word, sg_kind *out) {
  sg_folded given = sg_fold(word);
  for (*out = SG_UNSAID; *out < SG_OTHER_LIST; ++*out)
    if (!strcmp(given.text, sg_fold(sg_span_of(sg_kind_word(*out))).text) &&
        (*out || sg_span_is_empty(word)))
      return SG_OK;
  return SG_FAIL(
      context, SG_INVALID,
      "there is no kind '%s'; the kinds are generators, gaps, small_elements, apery and kunz",
      sg_text_excerpt(word.at, sg_span_length(word)).text);
}

static sg_status read_format(sg_context *context, sg_span word, sg_reading *out) {
  static const struct {
    const char *word;
    sg_stated_format format;
  } formats[] = {{"", SG_AS_FOUND},    {"lines", SG_AS_LINES}, {"table", SG_AS_TABLE},
                 {"csv", SG_AS_TABLE}, {"tsv", SG_AS_TABLE},   {"list", SG_AS_LIST},
                 {"json", SG_AS_LIST}, {"text", SG_AS_TEXT}};
  for (size_t i = 0; i < sizeof formats / sizeof *formats; i++)
    if (!strcmp(sg_fold(word).text, formats[i].word)) return out->format = formats[i].format, SG_OK;
  return SG_FAIL(context, SG_INVALID,
                 "there is no format '%s'; the formats are lines, table, list and text",
                 sg_text_excerpt(word.at, sg_span_length(word)).text);
}

static sg_status read_setting(sg_context *context, sg_span key, sg_span value, sg_reading *out) {
  if (sg_span_equals(key, sg_span_of("format"))) return read_format(context, value, out);
  if (sg_span_equals(key, sg_span_of("delimiter"))) {
    if (sg_span_is_empty(value)) return SG_OK;
    out->delimiter = *value.at;
    if (sg_span_length(value) == 1 && sg_is_one_of(*value.at, SG_DELIMITERS ":/~^!@")) return SG_OK;
    return SG_FAIL(context, SG_INVALID,
                   "the delimiter must be a tab, a space or one of ,;|&:/~^!@");
  }
  if (!sg_span_equals(key, sg_span_of("header_line")))
    return SG_FAIL(context, SG_INVALID,
                   "a layout has only a format, a delimiter and a header_line");
  out->header_line = sg_small_number(value);
  if (out->header_line >= 0 || sg_span_is_empty(value)) return SG_OK;
  return SG_FAIL(context, SG_INVALID, "the header_line must be a line's number, or 0 for none");
}

sg_status sg_read_arguments(sg_context *context, const sg_file *file, sg_reading *out) {
  sg_span layout = sg_trim(file->layout);
  sg_cells keys = {0}, values = {0};
  *out = (sg_reading){.column = sg_trim(file->column), .header_line = -1};
  SG_TRY(read_kind(context, sg_trim(file->kind), &out->kind));
  if (sg_open_object(layout)) SG_TRY(sg_split_object(context, &layout, &keys, &values));
  if (!sg_span_is_empty(layout) && !sg_span_equals(layout, sg_span_of("{}")))
    return SG_FAIL(context, SG_INVALID, "the layout must be JSON, such as {\"header_line\": 3}");
  for (size_t i = 0; i < keys.count; i++) {
    sg_buffer value = {0};
    SG_TRY(sg_buffer_reserve(context, &value, 1));
    SG_TRY(sg_cell_text(context, &values.items[i], &value));
    SG_TRY(read_setting(context, sg_bare_text(&keys.items[i]), sg_buffer_span(&value), out));
  }
  if (!out->delimiter && out->header_line <= 0) return SG_OK;
  if (out->format && out->format != SG_AS_TABLE)
    return SG_FAIL(context, SG_INVALID, "only a table has a delimiter or a header line");
  out->format = SG_AS_TABLE;
  return SG_OK;
}
