/* Takes a line or a cell apart. Most text is a spelling and no more. Otherwise it has a semigroup
 * that names itself, or else
 *
 *   { bullet } [ numbering ] [ label ] list [ note ]
 *
 * where a mark ends the label, and the note is set off so that it cannot be part of the list.
 */
#include "text/files/syntax/phrase.h"
#include "text/files/syntax/named.h"
#include "text/names.h"
#include "text/plain.h"
#include "text/tokens.h"

/* Bullets and numbering */

static bool take_bullet(sg_span *text) {
  sg_span rest = *text;
  size_t length = sg_span_starts_any(rest, SG_WORDS("•", "◦", "▪", "‣", "●", "○", "■", "\uF0B7"));
  if (!length && sg_span_take(&rest, "\\item")) {
    const char *option = sg_is_at(rest, '[') ? sg_skip_group(rest) : NULL;
    length = (size_t)((option ? option : rest.at) - text->at);
  }
  /* A spreadsheet's apostrophe keeps 3,5 from becoming a decimal. */
  if (!length && sg_is_at(rest, '\'') &&
      sg_span_find((sg_span){rest.at + 1, rest.end}, '\'') == rest.end)
    length = 1;
  if (!length) {
    length = sg_span_starts_any(rest, SG_WORDS("-", "*", "+", ">", "–", "—", "·"));
    rest.at += length;
    if (sg_span_is_empty(rest) || !sg_blank_length(rest)) return false;
  }
  *text = sg_trim((sg_span){text->at + length, text->end});
  return length;
}

/* 3. or 3) or 3: or (3) or [3], a letter in place of the number, or R's [3,]. */
static void take_numbering(sg_span *text) {
  sg_span rest = *text;
  bool opened = sg_span_take(&rest, "(") || sg_span_take(&rest, "[");
  sg_span number = sg_take_digits(&rest);
  while (number.end == number.at && rest.at < rest.end && sg_is_one_of(*rest.at, "ivx")) rest.at++;
  if (rest.at == number.at && rest.at < rest.end && sg_is_letter(*rest.at)) rest.at++;
  if (rest.at == number.at) return;
  size_t mark =
      sg_span_starts_any(rest, opened ? SG_WORDS(")", "]", ",]") : SG_WORDS(".)", ".", ")", ":"));
  rest.at += mark;
  if (mark && !sg_span_is_empty(rest) && (rest.at[-1] == ')' || !sg_is_digit(*rest.at)) &&
      *rest.at != '.')
    *text = sg_trim(rest);
}

/* Notes */

static const char *const dashes[] = {"---", "--", "-", "–", "—", "−", NULL};

static bool is_word_byte(char byte) {
  return sg_is_letter(byte) || byte & 0x80;
}

static bool is_claim(sg_span note) {
  sg_span rest = note;
  while (rest.at < rest.end && !sg_is_one_of(*rest.at, "=:,;") && !sg_is_digit(*rest.at)) rest.at++;
  if (rest.at == note.at || sg_span_is_empty(rest)) return false;
  return sg_is_one_of(*rest.at, "=:") ||
         (sg_is_digit(*rest.at) && rest.at[-1] == ' ' &&
          sg_read_name((sg_span){note.at, rest.at}).kind == SG_OTHER_LIST);
}

/* Words that cannot be a mistyped generator, nor lead to one. */
static bool is_remark(sg_span note) {
  sg_span rest = note;
  sg_folded word = sg_fold(sg_take_identifier(&rest));
  return strlen(word.text) > 2 && sg_is_letter(*note.at) && !sg_has_run(note) &&
         !sg_is_among(word.text, SG_WORDS("and", "etc", "und", "mod", "plus", "through", "until"));
}

