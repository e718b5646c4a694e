/* Words are skipped only where a damaged record is unlikely to look like them. */
#include "text/files/layout/headings.h"

/* Whether the words name several invariants and make no sentence, as in `n  Frobenius number  g`.
 */
static bool names_columns(sg_span line) {
  size_t familiar = 0;
  if (sg_has_digit(line) || sg_is_sentence(line)) return false;
  while (line.at < line.end) {
    sg_span word = sg_take_identifier(&line);
    familiar += !sg_span_is_empty(word) && sg_is_familiar_name(word);
    line.at += sg_span_is_empty(word);
  }
  return familiar > 1;
}

/* What a caption mentions, as `Table 3: gaps` and `Some Kunz vectors` do. */
static sg_naming mentioned_in(sg_span words) {
  sg_folded folded = sg_fold(words);
  for (const char *const *name = SG_WORDS("kunzcoord", "kunzvector", "kunztuple", "kunzword");
       *name; name++)
    if (strstr(folded.text, *name)) return (sg_naming){SG_KUNZ, true, words};
  sg_span clause = sg_trim(sg_after_line(words, sg_span_find(words, ':')));
  sg_naming naming = sg_names_number(clause) ? (sg_naming){0} : sg_read_name(clause);
  naming.loose = true;
  return naming;
}

sg_naming sg_read_heading(sg_span line) {
  enum { MAX_HEADING = 200 };
  sg_span words = sg_trim_bytes(line, "#%/", ",;");
  if (sg_span_length(words) >= MAX_HEADING) return (sg_naming){0};
  sg_naming naming = sg_read_name(words);
  if (!naming.kind && sg_span_length(words) && sg_is_one_of(words.end[-1], ":="))
    naming = sg_read_label(sg_trim((sg_span){words.at, words.end - 1}));
  if (!naming.kind) naming = mentioned_in(words);
  /* MATLAB prints a wide matrix in parts, under "Columns 1 through 9". */
  if (names_columns(words) || (sg_span_starts(words, "Column") && sg_has_digit(words)))
    return (sg_naming){SG_OTHER_LIST, false, words};
  return naming;
}

static bool follows_blank_line(sg_span file, const char *at) {
  int breaks = 0;
  for (; at > file.at && breaks < 2 && sg_is_one_of(at[-1], " \t\n"); at--)
    breaks += at[-1] == '\n';
  return breaks == 2;
}

/* Whether the line is mostly letters, and is no spreadsheet's date or error. */
static bool is_words(sg_span line) {
  size_t letters = 0;
  for (const char *at = line.at; at < line.end; at++) letters += sg_is_letter(*at) || *at & 0x80;
  bool date = sg_is_date(line) && sg_span_find(line, ' ') == line.end;
  return 2 * letters >= sg_span_length(line) && !date && *line.at != '#' &&
         sg_span_find(line, '<') == line.end;
}

/* One word may be a damaged record, and content with no line break the name of a file. */
static bool is_title(sg_span file, sg_span line) {
  if (line.at == file.at && line.end == file.end) return false;
  sg_span next = sg_first_line(sg_next_line((sg_span){line.at, file.end}));
  if (sg_span_find(line, ' ') == line.end && !sg_is_empty_row(next)) return false;
  if (!sg_has_run(line)) return true;
  return (sg_is_sentence(line) || sg_has_year(line)) && !sg_is_one_of(line.end[-1], "]}");
}

const char *sg_reason_to_skip(sg_span file, const char *at, bool begun) {
  sg_span line = sg_first_line((sg_span){at, file.end});
  line = sg_trim_bytes((sg_span){line.at, sg_find_comment(line)}, "", ",;");
  bool numbers = sg_has_run(line);
  if (sg_span_is_empty(line) || sg_contains_text(line, "\\langle") || sg_contains_text(line, "⟨"))
    return NULL;
  if (sg_is_one_of(line.end[-1], ":=") && !sg_is_digit(*line.at)) return "a heading";
  if (!numbers) {
    if (sg_span_starts_any(line, SG_WORDS("[,1]", "Name: ", "dtype: ", "<Numerical semi")))
      return "a label of printed output";
    if (sg_is_one_of(*line.at, "\\$}") && !sg_span_starts(line, "\\item")) return "LaTeX markup";
    if (sg_states_invariant(line)) return "a note";
  }
  if (!is_words(line)) return NULL;
  if (sg_read_name(line).kind) return numbers ? NULL : "a heading";
  if (begun) return follows_blank_line(file, at) && !numbers ? "a heading" : NULL;
  return is_title(file, line) ? "a title" : NULL;
}
