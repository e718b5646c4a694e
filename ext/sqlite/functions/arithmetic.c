/* What families of semigroups need, and only some hosts have: series, exact sums and the gcd. Apart
 * from the last, the names and forms are those of SQLite's shell.
 */
#include "sqlite/workspace.h"
#include "text/decimal.h"

#include <math.h>

/* generate_series */

typedef struct {
  sg_wide value, step, low, high;
} series;

static sg_status series_open(sg_context *context, void *state, const sql_request *request) {
  (void)context;
  const sql_value *given = request->arguments;
  int64_t start = given[0].word, stop = given[1].kind == SQL_NULL ? UINT32_MAX : given[1].word;
  sg_wide step = given[2].kind == SQL_NULL || !given[2].word ? 1 : given[2].word;
  series rows = {start - step, step, sg_max(step > 0 ? start : stop, request->ranges->low),
                 sg_min(step > 0 ? stop : start, request->ranges->high)};
  sg_wide first = step > 0 ? rows.low : rows.high;
  if (rows.low <= rows.high)
    rows.value += (first - start + step - (step > 0 ? 1 : -1)) / step * step;
  *(series *)state = rows;
  return SG_OK;
}

static sg_status series_next(sg_context *context, void *state, bool *found) {
  series *rows = state;
  rows->value += rows->step;
  *found = rows->low <= rows->value && rows->value <= rows->high;
  return sg_tick(context, 1);
}

static sg_status series_column(sg_context *context, void *state, int column, sql_value *out) {
  (void)context, (void)column;
  return sql_word(out, (int64_t)((const series *)state)->value);
}

static const sql_table SERIES = {.takes = "xxx",
                                 .optional = 2,
                                 .columns = SQL_COLUMNS({"value", SQL_HOLDS_INTEGER, SQL_HINTED}),
                                 .state_size = sizeof(series),
                                 .open = series_open,
                                 .next = series_next,
                                 .column = series_column};

/* gcd */

static sg_status gcd(sg_context *context, const sql_value *arguments, sql_value *out) {
  sg_arena arena = {context};
  sg_number divisor = sg_word(0);
  for (size_t i = 0; i < arguments->list.count; i++) {
    sg_number item = sg_absolute(&arena, sg_item_number(&arena, &arguments->list, i));
    if (!sg_is_zero(item)) divisor = sg_number_gcd(&arena, item, divisor, NULL);
    SG_TRY(sg_arena_collect(&arena, &divisor, 1));
  }
  out->kind = SQL_INTEGER;
  return sg_number_to_integer(&arena, divisor, &out->integer);
}

/* Decimals */

/* A REAL stands for the text that SQLite shows of it. */
static sg_status read_decimal(sg_arena *arena, const sql_value *argument, sg_decimal *out) {
  sg_span text;
  if (sqlite3_value_type(argument->raw) == SQLITE_INTEGER) {
    *out = (sg_decimal){sg_word(sqlite3_value_int64(argument->raw))};
    return SG_OK;
  }
  SG_TRY(sg_sql_bytes_of(arena->context, argument, &text));
  return sg_parse_decimal(arena, text, out);
}

/* Here it stands for its exact value. */
static sg_status read_exactly(sg_arena *arena, const sql_value *argument, sg_decimal *out) {
  if (sqlite3_value_type(argument->raw) != SQLITE_FLOAT ||
      !isfinite(sqlite3_value_double(argument->raw)))
    return read_decimal(arena, argument, out);
  int exponent;
  double fraction = frexp(sqlite3_value_double(argument->raw), &exponent);
  *out = sg_binary_decimal(arena, (int64_t)(fraction * 0x1p53), exponent - 53);
  return SG_OK;
}

static sg_buffer *new_text(sql_value *out) {
  *out = (sql_value){.kind = SQL_TEXT, .text = {0}};
  return &out->text;
}

static sg_status decimal(sg_context *context, const sql_value *arguments, sql_value *out) {
  sg_arena arena = {context};
  sg_decimal x;
  SG_TRY(read_exactly(&arena, arguments, &x));
  return sg_format_decimal(&arena, x, new_text(out));
}

static sg_status decimal_exp(sg_context *context, const sql_value *arguments, sql_value *out) {
  sg_arena arena = {context};
  sg_decimal x;
  SG_TRY(read_exactly(&arena, arguments, &x));
  return sg_format_scientific(&arena, x, new_text(out));
}

static sg_status decimal_pow2(sg_context *context, const sql_value *arguments, sql_value *out) {
  sg_arena arena = {context};
  if (arguments->word > SG_DECIMAL_EXPONENT_LIMIT || arguments->word < -SG_DECIMAL_EXPONENT_LIMIT)
    return SG_FAIL(context, SG_LIMIT, "the exponent is past the limit of %d",
                   SG_DECIMAL_EXPONENT_LIMIT);
  return sg_format_scientific(&arena, sg_binary_decimal(&arena, 1, arguments->word), new_text(out));
}

