/* The file reader: each format, damaged files, and what is refused whole. */
#include "support/tap.h"
#include "text/files/reader.h"

#include <stdlib.h>

#define ZLIB_CONST
#include <zlib.h>

#define FILE_OF(content, column)                                                                   \
  (&(sg_file){content, sg_span_of(column), sg_span_of(""), sg_span_of("")})

/* A line for each record, "line gens fields" or "line input! error fields"; or "refused: why". */
static const char *read_bytes(sg_span content, const char *column) {
  sg_buffer out = {0};
  sg_reader *reader;
  sg_record record;
  MUST(sg_buffer_reserve(context, &out, 1));
  sg_status status = sg_reader_open(context, FILE_OF(content, column), &reader);
  while (status == SG_OK && (status = sg_reader_next(reader, &record)) == SG_OK && record.line) {
    sg_span shown = record.error ? record.input : record.gens;
    MUST(sg_buffer_print(context, &out, "%" PRId64 " %.*s%s%s ", record.line,
                         (int)sg_span_length(shown), shown.at, record.error ? "! " : "",
                         record.error ? record.error : ""));
    MUST(sg_reader_fields(reader, &out));
    MUST(sg_buffer_print(context, &out, "\n"));
  }
  if (status != SG_OK)
    MUST(sg_buffer_print(context, &out, "refused: %s", sg_error_message(context)));
  MUST(sg_buffer_append(context, &out, "", 1));
  return out.bytes;
}

/* A * in the pattern stands for the rest of a message, up to the character after it. */
static bool matches(const char *text, const char *pattern) {
  for (; *pattern; pattern++) {
    if (*pattern == '*') {
      while (*text && *text != pattern[1]) text++;
    } else if (*text++ != *pattern) {
      return false;
    }
  }
  return !*text;
}

static void check_bytes(sg_span content, const char *column, const char *want) {
  const char *got = read_bytes(content, column);
  CHECK_TEXT(matches(got, want) ? want : got, want);
}

static void check_column(const char *content, const char *column, const char *want) {
  tap_case("%.80s", content);
  check_bytes(sg_span_of(content), column, want);
}

static void check(const char *content, const char *want) {
  check_column(content, "", want);
}

#define BYTES(literal) ((sg_span){literal, &(literal)[sizeof(literal) - 1]})

static void lines(void) {
  check("", "");
  check("# generators, ascending\n\n5,3,8\n <4, 7> # mine\n1\n",
        "3 3,5 {}\n4 4,7 {\"comment\":\"mine\"}\n5 1 {}\n");
  check("[3,5]\n[\"4\",\"7\"]\n{0,2,->}\n\"2 5\"", "1 3,5 {}\n2 4,7 {}\n3 2,3 {}\n4 2,5 {}\n");
  check("3,5,,\n,,,\n4,5,6,7", "1 3,5 {}\n3 4,5,6,7 {}\n");
  check("gens\n3,5\n\"4,7\"\n", "2 3,5 {}\n3 4,7 {}\n");
  check("S := NumericalSemigroup(\n[ 3,\n  5 ]);;\n4, 1\\\n1\n2,3",
        "1 3,5 {}\n4 4,11 {}\n6 2,3 {}\n");
  check("```text\n3,5\n```\n", "2 3,5 {}\n");
}

static void bad_lines_are_rows(void) {
  check("hello\n4,6\n3,5",
        "1 hello! cannot read*{}\n2 4,6! the generators 4,6 have gcd 2*{}\n3 3,5 {}\n");
  check("<3,5,\n4,7\n<2,3>", "1 <3,5! cannot read*{}\n2 4,7 {}\n3 2,3 {}\n");
  check("3,5\n1\t4, 7\n#VALUE!", "1 3,5 {}\n2 1\t4, 7! this line has several*{}\n3 #VALUE!! *{}\n");
  check("3,5\n[ 2 .. 9000000000000000000 ]\n2,3", "1 3,5 {}\n2 [*]! this needs*{}\n3 2,3 {}\n");
  check("pf = [2,4]", "1 pf = [2,4]! cannot read*{}\n");
  check_bytes(BYTES("3,5\0,7\n2,3"), "", "1 3,5�,7! cannot read*{}\n2 2,3 {}\n");
}

