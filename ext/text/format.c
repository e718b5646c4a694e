/* Writes canonical text. */
#include "text/format.h"

#include "engine/base/vectors.h"
#include "engine/core/semigroup.h"
#include "text/bytes.h"

#include <string.h>

enum { WORD_TEXT_SIZE = SG_WORD_TEXT_SIZE - 1, SHORT_NUMBER = 100000000, SHORT_LIST = 64 };

/* 1233/4096 is just under log10 2, so the bits give the digits to within one. */
static size_t word_length(int64_t word) {
  static const uint64_t POWERS[] = {1,
                                    10,
                                    100,
                                    1000,
                                    10000,
                                    100000,
                                    1000000,
                                    10000000,
                                    100000000,
                                    1000000000,
                                    10000000000,
                                    100000000000,
                                    1000000000000,
                                    10000000000000,
                                    100000000000000,
                                    1000000000000000,
                                    10000000000000000,
                                    100000000000000000,
                                    1000000000000000000,
                                    10000000000000000000U};
  uint64_t magnitude = (word < 0 ? -(uint64_t)word : (uint64_t)word) | 1;
  size_t digits = (size_t)(64 - __builtin_clzll(magnitude)) * 1233 >> 12;
  return digits + (magnitude >= POWERS[digits]) + (word < 0);
}

static size_t integer_length(sg_integer value) {
  return value.decimal ? strlen(value.decimal) : word_length(value.word);
}

/* The buffer has room for it. */
static void write_integer(sg_integer value, sg_buffer *out) {
  char *start = out->bytes + out->length;
  size_t length = integer_length(value);
  out->length += length;
  if (value.decimal) {
    memcpy(start, value.decimal, length);
    return;
  }
  uint64_t rest = value.word < 0 ? -(uint64_t)value.word : (uint64_t)value.word;
  for (; length; rest /= 10) start[--length] = (char)('0' + rest % 10);
  if (value.word < 0) *start = '-';
}

sg_status sg_format_integer(sg_context *context, sg_integer value, sg_buffer *out) {
  SG_TRY(sg_buffer_reserve(context, out, value.decimal ? strlen(value.decimal) : WORD_TEXT_SIZE));
  write_integer(value, out);
  return SG_OK;
}

/* The eight digits of a number below 10^8, one to a byte. It is split into halves, quarters and
 * eighths, each step dividing all its parts at once. */
static inline uint64_t eight_digits(uint64_t number) {
  uint64_t parts = number / 10000 | number % 10000 << 32;
  uint64_t high = parts * 10486 >> 20 & 0x0000007F0000007F;
  parts = high | (parts - 100 * high) << 16;
  high = parts * 103 >> 10 & 0x000F000F000F000F;
  return high | (parts - 10 * high) << 8;
}

/* Writes 8 bytes, of which the digits of such a number come first, and returns their end. */
static inline char *write_short(uint64_t number, char *out) {
  uint64_t digits = eight_digits(number);
  int zeros = __builtin_ctzll(digits | UINT64_C(1) << 56) / 8;
  sg_store_bytes((digits + SG_EACH_BYTE('0')) >> 8 * zeros, out);
  return out + 8 - zeros;
}

/* A short list gets room for the longest words, which saves measuring it. */
static sg_status reserve_for_list(sg_context *context, const sg_list *list, sg_buffer *out) {
  uint64_t length = list->count + sizeof(uint64_t);
  if (list->count <= SHORT_LIST && !list->decimals)
    return sg_buffer_reserve(context, out, length + list->count * WORD_TEXT_SIZE);
  for (size_t i = 0; i < list->count; i++) {
    length += integer_length(sg_list_at(list, i));
    SG_TRY(sg_tick(context, 2));
  }
  return sg_buffer_reserve(context, out, length);
}

/* In a sorted list, neighbours mostly share all but their last eight digits. */
char *sg_format_words(const int64_t *items, size_t count, char *out) {
  char head[8] = {0};
  uint64_t head_value = 0;
  size_t head_length = 0;
  for (size_t i = 0; i < count; i++) {
    if ((uint64_t)items[i] < SHORT_NUMBER) {
      out = write_short((uint64_t)items[i], out);
    } else if ((uint64_t)items[i] / SHORT_NUMBER < SHORT_NUMBER) {
      if ((uint64_t)items[i] / SHORT_NUMBER != head_value) {
        head_value = (uint64_t)items[i] / SHORT_NUMBER;
        head_length = (size_t)(write_short(head_value, head) - head);
      }
      out = (char *)memcpy(out, head, sizeof head) + head_length;
      sg_store_bytes(eight_digits((uint64_t)items[i] % SHORT_NUMBER) + SG_EACH_BYTE('0'), out);
      out += 8;
    } else {
      sg_buffer rest = {.bytes = out};
      write_integer((sg_integer){.word = items[i]}, &rest);
      out += rest.length;
    }
    *out++ = ',';
  }
  return out;
}

