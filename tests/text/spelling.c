/* Spellings of lists and integers: what is read, what is refused, and why. */
#include "text/spelling.h"
#include "support/tap.h"
#include "text/format.h"
#include "text/utf8.h"

#include <stdio.h>
#include <string.h>

#define EACH(item, array) for (size_t item = 0; (item) < sizeof(array) / sizeof *(array); (item)++)

/* The items with commas, then "->" after an arrow; or the error. */
static const char *read_bytes(const char *text, size_t length) {
  sg_list list;
  bool arrow;
  tap_case("%s", sg_text_excerpt(text, length).text);
  if (sg_parse_list(context, text, length, &list, &arrow) != SG_OK)
    return sg_error_message(context);
  sg_buffer out = {0};
  for (size_t i = 0; i < list.count; i++) {
    sg_integer item = sg_list_at(&list, i);
    if (i) MUST(sg_buffer_print(context, &out, ","));
    MUST(item.decimal ? sg_buffer_print(context, &out, "%s", item.decimal)
                      : sg_buffer_print(context, &out, "%" PRId64, item.word));
  }
  MUST(sg_buffer_print(context, &out, "%s", arrow ? "->" : ""));
  return out.bytes;
}

static const char *read_text(const char *text) {
  return read_bytes(text, strlen(text));
}

static const char *without_excerpt(const char *result) {
  const char *cause = strstr(result, "at position");
  return cause ? cause : result;
}

static void check_holds(const char *message, const char *part) {
  CHECK_TEXT(strstr(message, part) ? part : message, part);
}

static void spellings_of_one_list_agree(void) {
  static const char *const spellings[] = {
      "7,24,33",
      "7, 24, 33,",
      "7,24, 33",
      "7 24 33",
      "7;24;33",
      "7; 24; 33;",
      "7,24,33;;",
      "7,24,33.",
      "7\r\n24\r\n33\n",
      "7,\t24,\n33",
      "$7$, $24$, $33$",
      "{7, 24,\n  ------\n 33}",
      "\uFEFF7,\u00A024,\u200933",
      "7\uFF0C24\uFF0C33",
      "[7,24,33]",
      "[ 7. 24. 33.]",
      "[\"7\",\"24\",\"33\"]",
      "['7', '24', '33']",
      "\"7\",\"24\",\"33\"",
      "\"7,24,33\"",
      "\"7, 24, 33,\"",
      "“<7,24,33>”",
      "=\"7,24,33\"",
      "(7,24,33)",
      "{7,24,33}",
      "<7,24,33>",
      "<{7,24,33}>",
      "⟨7, 24, 33⟩",
      "\u23297, 24, 33\u232A",
      "\u30087, 24, 33\u3009",
      "$\\langle 7, 24, 33 \\rangle$",
      "$$\\langle7,\\,24,~33\\rangle.$$",
      "\\(\\left\\langle 7, 24, 33 \\right\\rangle\\) \\\\",
      "$\\langle$7, 24, 33$\\rangle$",
      "\\left< 7,24,33 \\right>",
      "S_4 = <7,24,33>",
      "Γ₁=⟨7,24,33⟩",
      "$\\mathcal{S}_{1,2} = \\langle 7,24,33 \\rangle$",
      "S := NumericalSemigroup(7,24,33);;",
      "gap> s:=NumericalSemigroup( [ 7, 24, 33 ] );",
      "NumericalSemigroupByGenerators([7,24,33])",
      "NumericalSemigroup(\"generators\", 7, 24, 33)",
      "7.0, 24.0, 33.00",
      "+7, +24, +33",
      "7E+00 2.400000000000000000e+01 3.3e1",
      "７，２４，３3",
      "[ 7, 2\\\n4, \\\n3\\\r\n3 ]",
  };
  EACH(i, spellings) CHECK_TEXT(read_text(spellings[i]), "7,24,33");
}

