/* A value's key is its type, and then its number, or else its length and its bytes with a NUL. */
#include "sqlite/tally/values.h"

#include "text/magnitude.h"

#include <math.h>
#include <string.h>

enum { TYPE = SG_ENTRY_KEY, NUMBER, BYTES };
/* What follows a key. A whole number is shown as a REAL unless it was met as an INTEGER. */
enum { RANK, WAS_INTEGER, EXTRA_WORDS };

static int64_t *entry_at(const sql_values *values, int64_t place) {
  return values->known.entries.items + place;
}

static int64_t *extra_of(const sql_values *values, int64_t place) {
  int64_t *entry = entry_at(values, place);
  return entry + SG_ENTRY_KEY + entry[SG_ENTRY_LENGTH];
}

static double real_of(const int64_t *entry) {
  double real;
  memcpy(&real, &entry[NUMBER], sizeof real);
  return real;
}

static sg_status find_place(sg_context *context, sql_values *values, const int64_t *key,
                            size_t length, int64_t *place) {
  int64_t *entry = sg_dictionary_find(&values->known, key, length);
  if (!entry) SG_TRY(sg_dictionary_add(context, &values->known, key, length, EXTRA_WORDS, &entry));
  *place = entry - values->known.entries.items;
  return sg_tick(context, 16 + length);
}

sg_status sg_values_add(sg_context *context, sql_values *values, sqlite3_stmt *statement,
                        int64_t *place) {
  int64_t head[] = {sqlite3_column_type(statement, 0), 0};
  if (*head == SQLITE_INTEGER) head[1] = sqlite3_column_int64(statement, 0);
  if (*head == SQLITE_FLOAT)
    memcpy(&head[1], &(double){sqlite3_column_double(statement, 0)}, sizeof(double));
  if (*head != SQLITE_TEXT && *head != SQLITE_BLOB)
    return find_place(context, values, head, 2, place);
  const void *bytes = sqlite3_column_blob(statement, 0);
  size_t length = (size_t)(head[1] = sqlite3_column_bytes(statement, 0));
  if (!bytes && sqlite3_errcode(sqlite3_db_handle(statement)) == SQLITE_NOMEM)
    return SG_FAIL(context, SG_NO_MEMORY, "out of memory");
  sg_list *key = &values->key;
  key->count = 0;
  SG_TRY(sg_list_append(context, key, head, 2));
  SG_TRY(sg_list_repeat(context, key, 0, length / sizeof(int64_t) + 1));
  if (bytes) memcpy(key->items + 2, bytes, length);
  return find_place(context, values, key->items, key->count, place);
}

sg_status sg_values_adopt(sg_context *context, sql_values *values, const sql_values *other,
                          int64_t *place) {
  const int64_t *entry = entry_at(other, *place);
  double real = entry[TYPE] == SQLITE_FLOAT ? real_of(entry) : NAN;
  if (real == floor(real) && -0x1p63 <= real && real < 0x1p63)
    return find_place(context, values, (int64_t[]){SQLITE_INTEGER, (int64_t)real}, 2, place);
  SG_TRY(find_place(context, values, entry + TYPE, (size_t)entry[SG_ENTRY_LENGTH], place));
  extra_of(values, *place)[WAS_INTEGER] = true;
  return SG_OK;
}

/* NULL comes first, then numbers, text and blobs. */
static int64_t class_of(const int64_t *entry) {
  return entry[TYPE] == SQLITE_NULL      ? 0
         : entry[TYPE] == SQLITE_INTEGER ? SQLITE_FLOAT
                                         : entry[TYPE];
}

/* A real here is a fraction or is past 64 bits, so an integer's rounding cannot carry it past one.
 */
static bool precedes(const void *data, int64_t first, int64_t second) {
  const int64_t *a = entry_at(data, first), *b = entry_at(data, second);
  if (class_of(a) != class_of(b)) return class_of(a) < class_of(b);
  if (a[TYPE] == SQLITE_INTEGER)
    return b[TYPE] == SQLITE_INTEGER ? a[NUMBER] < b[NUMBER] : (double)a[NUMBER] <= real_of(b);
  if (a[TYPE] == SQLITE_FLOAT)
    return real_of(a) < (b[TYPE] == SQLITE_FLOAT ? real_of(b) : (double)b[NUMBER]);
  int order = memcmp(a + BYTES, b + BYTES, (size_t)sg_min(a[NUMBER], b[NUMBER]));
  return order ? order < 0 : a[NUMBER] < b[NUMBER];
}

sg_status sg_values_sort(sg_context *context, sql_values *values) {
  for (int64_t *entry = NULL; (entry = sg_dictionary_next(&values->known, entry, EXTRA_WORDS));)
    SG_TRY(sg_list_push(context, &values->places, entry - values->known.entries.items));
  SG_TRY(sg_list_sort_by(context, &values->places, precedes, values));
  for (size_t rank = 0; rank < values->places.count; rank++)
    extra_of(values, values->places.items[rank])[RANK] = (int64_t)rank;
  return sg_tick(context, 8 * (uint64_t)values->places.count);
}

int64_t sg_rank_of(const sql_values *values, int64_t place) {
  return extra_of(values, place)[RANK];
}

static bool is_large_integer(const char *text, size_t length) {
  size_t sign = *text == '-';
  sg_span digits = {text + sign, text + length};
  return text[sign] != '0' && sign + strspn(digits.at, "0123456789") == length && length > sign &&
         sg_compare_magnitudes(
             digits, sg_span_of(sign ? "9223372036854775808" : "9223372036854775807")) > 0;
}

sql_value sg_value_of_rank(const sql_values *values, int64_t rank) {
  int64_t place = values->places.items[rank], *entry = entry_at(values, place);
  sg_buffer bytes = {(char *)(entry + BYTES), (size_t)entry[NUMBER]};
  switch (entry[TYPE]) {
  case SQLITE_INTEGER:
    if (extra_of(values, place)[WAS_INTEGER]) return (sql_value){SQL_WORD, .word = entry[NUMBER]};
    return (sql_value){SQL_REAL, .real = (double)entry[NUMBER]};
  case SQLITE_FLOAT: return (sql_value){SQL_REAL, .real = real_of(entry)};
  case SQLITE_BLOB: return (sql_value){SQL_BLOB, .text = bytes};
  case SQLITE_TEXT:
    if (!is_large_integer(bytes.bytes, bytes.length)) return (sql_value){SQL_TEXT, .text = bytes};
    return (sql_value){SQL_INTEGER,
                       .integer = {*bytes.bytes == '-' ? INT64_MIN : INT64_MAX, bytes.bytes}};
  default: return (sql_value){SQL_NULL};
  }
}

sql_value sg_key_of_rank(const sql_values *values, int64_t rank) {
  int64_t *entry = entry_at(values, values->places.items[rank]);
  return (sql_value){
      SQL_BLOB, .text = {(char *)(entry + TYPE), (size_t)entry[SG_ENTRY_LENGTH] * sizeof *entry}};
}