static void tables(void) {
  const char *rows = "2 3,5 {\"id\":\"1\"}\n3 4,7 {\"id\":\"2\"}\n";
  check("id,gens\n1,\"3,5\"\n2,4 7\n", rows);
  check("id;Minimal  Generators;\n1;3,5;\n2;4,7;\n;;\n", rows);
  check("SEMIGROUP\tid\n3, 5\t1\n4,7\t2", rows);
  check("\"id\", \"gens\"\n1, <3,5>\n2, \"[\"\"4\"\",\"\"7\"\"]\"", rows);
  check("id,a1,A_2,$a_{3}$\n1,3,5,\n2,4.0,,7", rows);
  check("# id,a1,a2\n1,3,5\n2,4,7", rows);
  check("# mine\n# id,a1,a2\n# checked\n1,3,5", "4 3,5 {\"id\":\"1\"}\n");
  check(",0,1,2\n1,3.0,5.0,", "2 3,5 {\"column1\":\"1\"}\n");
  check("id  a1 a2\n1   3  5\n2   4  7", rows);
  check("id gens\n1 3,5\n2 4,7", rows);
  check("#,gens\n#1,\"3,5\"\n# a, b\n", "2 3,5 {\"#\":\"#1\"}\n");
  check("| id | gens |\n|--:|---|\n| 1 | 3, 5 |", "3 3,5 {\"id\":\"1\"}\n");
  check("\\begin{tabular}{cl}\\hline\n$g$ & \\textbf{Semigroup} \\\\ \\hline\n"
        "4 & $\\langle 3,5 \\rangle$ \\\\\n\\hline\n\\end{tabular}\n",
        "3 3,5 {\"$g$\":\"4\"}\n");
  check(
      "gens,note,note,\n3 5,\"a \"\"b\"\"\n\\\",=1+1,x\n2 3\n",
      "2 3,5 {\"note\":\"a \\\"b\\\"\\n\\\\\",\"column3\":\"=1+1\",\"column4\":\"x\"}\n4 2,3 {}\n");
  check("id,gens\n", "");
}

static void what_stands_above_the_header(void) {
  const char *rows = "4 3,5 {\"id\":\"1\"}\n";
  check("Semigroups of genus 4, by hand\n\nid,gens\n1,3 5", rows);
  check("Generators;\n;\nid;gens\n1;3,5", rows);
  check("Author,Nobody\nRows,1\nid,gens\n1,3 5", rows);
  check("sep=;\n# a comment\nid;gens\n1;3,5", rows);
  check("Title\n,Generators,\nid,a1,a2\n1,3,5", rows);
}

static void columns_are_never_guessed(void) {
  const char *refusal = "refused: cannot tell which column holds the generators; the columns are ";
  const char *unclear[] = {"id,x,y\n1,3,5\n",         "x y z\n1 3 5\n",
                           "id,2020,2021\n1,3,5\n",   "id genus x\n1 3 5\n",
                           "Generators\nid,x\n1,3\n", "gens,generators\n3 5,4 7\n",
                           "gens,a1,a2\n2 3,3,5\n",   "2, 3\t3, 5\n2, 5\t4, 7\n",
                           "id,# generators\n3,1\n",  "{\"id\":1,\"holes\":[1,2,4]}"};
  for (size_t i = 0; i < sizeof unclear / sizeof *unclear; i++) {
    tap_case("%s", unclear[i]);
    CHECK(strncmp(read_bytes(sg_span_of(unclear[i]), ""), refusal, strlen(refusal)) == 0);
  }
  check("id,x,y\n1,3,5\n", "refused: *; the columns are id, x, y; give*");
  check("semigroup,generators\nS1,3 5", "2 3,5 {\"semigroup\":\"S1\"}\n");
  check("id,kind,a1,a2\n1,semigroup,3,5", "2 3,5 {\"id\":\"1\",\"kind\":\"semigroup\"}\n");
}

