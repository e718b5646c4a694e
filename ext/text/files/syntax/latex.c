/* Rows and cells of tabular, array and longtable, and the text in them. */
#include "text/files/syntax/latex.h"

/* Moves past a command's arguments, optional ones too, as in \cmidrule(lr){2-3}. */
static void skip_arguments(sg_span *text) {
  enum { MAX_BYTES = 1 << 12 };
  for (const char *after; (after = sg_skip_group(sg_at_most(*text, MAX_BYTES)));) text->at = after;
}

static bool take_command(sg_span *text, const char *const *commands) {
  for (; *commands; commands++) {
    sg_span rest = *text;
    if (!sg_span_take(&rest, *commands) || (rest.at < rest.end && sg_is_letter(*rest.at))) continue;
    *text = rest;
    return true;
  }
  return false;
}

sg_span sg_skip_latex_frames(sg_span text) {
  static const char *const rules[] = {"\\hline",     "\\toprule",      "\\midrule", "\\bottomrule",
                                      "\\endhead",   "\\endfirsthead", "\\endfoot", "\\endlastfoot",
                                      "\\centering", "\\\\",           NULL};
  static const char *const frames[] = {
      "\\begin",        "\\end",     "\\caption",  "\\label",  "\\cline", "\\cmidrule",
      "\\addlinespace", "\\noalign", "\\rowcolor", "\\hhline", NULL};
  for (;;) {
    while (sg_span_take(&text, " ") || sg_span_take(&text, "\t")) continue;
    if (!sg_is_at(text, '\\') || sg_span_starts(text, "\\langle")) return text;
    if (take_command(&text, frames)) {
      sg_span_take(&text, "*");
      skip_arguments(&text);
    } else if (!take_command(&text, rules)) {
      return text;
    }
  }
}

char sg_starts_marked_table(sg_span text) {
  sg_span line = sg_first_line(text), frames = {text.at, sg_skip_latex_frames(text).at};
  for (const char *const *name = SG_WORDS("\\begin{tabular", "\\begin{array", "\\begin{longtable");
       *name; name++)
    if (sg_contains_text(frames, *name)) return '&';
  if (sg_span_find(line, '|') == line.end) return '\0';
  sg_span rule = sg_first_line(sg_after_line(text, line.end));
  return sg_is_empty_row(rule) && sg_contains_text(rule, "--") ? '|' : '\0';
}

/* The first such byte that is not escaped, in braces or in an inner table. A backslash stands for
 * the \\ that ends a row. */
static const char *find_unescaped(sg_span text, char byte) {
  for (int depth = 0; text.at < text.end; text.at++) {
    bool escapes = *text.at == '\\' && sg_span_length(text) > 1;
    if (depth <= 0 && (byte == '\\' ? escapes && text.at[1] == '\\' : *text.at == byte)) break;
    depth += escapes ? sg_span_starts(text, "\\begin{") - sg_span_starts(text, "\\end{")
                     : (*text.at == '{') - (*text.at == '}');
    text.at += escapes;
  }
  return text.at;
}

/* A row goes on to its \\. If a rule or a blank line comes first, it has none, and ends with its
 * line, unless an & stands at either side of the line break. */
static const char *find_row_end(sg_span text) {
  enum { MAX_LINES = 32 };
  sg_span lines = sg_first_line(text);
  const char *end = lines.end, *mark = find_unescaped(lines, '\\');
  bool joined = true;
  for (int count = 1; count < MAX_LINES && mark == lines.end; count++) {
    sg_span next = sg_trim(sg_first_line(sg_after_line(text, lines.end)));
    if (sg_span_is_empty(next) || sg_is_comment(next) ||
        (sg_skip_latex_frames(next).at > next.at && !sg_span_starts(next, "\\\\")))
      break;
    joined &= *next.at == '&' || sg_ends_with_any(sg_trim(lines), SG_WORDS("&"));
    lines.end = sg_first_line((sg_span){next.at, text.end}).end;
    if (joined) end = lines.end;
    mark = find_unescaped(lines, '\\');
  }
  return mark < lines.end ? mark : end;
}

