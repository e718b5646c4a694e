/* Under a header of words, 1,3,5 may be an id and two generators. So lines under one are a table
 * even if no name in it is known, and are then refused. The search ends at the first line that
 * spells a semigroup, so such a line is never taken for a title or a header.
 */
#include "text/files/layout/header.h"
#include "text/files/syntax/latex.h"
#include "text/files/syntax/phrase.h"
#include "text/files/syntax/shapes.h"

enum { SEARCHED_LINES = 100, MAX_HEADER_BYTES = 1 << 20 };

sg_status sg_split_header(sg_header_search *search, sg_span *text, char delimiter) {
  bool closed;
  SG_TRY(sg_split_row(search->context, text, delimiter, &search->names, &closed));
  sg_span rest = sg_skip_to_row(sg_at_most(*text, MAX_HEADER_BYTES), delimiter);
  search->row.count = 0;
  if (rest.at == rest.end) return SG_OK;
  return sg_split_row(search->context, &rest, delimiter, &search->row, &closed);
}

/* One line */

static sg_status measure(sg_context *context, const sg_cells *names, sg_header *line) {
  line->width = sg_cells_filled(names);
  line->full = true;
  for (size_t i = 0; i < names->count; i++) {
    sg_span name = names->items[i].text;
    size_t items;
    SG_TRY(sg_count_items(context, name, &items));
    if (items > line->longest) line->longest = items;
    bool familiar = sg_is_familiar_name(name);
    sg_folded folded = sg_fold(name);
    line->familiar += familiar;
    line->full &= !sg_is_missing(name) || (!i && sg_span_is_empty(name));
    line->known +=
        familiar || names->items[i].chosen || (sg_is_letter(*folded.text) && !folded.text[1]);
  }
  return SG_OK;
}

static bool has_spaced_commas(sg_span line) {
  return sg_span_search(line, ", ") == sg_span_find(line, ',');
}

/* Whether words with commas are a title, such as "My semigroups, March". A header has known names,
 * or is set like the row under it and does not speak of semigroups. */
static sg_status is_title(sg_header_search *search, const sg_header *line, sg_span text,
                          sg_span below, bool *out) {
  const sg_cells *names = &search->names, *cells = &search->row;
  sg_span row = sg_first_line(below);
  size_t chosen = sg_first_chosen(names), items = 0;
  *out = !line->familiar && line->known < 2 && has_spaced_commas(text);
  if (!*out || cells->count != names->count) return SG_OK;
  if (chosen < cells->count)
    SG_TRY(sg_count_items(search->context, cells->items[chosen].text, &items));
  sg_spelled spelled;
  bool structure;
  SG_TRY(sg_spells(search->context, (sg_span){row.at, sg_find_comment(row)}, &spelled));
  SG_TRY(sg_starts_structure(search->context, below, &structure));
  bool alike = has_spaced_commas(row) && sg_is_at_digit(cells->items[cells->count - 1].text);
  bool words = sg_is_sentence(text) || sg_contains_text(text, "emigroup");
  *out = items < 2 && (structure || (spelled ? words || !alike : !sg_has_run(row)));
  return SG_OK;
}

/* Any title splits at its spaces, so that needs more evidence. */
static bool is_spaced_header(const sg_header_search *search, const sg_header *line, sg_span text,
                             sg_choice choice) {
  size_t columns = search->names.count, below = search->row.count;
  if (sg_is_sentence(text) || (columns > 1 && (text.end[-1] == ':' || sg_read_name(text).kind)))
    return false;
  if (choice == SG_SPREAD_COLUMNS || (choice == SG_ONE_COLUMN && line->known == columns))
    return true;
  bool fits =
      below == columns || (below == columns + 1 && (choice != SG_NO_COLUMN || line->familiar > 1));
  return !line->longest && fits &&
         (line->familiar || line->known == columns ||
          (choice == SG_ONE_COLUMN && sg_is_at(text, '"')));
}

/* A damaged record has numbers side by side, and R prints [,1] [,2] over a matrix. */
static bool has_lists(sg_span line) {
  return sg_has_run(line) || sg_span_starts(sg_trim(line), "[,");
}

static sg_status rate(sg_header_search *search, sg_span from, sg_header *line) {
  sg_cells *names = &search->names;
  sg_span text = sg_trim(sg_first_line(from)), below = from;
  sg_selection selection;
  SG_TRY(sg_split_header(search, &below, line->delimiter));
  SG_TRY(sg_choose_columns(search->context, &search->reading, names, NULL, &selection));
  SG_TRY(measure(search->context, names, line));
  bool title = line->delimiter == ' ' && !is_spaced_header(search, line, text, selection.choice);
  if (line->delimiter == ',')
    SG_TRY(is_title(search, line, text, sg_skip_to_row(below, ','), &title));
  bool lone = line->width == 1 && names->items[0].chosen,
       wished = !sg_span_is_empty(search->reading.column);
  bool familiar = line->familiar || line->known == names->count;
  if (title || (lone && selection.naming.loose && !wished))
    line->merit = SG_NOT_A_HEADER;
  else if (selection.choice != SG_NO_COLUMN && line->longest < 2)
    line->merit = lone && (line->delimiter != '&' || names->count == 1) && line->delimiter != '|'
                      ? SG_LONE_NAME
                      : SG_ROW_OF_NAMES;
  else if ((line->width > 1 || sg_span_starts(text, "\"\",\"")) && search->row.count != 1 &&
           (line->longest ? line->longest == 1 && familiar : familiar || !has_lists(text)))
    line->merit = SG_ROW_OF_WORDS;
  return SG_OK;
}