static void the_column_argument_settles_it(void) {
  const char *table = "Title\nid,My List,gens\n1,3 5,4 7\n";
  const char *row = "3 3,5 {\"id\":\"1\",\"gens\":\"4 7\"}\n";
  check_column(table, "my_list", row);
  check_column(table, "2", row);
  check_column(table, "4", "refused: there is no column '4'; the columns are id, My List, gens");
  check_column(table, "0", "refused: there is no column '0'*");
  check_column(table, "z", "refused: there is no column 'z'*");
  check_column("s,S\n3,2 3", "S", "2 2,3 {\"s\":\"3\"}\n");
  check_column("id,g1,g2\n1,3,5", "g", "2 3,5 {\"id\":\"1\"}\n");
  check_column("x\t3, 5\n", "2", "1 3,5 {\"column1\":\"x\"}\n");
  check_column("3,5\n", "1", "1 3,5 {}\n");
  check_column("3,5\n", "gens", "refused: there is no column 'gens'; the file is not a table");
  check_column("{\"a\":[3,5],\"b\":[2,3]}", "b", "1 2,3 {\"a\":[3,5]}\n");
}

static void bad_rows_are_rows(void) {
  check("id,gens\n1,3,5\n2,\"4,7\n3,\"2,3\"\n4,\n",
        "2 1,3,5! this row has 3 cells*{\"id\":\"1\"}\n3 2,\"4,7! a quote*{\"id\":\"2\"}\n"
        "4 2,3 {\"id\":\"3\"}\n5 ! *{\"id\":\"4\"}\n");
  check("a1;a2;a3;genus\n3;5;4\n3;1,234;;0\n3;5;;4",
        "2 3;5;4! this row has 3 cells*{}\n3 3,1,234! cannot read*{\"genus\":\"0\"}\n"
        "4 3,5 {\"genus\":\"4\"}\n");
  check("id,a1,a2\nTotal,7,12", "2 Total,7,12! this is a row of totals {\"id\":\"Total\"}\n");
}

static void json(void) {
  const char *rows = "1 3,5 {\"id\":1}\n2 4,7 {\"id\":2}\n";
  check("[{\"id\": 1, \"gens\": [3, 5]},\n{\"Generators\": \"\\u27e84,7\\u27E9\", \"id\": 2,},]",
        rows);
  check("{\"id\":1,\"gens\":\"3,5\"}\n{\"id\":2,\"a1\":4,\"a2\":7,\"a3\":null}\n", rows);
  check("{\"v\":1,\"data\":[{\"id\":1,\"gens\":[3,5]},\n{\"id\":2,\"gens\":[4,7]}]}", rows);
  check("{\"semigroups\": [[3,5], [4,7]]}", "1 3,5 {}\n1 4,7 {}\n");
  check("// mine\n[\"1\", \"3,5\", \"\\\\langle 4,7\\\\rangle\"]", "2 1 {}\n2 3,5 {}\n2 4,7 {}\n");
  check("[\n 3,\n 5\n]", "1 3,5 {}\n");
  check("[ ]\n", "");
  check("{\"gens\":[2,3],\"x\":{\"y\": [-1.5e3, true, NaN, \"\\\"\t\"]}}",
        "1 2,3 {\"x\":{\"y\":[-1.5e3,true,\"NaN\",\"\\\"\\t\"]}}\n");
}

static void bad_json_records_are_rows(void) {
  check("{\"id\":1}\n{\"gens\":[3,5\n{\"gens\":[4,7]}\n{\"gens\":2.3}",
        "1 {\"id\":1}! cannot tell*{\"id\":1}\n2 {\"gens\":[3,5! malformed JSON*{*{}\n3 4,7 {}\n"
        "4 2.3! cannot read*{}\n");
  check("[{\"gens\":[3,5] \"id\":1},{\"gens\":[4,7]}]", "1 {*}! malformed JSON*{*{}\n1 4,7 {}\n");
  check("[\n {\"gens\":[3,5],\n {\"gens\":[4,7]}\n]", "2 {*! malformed JSON*{*{}\n3 4,7 {}\n");
}

static void gap_lists(void) {
  check("L := [ [ 3, 5 ], # first\n  [ 4 .. 7 ], NumericalSemigroup(2,3), <2,5> ];;\n2,7",
        "1 3,5 {}\n2 4,5,6,7 {}\n2 2,3 {}\n2 2,5 {}\n3 2,7 {}\n");
  check("return [ [ [ 3 .. 5 ], [ 0, 3 ] ], \n  [ [ 2, \n 5 ], [ 0, 2 .. 4 ] \n ] ];",
        "1 3,4,5 {\"small_elements\":\"0,3\"}\n2 2,5 {\"small_elements\":\"0,2,4\"}\n");
  check("[ [ 3, 4, 5 ], [ 0, 3 ] ]", "1 3,4,5 {\"small_elements\":\"0,3\"}\n");
  check("[[3,5],[0,4,7]]", "1 3,5 {}\n1 [0,4,7]! the list starts with 0*{}\n");
  check("{{3,5},{4,7}}", "1 3,5 {}\n1 4,7 {}\n");
}

