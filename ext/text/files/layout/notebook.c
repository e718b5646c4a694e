/* A cell of code becomes one command after a prompt, and lines of the JSON become comments. */
#include "text/files/layout/notebook.h"
#include "text/files/account.h"
#include "text/files/syntax/json.h"
#include "text/files/syntax/literals.h"

typedef struct {
  sg_context *context;
  sg_line_counter read;
  int64_t line; /* the one that is written next */
  sg_buffer session, scratch;
} unfolding;

static sg_status find_member(sg_context *context, sg_span object, const char *key, sg_span *out) {
  sg_cells names = {0}, values = {0};
  *out = (sg_span){object.at, object.at};
  if (sg_is_at(object, '{')) SG_TRY(sg_json_split_object(context, &object, &names, &values));
  for (size_t i = 0; i < names.count; i++)
    if (sg_span_equals(sg_bare_text(&names.items[i]), sg_span_of(key))) *out = values.items[i].text;
  sg_free(context, names.items);
  sg_free(context, values.items);
  return SG_OK;
}

/* The items of a list. Anything else is its own one item, as a notebook's text may be. */
static sg_status split_items(sg_context *context, sg_span value, sg_cells *out) {
  *out = (sg_cells){0};
  if (sg_is_at(value, '[')) return sg_split_tuple(context, value, out);
  return sg_span_is_empty(value) ? SG_OK : sg_cells_push(context, out, value, SG_CELL_JSON);
}

static sg_status pad_to(unfolding *job, const char *place) {
  SG_TRY(sg_count_lines(job->context, &job->read, place));
  for (; job->line < job->read.line; job->line++)
    SG_TRY(sg_buffer_append(job->context, &job->session, "#\n", 2));
  return SG_OK;
}

static sg_status write_text(unfolding *job, sg_span value, bool is_source, bool is_code) {
  sg_cells parts;
  SG_TRY(split_items(job->context, value, &parts));
  if (is_source && parts.count) SG_TRY(pad_to(job, parts.items[0].text.at));
  job->scratch.length = 0;
  for (size_t i = 0; i < parts.count; i++)
    if (sg_json_is_string(parts.items[i].text))
      SG_TRY(sg_json_text(job->context, parts.items[i].text, &job->scratch));
  sg_free(job->context, parts.items);
  const char *prompt = is_code ? "gap> " : "";
  for (sg_span rest = sg_buffer_span(&job->scratch); rest.at < rest.end;
       rest = sg_next_line(rest)) {
    SG_TRY(sg_buffer_print(job->context, &job->session, "%s%.*s\n", prompt,
                           (int)sg_span_length(sg_first_line(rest)), rest.at));
    prompt = is_code ? "> " : "";
    job->line++;
  }
  return SG_OK;
}

static sg_status write_cell(unfolding *job, sg_span cell) {
  sg_context *context = job->context;
  sg_span type, value;
  sg_cells outputs;
  SG_TRY(find_member(context, cell, "cell_type", &type));
  SG_TRY(find_member(context, cell, "source", &value));
  SG_TRY(write_text(job, value, true, sg_span_equals(type, sg_span_of("\"code\""))));
  SG_TRY(find_member(context, cell, "outputs", &value));
  SG_TRY(split_items(context, value, &outputs));
  for (size_t i = 0; i < outputs.count; i++) {
    SG_TRY(find_member(context, outputs.items[i].text, "data", &value));
    SG_TRY(sg_span_is_empty(value) ? find_member(context, outputs.items[i].text, "text", &value)
                                   : find_member(context, value, "text/plain", &value));
    SG_TRY(write_text(job, value, false, false));
  }
  sg_free(context, outputs.items);
  /* A command with nothing in it ends the outputs. */
  job->line++;
  return sg_buffer_print(context, &job->session, "gap>\n");
}

sg_status sg_unfold_notebook(sg_context *context, sg_span *text, bool *found) {
  sg_span object = sg_skip_spaces(*text), list;
  *found = sg_is_at(object, '{') && sg_contains_text(sg_at_most(object, 1 << 12), "\"cells\"") &&
           sg_contains_text(object, "\"cell_type\"");
  if (!*found) return SG_OK;
  unfolding job = {context, {text->at, 1}, 1, {0}, {0}};
  sg_cells cells;
  SG_TRY(sg_buffer_reserve(context, &job.session, 1));
  SG_TRY(sg_buffer_reserve(context, &job.scratch, 1));
  SG_TRY(find_member(context, object, "cells", &list));
  SG_TRY(split_items(context, list, &cells));
  for (size_t i = 0; i < cells.count; i++) SG_TRY(write_cell(&job, cells.items[i].text));
  SG_TRY(pad_to(&job, text->end));
  *text = sg_buffer_span(&job.session);
  return SG_OK;
}