static sg_status combine(sg_context *context, const sql_value *arguments, char sign,
                         sql_value *out) {
  sg_arena arena = {context};
  sg_decimal x, y;
  SG_TRY(read_decimal(&arena, arguments, &x));
  SG_TRY(read_decimal(&arena, arguments + 1, &y));
  x = sign == '*' ? sg_decimal_product(&arena, x, y) : sg_decimal_sum(&arena, x, y, sign != '+');
  SG_TRY(sg_arena_check(&arena));
  return sign == '<' ? sql_word(out, sg_sign(x.digits))
                     : sg_format_decimal(&arena, x, new_text(out));
}

#define COMBINATION(name, sign)                                                                    \
  static sg_status name(sg_context *context, const sql_value *arguments, sql_value *out) {         \
    return combine(context, arguments, sign, out);                                                 \
  }
COMBINATION(decimal_add, '+')
COMBINATION(decimal_sub, '-')
COMBINATION(decimal_mul, '*')
COMBINATION(decimal_cmp, '<')

typedef struct {
  sg_arena arena;
  sg_decimal value;
} total;

static void release_total(sg_context *context, void *state) {
  (void)context;
  sg_arena_release(&((total *)state)->arena);
}

static sg_status change_total(sg_context *context, total *sum, const sql_value *argument,
                              bool subtracts) {
  sg_decimal term;
  sum->arena.context = context;
  sum->arena.kept = true;
  sg_set_finalizer(sum, release_total);
  SG_TRY(read_decimal(&sum->arena, argument, &term));
  sum->value = sg_decimal_sum(&sum->arena, sum->value, term, subtracts);
  return sg_arena_collect(&sum->arena, &sum->value.digits, 1);
}

static sg_status add_term(sg_context *context, void *state, const sql_value *arguments) {
  return change_total(context, state, arguments, false);
}

static sg_status remove_term(sg_context *context, void *state, const sql_value *arguments) {
  return change_total(context, state, arguments, true);
}

static sg_status write_total(sg_context *context, void *state, sql_value *out) {
  return sg_format_decimal(&(sg_arena){context}, ((const total *)state)->value, new_text(out));
}

static const sql_aggregate SUM = {sizeof(total), add_term, write_total, remove_term};

const sql_function sg_sql_arithmetic[] = {
    {"generate_series", "start [, stop [, step]]",
     "The integers from start to stop, in that order.",
     "SELECT value, frobenius(semigroup(value, value + 2)) FROM generate_series(3, 7, 2)",
     "3|7\n5|23\n7|47", .table = &SERIES, .yields = true},
    {"gcd", "a1, a2, …", "The greatest common divisor of any integers, or lists of them.",
     "SELECT gcd(12, 18, 27), gcd('4,6')", "3|2", .call = CUSTOM("+", "integer", gcd),
     .yields = true},
    {"decimal_sum", "x",
     "The exact sum, as text, where `sum` would round large integers. `max(x COLLATE decimal)` and `ORDER BY x COLLATE decimal` are exact too.",
     "SELECT decimal_sum(column1) FROM (VALUES ('9007199254740993'), (2))", "9007199254740995",
     .call = {"V", "text"}, .aggregate = &SUM, .yields = true},
    {"decimal_add", "x, y", "x + y, exactly, as text.", "SELECT decimal_add('1.10', 2)", "3.10",
     .call = CUSTOM("VV", "text", decimal_add), .yields = true},
    {"decimal_sub", "x, y", "x − y, exactly, as text.", "SELECT decimal_sub(1, '2.5')", "-1.5",
     .call = CUSTOM("VV", "text", decimal_sub), .yields = true},
    {"decimal_mul", "x, y", "x·y, exactly, as text.", "SELECT decimal_mul(123456789, '1000.5')",
     "123518517394.5", .call = CUSTOM("VV", "text", decimal_mul), .yields = true},
    {"decimal_cmp", "x, y", "−1, 0 or 1, as x is below, equal to or above y.",
     "SELECT decimal_cmp('9', '10')", "-1", .call = CUSTOM("VV", "integer", decimal_cmp),
     .yields = true},
    {"decimal", "x", "All the digits of x, as text.", "SELECT decimal('1.5e3')", "1500",
     .call = CUSTOM("V", "text", decimal), .yields = true},
    {"decimal_exp", "x", "The same with an exponent.", "SELECT decimal_exp(1500)", "+1.5e+03",
     .call = CUSTOM("V", "text", decimal_exp), .yields = true},
    {"decimal_pow2", "n", "2ⁿ, exactly, with an exponent.", "SELECT decimal_pow2(-3)", "+1.25e-01",
     .call = CUSTOM("x", "text", decimal_pow2), .yields = true},
    {0}};