static void damaged_gap_lists(void) {
  check("[ [ [3,5], [4,7] ], [2,3] ]", "1 [ [3,5], [4,7] ]! cannot read*{}\n1 2,3 {}\n");
  check("[ [3,5],\n  [4,7,\n  [2,3] ]", "1 3,5 {}\n2 [4,7,! cannot read*{}\n3 2,3 {}\n");
  check("[ [3,5],\n  [4,7,1", "1 3,5 {}\n2 [4,7,1! cannot read*{}\n");
  check("[ [3,5],\n  [4,7],\n", "1 3,5 {}\n2 4,7 {}\n2 ! the list is not closed*{}\n");
}

static void encodings_and_line_ends(void) {
  const char *row = "2 3,5 {\"é\":\"€\"}\n";
  check("\xEF\xBB\xBFgens,é\r\n3 5,€\r\n", row);
  check("gens,\xE9\r3\xA0"
        "5,\x80\r",
        row);
  check("gens,é\n3 5,\x80", row);
  check_bytes(BYTES("\xFF\xFEg\0e\0n\0s\0,\0\xE9\0\r\0\n\0003\0 \0005\0,\0\xAC\x20"), "", row);
  check_bytes(BYTES("\0g\0e\0n\0s\0,\0\xE9\0\n\0003\0 \0005\0,\x20\xAC"), "", row);
  check_bytes(BYTES("\xFE\xFF\0001\0#\xD8\x35\xDD\x4A\xD8\x35"), "", "1 1 {\"comment\":\"𝕊�\"}\n");
  check("PK\3\4\24", "refused: the content is an .xlsx workbook*; save it as CSV");
}

/* Appends a gzip member that holds the text. */
static void compress_into(sg_buffer *out, sg_span text) {
  z_stream stream = {.next_in = (const Bytef *)text.at, .avail_in = (uInt)sg_span_length(text)};
  CHECK_EQUAL(deflateInit2(&stream, 6, Z_DEFLATED, MAX_WBITS + 16, 8, Z_DEFAULT_STRATEGY), Z_OK);
  stream.avail_out = (uInt)deflateBound(&stream, stream.avail_in);
  MUST(sg_buffer_reserve(context, out, stream.avail_out));
  stream.next_out = (Bytef *)out->bytes + out->length;
  CHECK_EQUAL(deflate(&stream, Z_FINISH), Z_STREAM_END);
  out->length += stream.total_out;
  deflateEnd(&stream);
}

static void gzip(void) {
  sg_buffer file = {0};
  compress_into(&file, sg_span_of("3,5\r\n"));
  compress_into(&file, sg_span_of("4,7\n"));
  sg_span whole = {file.bytes, file.bytes + file.length};
  check_bytes(whole, "", "1 3,5 {}\n2 4,7 {}\n");
  check_bytes((sg_span){whole.at, whole.end - 3}, "",
              "refused: the gzip data is damaged: it is cut*");
  file.bytes[file.length - 6] ^= 1;
  check_bytes(whole, "", "refused: the gzip data is damaged: incorrect data check");
}

static void limits(void) {
  enum { MEBIBYTE = 1 << 20 };
  char *flood = memset(sg_allocate(context, MEBIBYTE, 1), '[', MEBIBYTE);
  sg_span text = {flood, flood + MEBIBYTE};
  check_bytes(text, "", "refused: brackets are nested deeper than the limit of 64");
  memcpy(flood, "{\"a\":", sizeof "{\"a\":" - 1);
  check_bytes(text, "", "refused: brackets are nested deeper than the limit of 64");
  sg_buffer member = {0}, bomb = {0};
  compress_into(&member, text);
  for (int i = 0; i < 300; i++) MUST(sg_buffer_append(context, &bomb, member.bytes, member.length));
  check_bytes((sg_span){bomb.bytes, bomb.bytes + bomb.length}, "",
              "refused: the decompressed size is over the limit of 64 MiB*");
}

