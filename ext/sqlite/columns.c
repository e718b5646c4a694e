#include "sqlite/columns.h"

#include "text/formula.h"
#include "text/pictures/pictures.h"

#include <string.h>

static sg_status itself(sg_context *context, const sql_value *arguments, sql_value *out) {
  (void)context;
  return sql_semigroup(out, arguments[0].semigroup);
}

#define INVARIANT(name, kind, function, cost, form) {#name, CALL(function)},
#define OTHER(name, content, ...) {#name, __VA_ARGS__},
const sql_semigroup_column sg_sql_columns[SQL_SEMIGROUP_COLUMNS] = {
    {"gens", CUSTOM("S", "semigroup", itself)}, SG_COLUMNS(INVARIANT) SQL_OTHER_COLUMNS(OTHER, )};

int sg_sql_find_column(sg_span name) {
  size_t length = sg_span_length(name);
  int place = 0;
  while (place < SQL_SEMIGROUP_COLUMNS &&
         (strlen(sg_sql_columns[place].name) != length ||
          sqlite3_strnicmp(sg_sql_columns[place].name, name.at, (int)length)))
    place++;
  return place;
}

int sg_sql_column_of_function(const sql_function *function) {
  sg_span name = sg_span_of(function->name);
  if (!strcmp(function->name, "semigroup")) return SQL_GENS;
  sg_span_take(&name, "semigroup_");
  return sg_sql_find_column(name);
}

sg_status sg_sql_column(sg_context *context, sg_semigroup *s, int place, sql_value *out) {
  sql_value argument;
  sql_semigroup(&argument, s);
  sg_status status = sql_call(context, &sg_sql_columns[place].call, &argument, out);
  if (status == SG_OK) return SG_OK;
  return SG_FAIL(context, status, "in the column %s, %s", sg_sql_columns[place].name,
                 context->message);
}

sg_status sg_sql_column_of_row(sg_context *context, const sg_census_row *row, int place,
                               char text[SG_BITS_TEXT_SIZE], sql_value *out) {
  sg_bits bits = place == SQL_GENS ? sg_census_generator_bits(row) : 0;
  if (bits) return sql_text(out, text, sg_format_bits(bits, text));
  if (place == SQL_GENS && !row->holes) return sql_list(out, row->generators);
  sg_semigroup *s;
  SG_TRY(sg_census_semigroup(context, row, &s));
  return sg_sql_column(context, s, place, out);
}

sg_status sg_sql_selmer_bound(sg_context *context, const sql_value *arguments, sql_value *out) {
  if (arguments[0].semigroup->multiplicity == 1) return SG_OK;
  out->kind = SQL_INTEGER;
  return sg_selmer_bound(context, arguments[0].semigroup, &out->integer);
}

sg_status sg_sql_med_length_bound(sg_context *context, const sql_value *arguments, sql_value *out) {
  if (arguments[0].semigroup->multiplicity == 1) return SG_OK;
  out->kind = SQL_REAL;
  return sg_med_length_bound(context, arguments[0].semigroup, &out->real);
}

static sg_status write_fraction(sg_context *context, const sg_integer *above,
                                const sg_integer *below, sql_value *out) {
  sg_arena arena = {context};
  *out = (sql_value){.kind = SQL_TEXT, .text = {0}};
  return sg_format_fraction(&arena, sg_number_from_integer(&arena, above),
                            sg_number_from_integer(&arena, below), &out->text);
}

sg_status sg_sql_elasticity_fraction(sg_context *context, const sql_value *arguments,
                                     sql_value *out) {
  sg_integer largest, least;
  SG_TRY(sg_max_primitive(context, arguments[0].semigroup, &largest));
  SG_TRY(sg_multiplicity(context, arguments[0].semigroup, &least));
  return write_fraction(context, &largest, &least, out);
}

sg_status sg_sql_element_elasticity_fraction(sg_context *context, const sql_value *arguments,
                                             sql_value *out) {
  sg_integer longest = {1}, shortest = {1};
  if (arguments[1].word) {
    SG_TRY(sg_max_length(context, arguments[0].semigroup, arguments[1].word, &longest.word));
    SG_TRY(sg_min_length(context, arguments[0].semigroup, arguments[1].word, &shortest.word));
  }
  return write_fraction(context, &longest, &shortest, out);
}

/* A large integer is a string, so that no JSON reader rounds it. */
static sg_status write_json_value(sg_context *context, const sql_value *value, sg_buffer *out) {
  if (value->kind == SQL_SEMIGROUP) {
    SG_TRY(sg_buffer_append(context, out, "\"", 1));
    SG_TRY(sg_format_semigroup(context, value->semigroup, out));
    return sg_buffer_append(context, out, "\"", 1);
  }
  if (value->kind == SQL_INTEGER && value->integer.decimal)
    return sg_buffer_print(context, out, "\"%s\"", value->integer.decimal);
  int64_t word = value->kind == SQL_INTEGER ? value->integer.word
                 : value->kind == SQL_FLAG  ? value->flag
                                            : value->word;
  return sg_format_integer(context, (sg_integer){.word = word}, out);
}

sg_status sg_sql_json(sg_context *context, sg_semigroup *s, sg_buffer *out) {
  for (int column = 0; column < SQL_VISIBLE_COLUMNS; column++) {
    sql_value value;
    SG_TRY(sg_sql_column(context, s, column, &value));
    SG_TRY(sg_buffer_print(context, out, "%c\"%s\":", column ? ',' : '{',
                           sg_sql_columns[column].name));
    SG_TRY(write_json_value(context, &value, out));
  }
  return sg_buffer_append(context, out, "}", 1);
}