static void lists_keep_their_order_and_signs(void) {
  static const char *const cases[][2] = {
      {"", ""},
      {" \n", ""},
      {"[ ]", ""},
      {"\"\"", ""},
      {"3,0,-2,3", "3,0,-2,3"},
      {"\u22123 -1", "-3,-1"},
      {"1,234", "1,234"},
      {"-1.25e2", "-125"},
      {"7,240,330", "7,240,330"},
      {"[ 97  99 101]", "97,99,101"},
      {"-9223372036854775808,9223372036854775807", "-9223372036854775808,9223372036854775807"},
      {"[ 5 .. 9 ]", "5,6,7,8,9"},
      {"[ 5, 7 .. 13 ]", "5,7,9,11,13"},
      {"[9,6..-3]", "9,6,3,0,-3"},
      {"[ 9 .. 5 ]", ""},
      {"NumericalSemigroup([3..5])", "3,4,5"},
      {"{0,5,6,7,9,→}", "0,5,6,7,9->"},
      {"0 5 ->", "0,5->"},
      {"[ 0, 5, \"->\" ]", "0,5->"},
      {"\\{0,5,\\to\\}", "0,5->"},
      {"$S=\\left\\{0,5\\rightarrow\\right\\}$", "0,5->"},
  };
  EACH(i, cases) CHECK_TEXT(read_text(cases[i][0]), cases[i][1]);
}

static void ambiguous_text_is_refused_with_position_and_cause(void) {
  static const char *const cases[][2] = {
      {"7.24", "position 2: a decimal point"},
      {"7.000, 9.000", "position 2: '.000'"},
      {"1.2E+15", "position 4: scientific notation"},
      {"2.45e1", "position 2: a decimal point"},
      {"7e-1", "position 2: scientific notation"},
      {"9.007199254740993e+15", "position 18: scientific notation"},
      {"１，００１", "position 3: a leading zero"},
      {"3,1e3", "position 4: scientific notation"},
      {"1,001", "position 3: a leading zero"},
      {"1,001, 1,003", "thousands separator"},
      {"1 001, 1 003", "thousands separator"},
      {"1,201, 1,203", "position 2: this could be a thousands separator"},
      {"1 201, 1 203", "position 2: this could be a thousands separator"},
      {"1\u202F201 1\u202F203", "position 2: this could be a thousands separator"},
      {"1\\,201, 1\\,203", "thousands separator"},
      {"7,5; 8,5", "position 2: mixed separators"},
      {"7,5 8,5", "position 2: mixed separators"},
      {"3, 5; 4, 7", "mixed separators"},
      {"1 3, 5, 7", "position 2: with mixed separators"},
      {"7-9", "position 2: a dash"},
      {"7 - 9", "position 3: a dash"},
      {"7–9", "position 2: a dash"},
      {"7 +9", "position 3: unexpected '+'"},
      {"7,,24", "position 3: an empty item"},
      {"7;;24", "position 3: an empty item"},
      {",7", "position 1: an empty item"},
      {"5,6,...", "position 5: dots need"},
      {"2,4,8,…,64", "no clear step"},
      {"5,12,…,19", "no clear step"},
      {"2,3,5,7,11,…,29", "no clear step"},
      {"9,…,5", "no clear step"},
      {"3,5,…,12", "do not reach"},
      {"[100, 101, 102, ..., 197, 198, 199]", "left out"},
      {"1 3\n7 11 13", "not one list"},
      {"3\n7 11 13", "not one list"},
      {"$3,5$, $4,7$", "not one list"},
      {"ℕ ∖ {1,2}", "a semigroup, where a list"},
      {"7,24x", "position 5: unexpected 'x'"},
      {"7\u200B24", "position 3: unexpected '2"},
      {"1. 7 24", "a number after the end"},
      {"[[7,24]]", "position 2: a nested"},
      {"[7,[24]]", "position 4: a nested"},
      {"<3,5> <4,7>", "position 7: a nested or second list"},
      {"<3,5>, 7", "position 8: a number after the end"},
      {"[7,24", "position 1: this bracket or quote is not closed"},
      {"(7,24]", "position 6: this bracket or quote matches no"},
      {"$7,24", "position 1: this $ is not closed"},
      {"\"1,234\",\"1,235\"", "matches no opening"},
      {"[ 5, 7 .. 12 ]", "do not reach its end"},
      {"[ 5, 5 .. 9 ]", "do not reach its end"},
      {"[ 2, 3, 5 .. 9 ]", "a range stands alone"},
      {"3, 5 .. 9", "a range stands alone"},
      {"[ 5 .. 9, 11 ]", "a number after the end"},
      {"0,5,->,9", "a number after the end"},
      {"NumericalSemigroup(\"gaps\", [1,2,4])", "does not list generators"},
      {"NumericalSemigroupByGaps([1,2,4])", "does not list generators"},
      {"ModularNumericalSemigroup(3,7)", "unexpected 'ModularNumericalSemigroup'"},
      {"7,\xFF", "position 3: the text is not valid UTF-8"},
  };
  EACH(i, cases) check_holds(read_text(cases[i][0]), cases[i][1]);
  check_holds(read_bytes("7,24\0,33", 8), "position 5: unexpected NUL");
  sg_list list;
  CHECK_EQUAL(sg_parse_list(context, "0,5,->", 6, &list, NULL), SG_INVALID);
  check_holds(sg_error_message(context), "position 5: an arrow");
}