/* After bare numbers, anything unforeseen may be a generator. */
static bool fits_bare_list(sg_span after, sg_span list) {
  sg_span note = sg_trim_bytes(after, "$", "");
  bool commas = sg_span_find(list, ',')<list.end, gap = note.at> after.at;
  if (sg_span_take(&note, ": ") && sg_small_number(note) >= 0) return true;
  size_t mark = sg_span_starts_any(note, SG_WORDS("*", "†", "‡", "§", "^*", "^{*", "^\\", "^{\\",
                                                  "\\footnote", "\\tnote", "\\textsuperscript", "[",
                                                  "%", "//"));
  if (mark)
    return *note.at == '[' ? !sg_has_run(note)
                           : !sg_is_at_digit(sg_skip_spaces((sg_span){note.at + mark, note.end}));
  bool comma = sg_span_take(&note, ",");
  size_t lead = sg_span_starts_any(note, SG_WORDS(";", ":", "|", "."));
  if (!lead && gap) lead = sg_span_starts_any(note, dashes);
  if (!comma && !lead && note.at == after.at) return false;
  note = sg_trim((sg_span){note.at + lead, note.end});
  if (sg_span_take(&note, "("))
    return is_claim(note) ||
           (!sg_span_is_empty(note) && is_word_byte(*note.at) && !sg_span_starts(note, "and"));
  if (sg_span_is_empty(note) || sg_is_one_of(*note.at, ".=")) return false;
  bool set_off = lead || *after.at == ':';
  return is_claim(note) ||
         (!comma && is_remark(note) && (set_off || (commas && !sg_has_digit(note))));
}

/* A list in brackets may have any note but another list. [5, 7, 9] -> 13 gives a result. */
static bool fits_bracketed_list(sg_span after, const sg_list *list) {
  sg_span note = sg_trim_bytes(after, "$,;:|", "");
  if (sg_span_take(&note, "->") || sg_span_take(&note, "→"))
    return list->items[0] && sg_small_number(sg_trim(note)) >= 0;
  if (sg_span_starts_any(note, SG_WORDS(")", "]", "}"))) return false;
  return sg_span_is_empty(note) || !sg_is_one_of(*note.at, "[({\"'\\") || !sg_has_run(note) ||
         !sg_is_at_digit(sg_trim_bytes(note, "[({\"'\\", ""));
}

/* Lists that do not name themselves */

/* The end of the brackets or the quotes that the text starts with, or of its bare numbers. */
static sg_status find_list_end(sg_context *context, sg_span text, const char **out, bool *bare) {
  size_t maker = sg_list_maker_length(text);
  sg_scanner scanner = {.context = context, .text = text.at, .end = text.end};
  scanner.after = *out = text.at;
  scanner.after += maker ? maker - 1 : sg_complement_length(text);
  SG_TRY(sg_scan(&scanner));
  sg_token opener = scanner.token;
  *bare = opener == SG_TOKEN_DIGITS;
  for (; *bare && (scanner.before == text.at || !scanner.new_math);) {
    if (scanner.token == SG_TOKEN_DIGITS)
      *out = scanner.after;
    else if (scanner.token != SG_TOKEN_COMMA && scanner.token != SG_TOKEN_SEMICOLON &&
             scanner.token != SG_TOKEN_ELLIPSIS &&
             !(scanner.token == SG_TOKEN_POINT &&
               sg_is_at_digit((sg_span){scanner.after, text.end})))
      return SG_OK;
    SG_TRY(sg_scan(&scanner));
  }
  for (size_t depth = opener == SG_TOKEN_OPEN || opener == SG_TOKEN_QUOTE; depth;) {
    SG_TRY(sg_scan(&scanner));
    if (scanner.token == SG_TOKEN_END) return SG_OK;
    depth += opener == SG_TOKEN_OPEN && scanner.token == SG_TOKEN_OPEN;
    depth -= scanner.token == (opener == SG_TOKEN_OPEN ? SG_TOKEN_CLOSE : SG_TOKEN_QUOTE);
    if (!depth) *out = scanner.after;
  }
  return SG_OK;
}

/* The next list, if only separators stand before it and it opens as `list` does. Else empty. */
static sg_span find_sibling(sg_span list, sg_span after, bool bare) {
  sg_span rest = after;
  for (size_t length = 1; length; rest.at += length) {
    rest = sg_trim(rest);
    length = sg_span_starts_any(rest, SG_WORDS(",", ";", "$", "\\\\", "\\quad", "\\qquad", "\\ ",
                                               "\\,", "\\;", "~", "\\newline", "and ", "or "));
  }
  bool is_list =
      bare ? sg_is_at(after, '$') && sg_is_at_digit(rest) && rest.at[-1] == '$'
           : sg_is_at(rest, *list.at) &&
                 (*list.at != '\\' || sg_span_starts_any(rest, SG_WORDS("\\{", "\\left")));
  if (!is_list || !sg_has_run(rest)) rest.at = rest.end;
  if (rest.at < rest.end && rest.at[-1] == '$') rest.at--;
  return rest;
}

