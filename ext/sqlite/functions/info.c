/* The invariants of one semigroup together, as a row or as JSON. */
#include "sqlite/functions/info.h"
#include "text/format.h"

static const struct {
  const char *name;
  sql_callable call;
} INVARIANTS[] = {
#define INVARIANT(name, content, function, traits) {#name, CALL(function)},
    {.name = "gens"}, SQL_INVARIANTS(INVARIANT, )};

sg_status sg_sql_info_column(sg_context *context, sg_semigroup *s, int column, sql_value *out) {
  sql_value argument;
  sql_semigroup(&argument, s);
  if (column == INVARIANT_gens) return sql_semigroup(out, s);
  sg_status status = sql_call(context, &INVARIANTS[column].call, &argument, out);
  if (status == SG_OK) return SG_OK;
  return SG_FAIL(context, status, "in the column %s, %s", INVARIANTS[column].name,
                 context->message);
}

typedef struct {
  sg_semigroup *s;
  bool read;
} info_row;

static sg_status info_open(sg_context *context, void *state, const sql_request *request) {
  (void)context;
  ((info_row *)state)->s = request->arguments[0].semigroup;
  return SG_OK;
}

static sg_status info_next(sg_context *context, void *state, bool *found) {
  (void)context;
  info_row *row = state;
  *found = !row->read;
  row->read = true;
  return SG_OK;
}

static sg_status info_column(sg_context *context, void *state, int column, sql_value *out) {
  return sg_sql_info_column(context, ((info_row *)state)->s, column, out);
}

#define COLUMN(name, content, function, traits)                                                    \
  , {                                                                                              \
#name, content                                                                                 \
  }

static const sql_table INFO = {
    .takes = "S",
    .columns = SQL_COLUMNS({"gens", SQL_HOLDS_SEMIGROUP} SQL_INVARIANTS(COLUMN, SQL_HOLDS_LARGE)),
    .state_size = sizeof(info_row),
    .open = info_open,
    .next = info_next,
    .column = info_column};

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

static sg_status write_json(sg_context *context, sg_semigroup *s, sg_buffer *out) {
  for (int column = 0; column < INVARIANT_COUNT; column++) {
    sql_value value;
    SG_TRY(sg_sql_info_column(context, s, column, &value));
    SG_TRY(sg_buffer_print(context, out, "%c\"%s\":", column ? ',' : '{', INVARIANTS[column].name));
    SG_TRY(write_json_value(context, &value, out));
  }
  return sg_buffer_append(context, out, "}", 1);
}

const sql_function sg_sql_info[] = {
    {"semigroup_info", "S",
     "One row of invariants, each named as its function, less any `semigroup_`. Only the columns "
     "read are computed.",
     "SELECT gens, frobenius, genus, type, is_med FROM semigroup_info('33,7,24')",
     "7,24,33|74|42|2|0", .table = &INFO},
    {"semigroup_json", "S", "The row of `semigroup_info` as a JSON object.",
     "SELECT json_extract(semigroup_json('7,24,33'), '$.med_closure')", "7,24,33,41,50,58,67",
     .call = CALL(write_json)},
    {0}};