static const char *read_semigroup(const char *text) {
  sg_semigroup *s;
  sg_buffer out = {0};
  if (sg_parse_semigroup(context, text, strlen(text), &s) != SG_OK)
    return sg_error_message(context);
  MUST(sg_format_semigroup(context, s, &out));
  MUST(sg_buffer_append(context, &out, "", 1));
  return out.bytes;
}

static void dots_unions_and_complements(void) {
  CHECK_TEXT(read_text("4, …, 7"), "4,5,6,7");
  CHECK_TEXT(read_text("6,7,8,12,…,15"), "6,7,8,12,13,14,15");
  CHECK_TEXT(read_text("3,5,…,11"), "3,5,7,9,11");
  CHECK_TEXT(read_text("7,9,10,\\ldots,12,20,\\dots 22"), "7,9,10,11,12,20,21,22");
  CHECK_TEXT(read_semigroup("⟨5,7⟩ ∪ {12,→}"), "5,7,13,16");
  CHECK_TEXT(read_semigroup("$\\langle 5,7 \\rangle \\cup \\{12,\\rightarrow\\}$"), "5,7,13,16");
  check_holds(read_semigroup("<5,7> ∪ {11,13,→}"), "a union must be");
  CHECK_TEXT(read_semigroup("ℕ ∖ {1,2,4}"), "3,5,7");
  CHECK_TEXT(read_semigroup("S = \\mathbb{N}_0 \\setminus \\{1,\\dots,3\\}"), "4,5,6,7");
  check_holds(read_semigroup("ℕ ∖ <2,3>"), "the gaps must be listed");
}

static void an_arrow_turns_generators_into_elements(void) {
  check_holds(read_semigroup("{0,5,6,7,10}"), "semigroup_from_small_elements");
  CHECK_TEXT(read_semigroup("<0,5,6,7,10>"), "5,6,7");
  CHECK_TEXT(read_semigroup("5,7,9,0"), "5,7,9");
  CHECK_TEXT(read_semigroup("{0,5,6,7,9,→}"), "5,6,7,9");
  CHECK_TEXT(read_semigroup("elements = {0,3,->}"), "3,4,5");
  check_holds(read_semigroup("{0,3,5,8,→}"), "closed");
  check_holds(read_semigroup("elements = {0,3,4}"), "these are not generators");
  check_holds(read_semigroup("Gaps := [1,2,4];"), "these are not generators");
}

static void integers_are_exact(void) {
  static const char *const twelves[] = {"12", " +12\n", "12.0", "012"};
  static const char *const others[] = {"", "1,2", "1 2", "12.5", "1e3", "0x10", "[12]", "-", "$1"};
  sg_integer value;
  EACH(i, twelves) {
    MUST(sg_parse_integer(context, twelves[i], strlen(twelves[i]), &value));
    CHECK_EQUAL(value.word, 12);
  }
  EACH(i, others) {
    tap_case("%s", others[i]);
    CHECK_EQUAL(sg_parse_integer(context, others[i], strlen(others[i]), &value), SG_INVALID);
  }
  check_holds(read_text("[ -92233720368\\\n54775809, 3 ]"),
              SG_HAVE_GMP ? "-9223372036854775809,3" : "past 64 bits");
}

static void floods_are_refused_by_a_limit(void) {
  enum { FLOOD = 5000000 };
  char *text = sg_allocate(context, FLOOD, 1);
  check_holds(read_bytes(memset(text, '7', FLOOD), FLOOD), "limit of 10000 digits");
  check_holds(read_bytes(memset(text, '[', FLOOD), FLOOD), "position 2: a nested list");
  check_holds(read_text("[ 2 .. 9000000000000000000 ]"), "memory limit");
  check_holds(read_text("[ -9223372036854775808 .. 9223372036854775807 ]"), "memory limit");
}