/* Sets `text` of the phrase if a list starts the text, and its note fits. */
static sg_status try_list(sg_context *context, sg_span text, bool alike, sg_phrase *out) {
  size_t style = sg_span_starts_any(text, SG_WORDS("\\textbf", "\\mathbf", "\\textit", "\\emph"));
  sg_span list = {text.at + style, text.end};
  bool bare;
  SG_TRY(find_list_end(context, list, &list.end, &bare));
  if (sg_span_is_empty(list)) return SG_OK;
  sg_spelling spelling;
  sg_status status = sg_parse_spelling(context, list, &spelling);
  if (status != SG_OK) return sg_is_bad_record(status) ? SG_OK : status;
  sg_span after = {list.end, text.end}, more = {text.end, text.end};
  if (alike && !style) more = find_sibling(list, after, bare);
  if (spelling.list.count < (bare || !alike ? 2 : 1) && !spelling.form) return SG_OK;
  after.end = more.at;
  /* Where every list counts, a note with one in it would lose it. */
  if (sg_span_is_empty(more) && !sg_span_is_empty(sg_trim_bytes(after, ".,;$`", "")) &&
      (sg_span_find(after, '\n') < after.end || sg_starts_operation(after) ||
       (style && sg_has_digit(after)) ||
       (alike && !bare && sg_has_run((sg_span){sg_span_find(after, *list.at), after.end})) ||
       !(bare ? fits_bare_list(after, list) : fits_bracketed_list(after, &spelling.list))))
    return SG_OK;
  if (!sg_span_is_empty(more)) after.at = after.end;
  *out = (sg_phrase){.spelling = spelling, .text = list, .note = after, .more = more};
  return SG_OK;
}

/* Whether the text outside its brackets has a list of its own, where S_{3,5} has none. */
static bool has_open_run(sg_span label) {
  const char *open = label.at;
  while (open < label.end && !sg_is_one_of(*open, "({")) open++;
  return sg_has_run((sg_span){label.at, open});
}

/* Whether the words end as a label does, so that `list` may start after them. One word alone must
 * be a name, such as S1, that cannot be taken for a generator. */
static bool ends_label(sg_span label, sg_span list) {
  char last = label.end[-1];
  if (last == '=' || sg_ends_with_any(label, SG_WORDS("->", "→", "<-", "=>"))) return true;
  if (last == ':')
    return !sg_is_at_digit(list) ||
           sg_span_is_empty(sg_last_digits((sg_span){label.at, label.end - 1}));
  if (!sg_is_one_of(last, " \t") || sg_is_one_of(*list.at, " \t")) return false;
  sg_span words = sg_trim_bytes(label, "$*\"", "$*\"");
  if (sg_span_is_empty(words)) return false;
  if (sg_ends_with_any(words, SG_WORDS("generated by", "with generators"))) return true;
  if (sg_ends_with_any(words, dashes)) return sg_count_words(words);
  if (sg_is_one_of(words.end[-1], ".)"))
    return !sg_span_is_empty(sg_last_digits((sg_span){words.at, words.end - 1}));
  sg_naming naming = sg_read_name(words);
  if (naming.kind && !naming.loose) return true;
  sg_span rest = list;
  sg_take_digits(&rest);
  return sg_span_find(words, ' ') == words.end && !sg_is_one_of(words.end[-1], ",;") &&
         (sg_has_digit(words) || sg_span_length(words) == 1) &&
         (!sg_is_at_digit(list) || last == '\t' || (sg_count_words(words) && sg_is_at(rest, ',')));
}

static sg_span trim_label(sg_span label) {
  return sg_trim_bytes(label, "$*`\",;", ":=,;|.-$*`\"");
}

/* In `PF = [11, 13], gens = [5, 7, 9]` the first list gives way to the second. */
static sg_status find_labelled(sg_context *context, sg_span text, bool alike, sg_phrase *out) {
  enum { MAX_TRIES = 12, MAX_LABEL = 200 }; /* so that the time is linear */
  const char *start = text.at;
  int depth = 0, tries = 0;
  for (sg_span rest = text; rest.at < rest.end && rest.at - start < MAX_LABEL && tries < MAX_TRIES;
       rest.at++) {
    sg_span label = {start, rest.at};
    if (sg_span_is_empty(label) || (!depth && ends_label(label, rest))) {
      sg_phrase found = {0};
      if (has_open_run(label)) break;
      tries++;
      SG_TRY(try_list(context, sg_trim_bytes(rest, "$*`", ""), alike, &found));
      found.label = label;
      sg_kind kind = found.text.at ? sg_read_label(trim_label(label)).kind : SG_UNSAID;
      if (found.text.at && (!out->text.at || (kind && kind != SG_OTHER_LIST))) *out = found;
      if (found.text.at && kind != SG_OTHER_LIST) break;
      if (found.text.at) rest.at = (start = found.text.end) - 1;
      if (found.text.at) continue;
    }
    if (*rest.at == '\n') break;
    depth += sg_is_one_of(*rest.at, "([{") - (depth && sg_is_one_of(*rest.at, ")]}"));
  }
  return SG_OK;
}