sg_status sg_format_list(sg_context *context, const sg_list *list, sg_buffer *out) {
  SG_TRY(reserve_for_list(context, list, out));
  for (size_t done = 0, part = 1; done < list->count; done += part) {
    if (list->decimals) {
      write_integer(sg_list_at(list, done), out);
      out->bytes[out->length++] = ',';
    } else {
      part = list->count - done < SHORT_LIST ? list->count - done : SHORT_LIST;
      out->length = (size_t)(sg_format_words(list->items + done, part, out->bytes + out->length) -
                             out->bytes);
    }
    SG_TRY(sg_tick(context, 4 * part));
  }
  out->length -= list->count > 0;
  return SG_OK;
}

sg_status sg_format_number(sg_context *context, sg_number value, sg_buffer *out) {
  sg_arena arena = {context};
  sg_integer integer;
  SG_TRY(sg_number_to_integer(&arena, value, &integer));
  SG_TRY(sg_format_integer(context, integer, out));
  sg_free(context, integer.decimal);
  return sg_arena_finish(&arena);
}

sg_status sg_format_vectors(sg_context *context, const sg_vectors *vectors, sg_buffer *out) {
  const sg_list *items = &vectors->items;
  SG_ASSERT(!items->decimals);
  SG_TRY(reserve_for_list(context, items, out));
  size_t count = sg_vector_count(vectors);
  SG_TRY(sg_buffer_reserve(context, out, out->capacity - out->length + 2 * count + 2));
  char *end = out->bytes + out->length;
  *end++ = '[';
  for (size_t i = 0; i < count; i++) {
    *end++ = '[';
    end = sg_format_words(items->items + i * vectors->width, vectors->width, end);
    end[-1] = ']';
    *end++ = ',';
    SG_TRY(sg_tick(context, 4 * vectors->width));
  }
  end -= count > 0;
  *end++ = ']';
  out->length = (size_t)(end - out->bytes);
  return SG_OK;
}

sg_status sg_format_semigroup(sg_context *context, sg_semigroup *s, sg_buffer *out) {
  if (sg_is_small(s)) {
    char text[SG_BITS_TEXT_SIZE];
    return sg_buffer_append(context, out, text, sg_format_bits(s->small.generators, text));
  }
  if (s->minimal) return sg_format_list(context, &s->generators, out);
  sg_list generators;
  SG_TRY(sg_minimal_generators(context, s, &generators));
  SG_TRY(sg_format_list(context, &generators, out));
  sg_list_free(context, &generators);
  return SG_OK;
}

#define NUMERAL(digits)                                                                            \
  { digits ",", sizeof(digits) }
#define DECADE(tens)                                                                               \
  NUMERAL(tens "0"), NUMERAL(tens "1"), NUMERAL(tens "2"), NUMERAL(tens "3"), NUMERAL(tens "4"),   \
      NUMERAL(tens "5"), NUMERAL(tens "6"), NUMERAL(tens "7"), NUMERAL(tens "8"),                  \
      NUMERAL(tens "9")

/* Four bytes are copied for each number, and the next number overwrites what was too much. */
static const struct {
  char text[7];
  unsigned char length; /* with the comma */
} NUMERALS[] = {DECADE(""),   DECADE("1"),  DECADE("2"), DECADE("3"), DECADE("4"),
                DECADE("5"),  DECADE("6"),  DECADE("7"), DECADE("8"), DECADE("9"),
                DECADE("10"), DECADE("11"), DECADE("12")};

static inline char *write_word(uint64_t word, size_t base, char *out) {
  for (; word; word &= word - 1) {
    size_t number = base + (unsigned)__builtin_ctzll(word);
    memcpy(out, NUMERALS[number].text, 4);
    out += NUMERALS[number].length;
  }
  return out;
}

size_t sg_format_bits(sg_bits set, char out[SG_BITS_TEXT_SIZE]) {
  char *end = write_word((uint64_t)(set >> 64), 64, write_word((uint64_t)set, 0, out));
  return (size_t)(end - out) - 1;
}