static void long_lists_are_read(void) {
  sg_buffer text = {0};
  sg_list want = {0}, got;
  for (int i = 0; i < 200000; i++) {
    MUST(sg_list_push(context, &want, random_between(0, INT64_MAX - 1) >> random_between(0, 62)));
    MUST(sg_buffer_print(context, &text, "%" PRId64 ", ", want.items[i]));
  }
  MUST(sg_parse_list(context, text.bytes, text.length, &got, NULL));
  CHECK_LIST(&got, &want);
}

/* Only ASCII commas take the fast path. */
static void the_fast_path_agrees_with_the_plain_one(void) {
  static const char *const numbers[] = {"7", "24",  "330", "101", "1203", "999999999999999999",
                                        "0", "001", "-5",  "7.0", "",     "1000000000000000000"};
  static const char *const spaces[] = {"", "", "", " ", " \n  "};
  for (int trial = 0; trial < 20000; trial++) {
    sg_buffer fast = {0}, plain = {0};
    MUST(sg_buffer_print(context, &fast, "["));
    MUST(sg_buffer_print(context, &plain, "["));
    int64_t variety = random_between(3, 11);
    for (int64_t left = random_between(1, 6); left >= 0; left--) {
      const char *number = numbers[random_between(variety == 3 ? 2 : 0, variety)];
      const char *space = spaces[random_between(0, 4)];
      MUST(sg_buffer_print(context, &fast, "%s%s%s", number, left ? "," : "]", space));
      MUST(sg_buffer_print(context, &plain, "%s%s%s", number, left ? "\uFF0C" : "]", space));
    }
    char want[SG_MESSAGE_SIZE];
    snprintf(want, sizeof want, "%s", without_excerpt(read_text(plain.bytes)));
    CHECK_TEXT(without_excerpt(read_text(fast.bytes)), want);
    sg_rewind(context, 0);
  }
}

static void excerpts_are_short_and_valid(void) {
  CHECK_TEXT(sg_text_excerpt("a\n\0\xC0\x80\xED\xA0\x80⟨", 11).text, "a ������⟨");
  char text[300];
  for (size_t i = 0; i < sizeof text; i += 3) sg_utf8_encode(0x2192, text + i);
  CHECK_TEXT(sg_text_excerpt(text, sizeof text).text, "→→→→→→→→→→→→→→→→→→→→…");
}

/* A formula's dollar signs keep a spelling from the fast path, and do not change it. */
static void the_fast_path_agrees_with_the_parser(void) {
  static const char *const brackets[][2] = {{"", ""},   {"[", "]"}, {"[ ", " ]"},
                                            {"<", ">"}, {"(", ")"}, {"{", "]"}};
  static const char *const separators[] = {",", ", ", " ", ",\n  ", "  ", ",0", " ,"};
  for (int round = 0; round < 20000; round++) {
    uint64_t mark = sg_mark(context);
    sg_buffer text = {0};
    const char *const *pair = brackets[random_between(0, 5)];
    int64_t usual = random_between(0, 3);
    MUST(sg_buffer_print(context, &text, "$%s", pair[0]));
    for (int64_t left = random_between(1, 5); left--;)
      MUST(sg_buffer_print(context, &text, "%" PRId64 "%s", random_between(0, 1200),
                           left ? separators[random_between(0, 4) ? usual : random_between(0, 6)]
                                : pair[1]));
    MUST(sg_buffer_print(context, &text, "$"));
    tap_case("%.*s", (int)text.length, text.bytes);
    sg_spelling fast, plain;
    sg_status status =
        sg_parse_spelling(context, (sg_span){text.bytes, text.bytes + text.length}, &plain);
    CHECK_EQUAL(
        sg_parse_spelling(context, (sg_span){text.bytes + 1, text.bytes + text.length - 1}, &fast),
        status);
    if (status == SG_OK) {
      CHECK_LIST(&fast.list, &plain.list);
      CHECK(fast.bracketed == plain.bracketed && fast.angled == plain.angled);
    }
    sg_rewind(context, mark);
  }
}

int main(void) {
  RUN(the_fast_path_agrees_with_the_parser);
  RUN(spellings_of_one_list_agree);
  RUN(lists_keep_their_order_and_signs);
  RUN(ambiguous_text_is_refused_with_position_and_cause);
  RUN(dots_unions_and_complements);
  RUN(an_arrow_turns_generators_into_elements);
  RUN(integers_are_exact);
  RUN(floods_are_refused_by_a_limit);
  RUN(long_lists_are_read);
  RUN(the_fast_path_agrees_with_the_plain_one);
  RUN(excerpts_are_short_and_valid);
  return tap_finish();
}