/* The phrase */

/* The text as one spelling. A name with a list in it, as in `S: 3 5 F=7`, is none. */
static sg_status read_whole(sg_context *context, sg_span text, sg_phrase *out) {
  out->text = text;
  out->label = out->note = out->more = (sg_span){text.at, text.at};
  SG_TRY(sg_parse_spelling(context, text, &out->spelling));
  if (sg_span_length(out->spelling.name) < 3 || !has_open_run(out->spelling.name)) return SG_OK;
  return SG_FAIL(context, SG_INVALID, "cannot read '%s': a list stands before the = sign",
                 sg_text_excerpt(text.at, sg_span_length(text)).text);
}

static sg_status read_named(sg_context *context, sg_span text, sg_named named, sg_phrase *out) {
  if (named.is_operand) return sg_refuse_operand(context, named.text);
  SG_TRY(read_whole(context, named.text, out));
  sg_span after = {named.text.end, text.end};
  sg_named next;
  SG_TRY(sg_find_named(context, after, after.end, &next));
  out->label = (sg_span){text.at, named.text.at};
  if (sg_ends_with_any(out->label, SG_WORDS("\\left"))) out->label.end -= strlen("\\left");
  *(next.text.at ? &out->more : &out->note) = after;
  return SG_OK;
}

static sg_status take_apart(sg_context *context, sg_span text, bool alike, sg_phrase *out) {
  sg_named named;
  SG_TRY(sg_find_named(context, text, text.end, &named));
  if (named.text.at) return read_named(context, text, named, out);
  out->text.at = NULL;
  sg_span inside = text; /* of a list of lists */
  if (alike && sg_span_length(text) > 2 && sg_closer_of(*text.at) == text.end[-1])
    inside = sg_trim((sg_span){text.at + 1, text.end - 1});
  bool nested = inside.at < inside.end && sg_closer_of(*inside.at);
  SG_TRY(find_labelled(context, nested ? inside : text, alike, out));
  return out->text.at ? SG_OK : read_whole(context, text, out);
}

sg_status sg_read_phrase(sg_context *context, sg_span text, bool alike, sg_phrase *out) {
  sg_status status = read_whole(context, text, out);
  if (status != SG_INVALID || !sg_has_digit(text)) return status;
  sg_span rest = text;
  while (take_bullet(&rest)) SG_TRY(sg_tick(context, 16));
  const char *numbering = rest.at;
  take_numbering(&rest);
  if (!sg_has_digit(rest)) rest = text, numbering = text.at;
  if (rest.at > text.at) status = read_whole(context, rest, out);
  SG_TRY(status == SG_INVALID ? take_apart(context, rest, alike, out) : status);
  if (out->label.at == rest.at) out->label.at = numbering;
  out->label = trim_label(out->label);
  out->note = sg_trim_bytes(out->note, ".,;:|$`*}", "$");
  return SG_OK;
}

sg_status sg_spells(sg_context *context, sg_span text, sg_spelled *out) {
  *out = SG_SPELLS_NOTHING;
  if (!sg_has_digit(text)) return SG_OK;
  uint64_t mark = sg_mark(context);
  sg_phrase phrase;
  sg_status status = sg_read_phrase(context, text, false, &phrase);
  const sg_list *list = &phrase.spelling.list;
  if (status == SG_OK && list->count && sg_is_marked(&phrase.spelling))
    *out = SG_SPELLS_MARKED;
  else if (status == SG_OK && (list->count > 1 || (list->count && list->items[0] == 1 &&
                                                   sg_span_is_empty(phrase.spelling.name))))
    *out = SG_SPELLS_LIST;
  sg_rewind(context, mark);
  return sg_is_bad_record(status) ? sg_tick(context, 256) : status;
}
