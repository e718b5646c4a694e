/* Every line that is not blank is part of a record, a header or a skipped range, and of only one;
 * and a line that spells a semigroup is in a record, in a session only if it names itself.
 * The files are put together at random. */
#include "support/tap.h"
#include "text/files/describe.h"
#include "text/files/reader.h"

#include <stdlib.h>

enum { FILES = 3000, MAX_LINES = 64 };
enum { BLANK, TEXT, SPELLS, NAMES_ITSELF };

/* A line that starts with ! spells a semigroup. Each @ becomes generators. */
static const char *const pieces[] = {
    "!@",
    "!<@>",
    "![@]",
    "!S = <@>",
    "!3. <@>",
    "!- @",
    "!D: @",
    "!<@> F=7",
    "!h@i",
    "!\\item $\\langle @\\rangle$",
    "!⟨@⟩_40",
    "!c(@)",
    "!Examples like <@>, by genus",
    "!NumericalSemigroup(@);",
    "!([@], 13, 8)",
    "!{'gens': [@]}",
    "!{\"gens\": [@]}",
    "![[@], [@]]",
    "!gap> s := NumericalSemigroup(@);\n<Numerical semigroup>",
    "gap> MinimalGenerators(s);\n![ @ ]\n",
    "gap> Genus(s);\n4\n",
    "In[1]:= l\n\n!Out[1]= {{@}}\n",
    "L := [\n![@],\n# next\n![@]\n];",
    "{\n!\"A\": [@],\n!\"B\": [@]\n}",
    "id,gens\n!1,\"@\"\n!2,\"@\"",
    "gens;genus\n!@;4",
    "name\tgenerators\n!A\t@",
    "gens\n!@",
    "| id | gens |\n|---|---|\n!| 1 | @ |",
    "a1,a2\n!3,5",
    "x,y\n1,2",
    "\\begin{tabular}{ll}\nSemigroup & g \\\\ \\hline\n!$<@>$ & 4 \\\\\n\\end{tabular}",
    "",
    "",
    "",
    "  ",
    ",,",
    "---",
    "```",
    "# a comment",
    "% another",
    "My semigroups, March",
    "Semigroups of genus 4",
    "Gaps",
    "Gaps:",
    "oops",
    "7.24",
    "5-Mar",
    "4,6",
    "n: 0 | ways: 1",
    "\\hline",
    "sep=;"};

typedef struct {
  sg_buffer text;
  bool is_session;
  int lines, roles[MAX_LINES + 1];
} sample;

static void add_line(sample *file, sg_span line) {
  bool spells = sg_span_take(&line, "!");
  file->roles[++file->lines] = spells ? SPELLS : sg_span_is_empty(sg_trim(line)) ? BLANK : TEXT;
  file->is_session |= sg_span_starts_any(line, SG_WORDS("gap>", "In[", "NumericalSemigroup")) > 0;
  for (const char *const *mark = SG_WORDS("<@", "⟨@", "langle", "p(@"); spells && *mark; mark++)
    if (sg_span_search(line, *mark) < line.end) file->roles[file->lines] = NAMES_ITSELF;
  for (; line.at < line.end; line.at++) {
    int64_t m = random_between(2, 9);
    MUST(*line.at == '@' ? sg_buffer_print(context, &file->text, "%d, %d", (int)m, (int)(2 * m + 1))
                         : sg_buffer_append(context, &file->text, line.at, 1));
  }
  MUST(sg_buffer_append(context, &file->text, "\n", 1));
}

static sample random_file(void) {
  sample file = {0};
  for (int64_t count = random_between(1, 8); count--;) {
    sg_span piece = sg_span_of(pieces[random_between(0, sizeof pieces / sizeof *pieces - 1)]);
    for (bool more = true; more; piece = sg_after_line(piece, sg_first_line(piece).end)) {
      more = sg_first_line(piece).end < piece.end;
      add_line(&file, sg_first_line(piece));
    }
  }
  return file;
}

/* Counts the header or the skipped range that the fact names, for each of its lines. */
static void count_fact(const sg_fact *fact, int *uses) {
  if (!strcmp(fact->key, "header_line") && fact->number > 0) uses[fact->number]++;
  if (strcmp(fact->key, "skipped") != 0) return;
  char *after;
  long first = strtol(sg_span_find(fact->text, ' '), &after, 10), last = first;
  if (*after == '-') last = strtol(after + 1, &after, 10);
  CHECK(*after == ':' && fact->text.end - after > 2);
  while (first <= last) uses[first++]++;
}

static bool check_file(const sample *file) {
  sg_span text = {file->text.bytes, file->text.bytes + file->text.length}, none = sg_span_of("");
  const sg_fact *facts;
  size_t count;
  if (sg_describe_file(context, &(sg_file){text, none, none, none}, &facts, &count) != SG_OK)
    return false;
  int uses[MAX_LINES + 1] = {0};
  bool in_record[MAX_LINES + 1] = {0};
  for (size_t i = 0; i < count; i++) count_fact(&facts[i], uses);
  sg_reader *reader;
  MUST(sg_reader_open(context, &(sg_file){text, none, none, none}, &reader));
  for (sg_record record;;) {
    MUST(sg_reader_next(reader, &record));
    if (!record.line) break;
    in_record[record.line] = true;
    for (const char *at = record.input.at; at < record.input.end; at++)
      if (*at == '\n') in_record[++record.line] = true;
  }
  for (int line = 1; line <= file->lines; line++) {
    tap_case("line %d of\n%.*s", line, (int)file->text.length, file->text.bytes);
    if (file->roles[line] != BLANK) CHECK_EQUAL(uses[line] + in_record[line], 1);
    if (file->roles[line] >= (file->is_session ? NAMES_ITSELF : SPELLS)) CHECK(in_record[line]);
  }
  return true;
}

static void every_line_is_accounted_for(void) {
  int read = 0;
  for (int i = 0; i < FILES; i++) {
    uint64_t mark = sg_mark(context);
    sample file = random_file();
    read += check_file(&file);
    sg_rewind(context, mark);
  }
  CHECK(read > FILES * 9 / 10);
}

int main(void) {
  RUN(every_line_is_accounted_for);
  return tap_finish();
}