/* 12 KiB of noise in each MiB keep the ratio under 100 to 1, as in a real catalog. */
static void a_large_file_is_not_decompressed(void) {
  enum { MEBIBYTE = 1 << 20 };
  char *text = sg_allocate_zeroed(context, MEBIBYTE, 1);
  for (int i = 0; i < 12 << 10; i++) text[i] = (char)random_between(0, 255);
  sg_buffer member = {0}, file = {0};
  compress_into(&member, (sg_span){text, text + MEBIBYTE});
  for (int i = 0; i < 257; i++) MUST(sg_buffer_append(context, &file, member.bytes, member.length));
  check_bytes(
      (sg_span){file.bytes, file.bytes + file.length}, "",
      "refused: the decompressed size is over the limit of 256 MiB; decompress the file first");
}

static void a_crowded_line_gives_all_its_records(void) {
  sg_buffer file = {0};
  for (int i = 0; i < 20000; i++) MUST(sg_buffer_print(context, &file, "<3,5>, "));
  MUST(sg_buffer_print(context, &file, "\n4,7"));
  const char *rows = read_bytes((sg_span){file.bytes, file.bytes + file.length}, "");
  CHECK_EQUAL(strlen(rows), 20001 * strlen("1 3,5 {}\n"));
  CHECK(strstr(rows, "1 3,5 {}\n2 4,7 {}\n"));
}

static void memory_does_not_grow_with_the_records(void) {
  sg_buffer file = {0};
  for (int i = 0; i < 2000; i++) MUST(sg_buffer_print(context, &file, "3,5\n4,6\nx\n"));
  sg_reader *reader;
  sg_record record;
  MUST(sg_reader_open(context, FILE_OF(((sg_span){file.bytes, file.bytes + file.length}), ""),
                      &reader));
  size_t held = context->memory_used;
  for (int i = 0; i < 6000; i++) MUST(sg_reader_next(reader, &record));
  CHECK_EQUAL(record.line, 6000);
  CHECK_EQUAL(context->memory_used, held);
}

static void *fail_when_due(void *host, void *block, size_t size) {
  if (size) return (*(int *)host)-- == 0 ? NULL : realloc(block, size);
  free(block);
  return NULL;
}

static sg_status read_everything(sg_context *own, sg_span content) {
  sg_reader *reader;
  sg_record record;
  sg_buffer fields = {0};
  SG_TRY(sg_reader_open(own, FILE_OF(content, ""), &reader));
  for (;;) {
    SG_TRY(sg_reader_next(reader, &record));
    if (!record.line) return SG_OK;
    CHECK(!record.error);
    SG_TRY(sg_reader_fields(reader, &fields));
  }
}

static void a_failed_allocation_is_never_a_bad_record(void) {
  const char *files[] = {"Title\r\nsemigroup,a1,a2\r\n\"S\"\"\",300,503", "3,5\n2\t3\t4",
                         "{\"data\":[{\"gens\":\"3,5\",\"x\":[1]}]}", "[[[2,3],[0,2]],\"4,7\"]"};
  for (size_t i = 0; i < sizeof files / sizeof *files; i++) {
    sg_buffer file = {0};
    compress_into(&file, sg_span_of(files[i]));
    for (int due = 0, left = -1; left < 0; due++) {
      tap_case("allocation %d of file %zu", due, i);
      left = due + 1;
      sg_context *own = sg_context_new(&(sg_options){.reallocate = fail_when_due, .host = &left});
      sg_status status = read_everything(own, (sg_span){file.bytes, file.bytes + file.length});
      CHECK_EQUAL(status, left < 0 ? SG_NO_MEMORY : SG_OK);
      sg_context_free(own);
    }
  }
}

int main(void) {
  RUN(lines);
  RUN(bad_lines_are_rows);
  RUN(tables);
  RUN(what_stands_above_the_header);
  RUN(columns_are_never_guessed);
  RUN(the_column_argument_settles_it);
  RUN(bad_rows_are_rows);
  RUN(json);
  RUN(bad_json_records_are_rows);
  RUN(gap_lists);
  RUN(damaged_gap_lists);
  RUN(encodings_and_line_ends);
  RUN(gzip);
  RUN(limits);
  RUN(a_large_file_is_not_decompressed);
  RUN(a_crowded_line_gives_all_its_records);
  RUN(memory_does_not_grow_with_the_records);
  RUN(a_failed_allocation_is_never_a_bad_record);
  return tap_finish();
}
