/* Papers, programs and pasted sessions. A record is a semigroup in angle brackets, a constructor
 * with literal arguments, or a list that a known command has printed. The rest is passed over.
 */
#include "text/files/records/commands.h"
#include "text/files/records/record.h"
#include "text/files/syntax/latex.h"
#include "text/files/syntax/named.h"
#include "text/files/syntax/shapes.h"

typedef struct {
  const char *line_end; /* of the line or the command at hand, once its start has been looked at */
  bool in_session;      /* whether there has been a prompt */
  bool output_due;      /* the next lists are what the last command printed */
  bool in_list;         /* of such lists */
  sg_output output;
  sg_variables variables;
} prose;

/* Commands */

/* GAP goes on with a command after `> `, which is how R starts the next one. */
static sg_status enter_command(sg_cursor *cursor, prose *state, bool is_r) {
  sg_span command = cursor->text, rest = sg_next_line(command);
  while (!is_r && sg_span_starts_any(rest, SG_WORDS("> ", "... ", "....:", "   ...:"))) {
    rest = sg_next_line(rest);
    SG_TRY(sg_tick(cursor->context, 8));
  }
  state->line_end = command.end = rest.at;
  state->in_session = true;
  SG_TRY(sg_follow_command(cursor->context, &state->variables, command, &state->output));
  state->output_due =
      state->output.kind ? state->output.kind != SG_OTHER_LIST : cursor->reading->kind;
  return SG_OK;
}

/* Outputs */

/* Moves past `o1 = `, `Out[1]:` or `Out[1]=`. */
static sg_span skip_output_label(sg_span text) {
  sg_span rest = text;
  if (!sg_span_take(&rest, "o") && !sg_span_take(&rest, "Out[")) return text;
  if (sg_span_is_empty(sg_take_digits(&rest))) return text;
  size_t length = sg_span_starts_any(rest, SG_WORDS(" =", "]:", "]="));
  return length ? sg_skip_spaces((sg_span){rest.at + length, rest.end}) : text;
}

/* Cuts the next list of the output, or leaves the list that holds them. */
static sg_status cut_output(sg_cursor *cursor, prose *state) {
  sg_span text = cursor->text;
  bool compound;
  do SG_TRY(sg_skip_blank(cursor->context, &text));
  while (state->in_list && sg_span_take(&text, ","));
  cursor->text = text;
  state->line_end = text.at;
  if (sg_span_is_empty(text) || !sg_is_one_of(*text.at, "[{("))
    return state->in_list = false, SG_OK;
  sg_span rest = text;
  SG_TRY(sg_skip_item(cursor->context, &rest, &compound));
  if (sg_span_is_empty(rest) && !sg_skip_group(text)) rest.at = sg_first_line(text).end;
  sg_span list = {text.at, rest.at};
  int64_t size = 1;
  cursor->text.at = state->line_end = list.end;
  for (const char *at = list.at; at < list.end; at++) {
    if (sg_is_letter(*at)) return SG_OK;
    size += *at == ',';
  }
  if (state->output.size && size != state->output.size) return SG_OK;
  sg_cut(cursor, list, "transcript");
  cursor->record->selection.naming = (sg_naming){state->output.kind, false, list};
  return SG_OK;
}

/* An output is lists, one after another, until a line that is none. GAP prints a semigroup that was
 * made on the way as <Numerical semigroup>. */
static sg_status enter_output(sg_cursor *cursor, prose *state, sg_span text) {
  text = skip_output_label(text);
  sg_shape shape;
  SG_TRY(sg_find_shape(cursor->context, text, &shape));
  if (sg_span_is_empty(text) || !sg_is_one_of(*text.at, "[{(")) {
    state->output_due = sg_is_at(text, '\n') || sg_is_at(text, '<');
    return SG_OK;
  }
  if (state->output.kind && state->output.many != (shape != SG_SHAPE_NONE))
    return state->output_due = false, SG_OK;
  state->in_list = shape != SG_SHAPE_NONE;
  cursor->text.at = text.at + state->in_list;
  return cut_output(cursor, state);
}

/* Lines */

static sg_status enter_line(sg_cursor *cursor, prose *state) {
  sg_span text = cursor->text;
  while (sg_span_take(&text, " ") || sg_span_take(&text, "\t")) continue;
  size_t prompt = sg_prompt_length(sg_first_line(text));
  state->line_end = sg_next_line(text).at;
  if (prompt) {
    cursor->text.at = text.at + prompt;
    return enter_command(cursor, state, prompt == 2);
  }
  if (sg_is_comment(text) || sg_span_starts(text, "-- "))
    return cursor->text.at = state->line_end, SG_OK;
  return state->output_due ? enter_output(cursor, state, text) : SG_OK;
}

static sg_status cut_named(sg_cursor *cursor, prose *state) {
  sg_named named;
  SG_TRY(sg_find_named(cursor->context, cursor->text, state->line_end, &named));
  if (!named.text.at) return cursor->text.at = state->line_end, SG_OK;
  sg_cut(cursor, named.text, state->in_session ? "transcript" : "text");
  if (!named.is_operand || named.is_constructor) return SG_OK;
  cursor->record->malformed = sg_refuse_operand(cursor->context, named.text) != SG_OK;
  return SG_OK;
}

/* The section ends where a table may start. */
static sg_status next_record(sg_cursor *cursor, void *data) {
  prose *state = data;
  const char *start = cursor->section->text.at;
  if (cursor->first) state->line_end = start, state->in_list = false;
  while (!cursor->record->text.at && !sg_span_is_empty(cursor->text)) {
    SG_TRY(sg_tick(cursor->context, 16));
    if (state->in_list) {
      SG_TRY(cut_output(cursor, state));
    } else if (cursor->text.at < state->line_end) {
      SG_TRY(cut_named(cursor, state));
    } else if (cursor->text.at > start && cursor->text.at[-1] != '\n') {
      state->line_end = sg_next_line(cursor->text).at;
    } else if (cursor->text.at > start && sg_starts_marked_table(cursor->text)) {
      break;
    } else {
      SG_TRY(enter_line(cursor, state));
    }
  }
  return SG_OK;
}

const sg_cutter sg_prose = {"text that names no semigroup", sizeof(prose), next_record};