sg_span sg_take_latex_row(sg_span *text) {
  sg_span rest = sg_skip_latex_frames(*text), row = {rest.at, find_row_end(rest)};
  rest.at = row.end;
  if (sg_span_take(&rest, "\\\\"))
    sg_span_take(&rest, "*");
  else
    row.end = sg_span_search(row, "\\hline");
  const char *spacing =
      sg_is_at(rest, '[') ? sg_skip_group(sg_at_most(rest, 32)) : NULL; /* \\[2pt] */
  rest = sg_skip_latex_frames((sg_span){spacing ? spacing : rest.at, rest.end});
  *text = sg_is_at(rest, '\n') || sg_is_comment(rest) ? sg_next_line(rest) : rest;
  return sg_trim(row);
}

/* Takes the first group in braces off the text, and gives its inside. */
static bool take_braces(sg_span *text, sg_span *inside) {
  *text = sg_skip_spaces(*text);
  const char *after = sg_is_at(*text, '{') ? sg_skip_group(*text) : NULL;
  if (!after) return false;
  *inside = sg_trim((sg_span){text->at + 1, after - 1});
  text->at = after;
  return true;
}

/* Opens \multicolumn{count}{layout}{text}, or \multirow, which has as many arguments. */
static bool unwrap(sg_span *cell, const char *command, sg_span *count) {
  sg_span rest = *cell, inside;
  if (!sg_span_take(&rest, command) || !take_braces(&rest, count)) return false;
  if (!sg_take(&rest, '*') && !take_braces(&rest, &inside)) return false;
  if (!take_braces(&rest, &inside) || rest.at < rest.end) return false;
  *cell = inside;
  return true;
}

sg_span sg_take_latex_cell(sg_span *row, size_t *width, bool *more) {
  const char *end = find_unescaped(*row, '&');
  sg_span cell = sg_trim((sg_span){row->at, end}), count;
  *more = end < row->end;
  row->at = end + *more;
  *width = 1;
  if (unwrap(&cell, "\\multicolumn", &count) && sg_span_length(count) <= 2) {
    size_t columns = 0;
    while (sg_is_at_digit(count)) columns = columns * 10 + (size_t)(*count.at++ - '0');
    if (columns) *width = columns;
  }
  unwrap(&cell, "\\multirow", &count);
  /* These break the lines of one cell. */
  sg_span rest = cell, inside;
  if (take_command(&rest, SG_WORDS("\\makecell", "\\shortstack"))) {
    if (sg_is_at(rest, '[')) rest = sg_after_line(rest, sg_span_find(rest, ']'));
    if (take_braces(&rest, &inside) && sg_span_is_empty(rest)) return inside;
  }
  if (sg_span_starts(cell, "\\begin{tabular}") &&
      sg_ends_with_any(cell, SG_WORDS("\\end{tabular}")))
    return sg_trim(sg_skip_latex_frames((sg_span){cell.at, cell.end - strlen("\\end{tabular}")}));
  return cell;
}

sg_status sg_latex_text(sg_context *context, sg_span cell, sg_buffer *out) {
  static const char *const escapes[][2] = {{"\\&", "&"},
                                           {"\\%", "%"},
                                           {"\\_", "_"},
                                           {"\\#", "#"},
                                           {"\\$", "$"},
                                           {"\\{", "{"},
                                           {"\\}", "}"},
                                           {"\\textbackslash{}", "\\"},
                                           {"\\textasciitilde{}", "~"},
                                           {"\\textasciicircum{}", "^"},
                                           {"\\textless{}", "<"},
                                           {"\\textgreater{}", ">"},
                                           {"\\textbar{}", "|"},
                                           {"\\texttt{\\char34}", "\""},
                                           {"{}", ""}};
  enum { ESCAPES = sizeof escapes / sizeof *escapes };
  while (cell.at < cell.end) {
    sg_span piece = {cell.at, cell.at};
    while (piece.end < cell.end && !sg_is_one_of(*piece.end, "\\{$")) piece.end++;
    size_t i = piece.end > piece.at ? ESCAPES : 0;
    while (i < ESCAPES && !sg_span_take(&cell, escapes[i][0])) i++;
    if (i < ESCAPES) {
      piece = sg_span_of(escapes[i][1]);
    } else if (piece.end > piece.at) {
      cell.at = piece.end;
    } else { /* a formula, or another command with its empty argument */
      if (*cell.at++ == '$') cell.at = find_unescaped(cell, '$'), sg_span_take(&cell, "$");
      if (*piece.at == '\\') sg_take_identifier(&cell), sg_span_take(&cell, "{}");
      piece.end = cell.at;
    }
    SG_TRY(sg_buffer_append(context, out, piece.at, sg_span_length(piece)));
    SG_TRY(sg_tick(context, 8 + sg_span_length(piece)));
  }
  return SG_OK;
}