static sg_status rate_line(sg_header_search *search, sg_span text, sg_header *best) {
  sg_span line = sg_first_line(text);
  size_t longest = 0;
  *best = (sg_header){0};
  for (const char *delimiter = search->delimiters; *delimiter; delimiter++) {
    if (delimiter > search->delimiters && sg_span_find(line, *delimiter) == line.end) continue;
    if (*delimiter == ' ' && best->merit) continue;
    sg_header rated = {.delimiter = *delimiter, .line = text.at, .at = text.at};
    SG_TRY(rate(search, text, &rated));
    if (rated.merit > best->merit ||
        (rated.merit == SG_ROW_OF_NAMES && rated.known > best->known && *delimiter != ' '))
      *best = rated;
    if (*delimiter != ' ' && rated.longest > longest) longest = rated.longest;
  }
  best->longest = longest;
  return SG_OK;
}

/* A header may be written as a comment, `# id,a1,a2` or `# n F g`, or start with a column named #.
 * But `# generators, ascending` above 3,5 is only a comment. */
static sg_status rate_comment(sg_header_search *search, sg_span text, sg_header *out) {
  bool column_name = sg_span_length(text) > 1 && sg_is_one_of(text.at[1], ",;\t");
  text.at += !column_name;
  SG_TRY(rate_line(search, text, out));
  if (out->merit == SG_LONE_NAME) out->merit = SG_NOT_A_HEADER;
  if (!out->merit || column_name) return SG_OK;
  sg_selection selection;
  size_t items;
  SG_TRY(sg_split_header(search, &text, out->delimiter));
  SG_TRY(sg_choose_columns(search->context, &search->reading, &search->names, NULL, &selection));
  text = sg_first_line(sg_skip_to_row(text, out->delimiter));
  SG_TRY(sg_count_items(search->context, (sg_span){text.at, sg_find_comment(text)}, &items));
  bool remark = sg_ends_with_any(search->names.items[0].text, SG_WORDS(":")); /* `# name: A` */
  bool fits = out->merit == SG_ROW_OF_NAMES ? !items || out->delimiter == '\t'
                                            : !remark && out->familiar && out->known == out->width;
  if (selection.choice != SG_SPREAD_COLUMNS && !(fits && search->row.count == search->names.count))
    out->merit = SG_NOT_A_HEADER;
  return SG_OK;
}

sg_status sg_rate_header(sg_header_search *search, sg_span text, sg_header *out) {
  sg_span line = sg_trim(sg_first_line(text)),
          window = sg_at_most(text, 2 * (size_t)MAX_HEADER_BYTES);
  *out = (sg_header){0};
  if (sg_span_length(line) > MAX_HEADER_BYTES) return SG_OK;
  if (!sg_is_comment(line)) return rate_line(search, window, out);
  if (*line.at == '#') SG_TRY(rate_comment(search, (sg_span){line.at, window.end}, out));
  out->line = text.at;
  out->longest = 0;
  return SG_OK;
}

/* The search */

/* Titles and export details come first, so a later line wins until the data starts. */
static bool outranks(const sg_header *line, const sg_header *best, bool after_numbers) {
  if (line->longest && best->merit >= SG_ROW_OF_WORDS && line->width <= best->width) return false;
  if (line->merit != best->merit) return line->merit > best->merit;
  if (line->merit == SG_LONE_NAME) return true;
  return line->merit == SG_ROW_OF_NAMES ? !line->longest
                                        : line->width + !after_numbers > best->width;
}

static sg_status holds_records(sg_context *context, sg_span text, bool *out) {
  sg_span line = sg_trim(sg_first_line(text));
  sg_spelled spelled = SG_SPELLS_NOTHING;
  SG_TRY(sg_starts_structure(context, text, out));
  if (!*out) SG_TRY(sg_spells(context, (sg_span){line.at, sg_find_comment(line)}, &spelled));
  *out |= spelled || sg_prompt_length(line);
  return SG_OK;
}

sg_status sg_find_header(sg_header_search *search, sg_span text, sg_header *best,
                         const char **end) {
  bool after_numbers = false, records = false;
  sg_header previous = {0}, rated;
  *best = previous;
  for (int searched = 0; text.at < text.end && searched < SEARCHED_LINES; searched++) {
    sg_span from = text, inside = sg_skip_latex_frames(text), line = sg_trim(sg_first_line(inside));
    text = sg_next_line(inside);
    *end = text.at;
    SG_TRY(sg_tick(search->context, 8 + sg_span_length(line) / 8));
    if (sg_contains_text((sg_span){from.at, inside.at}, "\\end{")) break;
    if (sg_is_empty_row(line) || (sg_is_comment(line) && best->merit == SG_ROW_OF_NAMES)) continue;
    if (!sg_is_comment(line)) SG_TRY(holds_records(search->context, inside, &records));
    if (records) break;
    if (sg_span_find((sg_span){from.at, inside.at}, '\\') < inside.at) from = inside;
    SG_TRY(sg_rate_header(search, from, &rated));
    if (rated.merit && outranks(&rated, best, after_numbers)) {
      *best = rated;
      best->two_rows = previous.delimiter == '&' && rated.delimiter == '&';
      if (best->two_rows) best->line = best->at = previous.at;
    } else if (rated.longest > 1 ||
               (rated.longest && best->merit && best->merit != SG_ROW_OF_WORDS)) {
      break;
    }
    after_numbers |= rated.longest && best->merit;
    previous = rated;
  }
  return SG_OK;
}
