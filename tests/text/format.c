/* The fast reader and writer of small canonical text, against the general ones. */
#include "text/format.h"
#include "support/tap.h"
#include "text/spelling.h"

#include <string.h>

static void bits_round_trip(void) {
  for (int trial = 0; trial < 2000; trial++) {
    sg_bits set = 0, read = 0;
    sg_list list = {0};
    sg_buffer want = {0};
    char text[SG_BITS_TEXT_SIZE];
    for (int64_t left = random_between(1, trial % 2 ? 12 : 400); left; left--)
      set |= sg_bit(random_between(1, trial % 3 ? 63 : 127));
    size_t length = sg_format_bits(set, text);
    text[length] = '\0';
    MUST(sg_bits_to_list(context, set, &list));
    MUST(sg_format_list(context, &list, &want));
    MUST(sg_buffer_append(context, &want, "", 1));
    CHECK_TEXT(text, want.bytes);
    CHECK(sg_scan_bits(text, length, &read) && read == set);
    sg_rewind(context, 0);
  }
}

/* Whatever the fast reader accepts, the full parser reads the same way. */
static void scanning_agrees_with_the_parser(void) {
  static const char letters[] = "01112369,,,,,,, -./:\xB1";
  for (int trial = 0; trial < 200000; trial++) {
    char text[40] = "";
    size_t length = (size_t)random_between(1, trial % 4 ? 7 : 39);
    for (size_t i = 0; i < length; i++) text[i] = letters[random_between(0, sizeof letters - 1)];
    sg_bits got, want = 0;
    sg_list list;
    if (!sg_scan_bits(text, length, &got)) continue;
    tap_case("%s", text);
    MUST(sg_parse_list(context, text, length, &list, NULL));
    for (size_t i = 0; i < list.count; i++)
      if (CHECK(list.items[i] > 0 && list.items[i] < SG_BITS)) want |= sg_bit(list.items[i]);
    CHECK(got == want);
    sg_rewind(context, 0);
  }
}

static void extreme_integers(void) {
  int64_t items[] = {INT64_MIN, -10, -9, 0, 999999999999999999, 1000000000000000000, INT64_MAX};
  sg_buffer text = {0};
  MUST(sg_format_list(context, &(sg_list){.items = items, .count = 7}, &text));
  MUST(sg_buffer_append(context, &text, "", 1));
  CHECK_TEXT(text.bytes, "-9223372036854775808,-10,-9,0,999999999999999999,1000000000000000000,"
                         "9223372036854775807");
}

int main(void) {
  RUN(bits_round_trip);
  RUN(scanning_agrees_with_the_parser);
  RUN(extreme_integers);
  return tap_finish();
}
