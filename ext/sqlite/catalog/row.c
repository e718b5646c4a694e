#include "sqlite/catalog/row.h"
#include "sqlite/columns.h"
#include "text/utf8.h"

enum { LARGEST_CLOSURE = 100000 };

/* MED(S) has m generators, none above F + m. Unless it is S, they must be few and fit 64 bits. */
static sg_status closure(sg_context *context, const sql_value *arguments, sql_value *out) {
  sg_semigroup *s = arguments[0].semigroup;
  sg_integer frobenius;
  bool med;
  SG_TRY(sg_is_med(context, s, &med));
  if (med) return sql_semigroup(out, s);
  SG_TRY(sg_frobenius(context, s, &frobenius));
  if (s->multiplicity > LARGEST_CLOSURE || frobenius.word > INT64_MAX - s->multiplicity)
    return SG_OK;
  out->kind = SQL_SEMIGROUP;
  return sg_med_closure(context, s, &out->semigroup);
}

static const sql_callable CLOSURE = CUSTOM("S", "semigroup?", closure);

#define CALL_OF(name) &sg_sql_columns[SQL_PLACE(name)].call
#define STORED(name)                                                                               \
  { #name, CALL_OF(name) }
#define EXACT(name)                                                                                \
  { SQL_EXACT_PREFIX #name, CALL_OF(name), .exact = true }
const sql_stored sg_built_in_columns[SG_BUILT_IN_COLUMNS] = {
    {"gens", &sg_sql_columns[SQL_GENS].call},
    STORED(multiplicity),
    STORED(embedding_dimension),
    STORED(frobenius),
    STORED(genus),
    STORED(type),
    STORED(is_med),
    STORED(is_arf),
    STORED(is_saturated),
    STORED(is_symmetric),
    STORED(is_pseudo_symmetric),
    STORED(is_almost_symmetric),
    STORED(is_irreducible),
    {"med_closure", &CLOSURE},
    EXACT(multiplicity),
    EXACT(frobenius),
    EXACT(genus)};

static bool is_named(sg_span name, const char *word) {
  size_t length = sg_span_length(name);
  return strlen(word) == length && !sqlite3_strnicmp(name.at, word, (int)length);
}

sg_status sg_find_function(sg_context *context, sg_span name, const sql_callable **out) {
  for (sql_function_walk walk = {0}; sg_sql_next_function(&walk);) {
    const sql_callable *call = &walk.function->call;
    if (!is_named(name, walk.function->name) || !call->invoke) continue;
    *out = call;
    if (walk.function->nature == SQL_PURE && (!strcmp(call->takes, "S") || *call->takes == '*'))
      return SG_OK;
  }
  return SG_FAIL(context, SG_INVALID, "there is no function '%s' of one semigroup",
                 sg_text_excerpt(name.at, sg_span_length(name)).text);
}

sg_status sg_find_stored(sg_context *context, sg_span name, sql_stored *out) {
  for (size_t i = 0; i < SG_BUILT_IN_COLUMNS; i++) {
    if (!is_named(name, sg_built_in_columns[i].name)) continue;
    *out = sg_built_in_columns[i];
    return SG_OK;
  }
  size_t prefix = strlen(SQL_EXACT_PREFIX);
  *out = (sql_stored){.optional = true};
  out->exact = sg_span_length(name) > prefix && !memcmp(name.at, SQL_EXACT_PREFIX, prefix);
  if (out->exact) name.at += prefix;
  return sg_find_function(context, name, &out->call);
}

bool sg_may_be_large(const sql_callable *call) {
  return !strncmp(call->gives, "integer", strlen("integer")) &&
         call->invoke != sg_sql_invoke_S_word;
}

static sg_status digits_if_large(const sql_value *value, sql_value *out) {
  const char *digits = value->kind == SQL_INTEGER ? value->integer.decimal : NULL;
  out->kind = SQL_NULL;
  return digits ? sql_text(out, digits, strlen(digits)) : SG_OK;
}

sg_status sg_stored_value(sg_context *context, const sql_stored *column, sg_semigroup *s,
                          sql_value *out) {
  sql_value arguments[2];
  sql_semigroup(&arguments[0], s);
  arguments[1].kind = SQL_NULL;
  sg_status status = sql_call(context, column->call, arguments, out);
  if (status != SG_OK) {
    out->kind = SQL_NULL;
    return column->optional && sg_is_bad_record(status) ? SG_OK : status;
  }
  if (column->exact) return digits_if_large(out, out);
  if (out->kind < SQL_SEMIGROUP || out->kind > SQL_VECTORS) return SG_OK;
  sg_buffer text = {0};
  SG_TRY(sg_sql_format(context, out, &text));
  return sql_text(out, text.bytes, text.length);
}

static void free_row(sg_context *context, void *block) {
  (void)context;
  sg_sql_workspace_free(((sql_row *)block)->workspace);
}

sg_status sg_row_new(sg_context *context, const sql_stored *columns, size_t width, sql_row **out) {
  sql_row *row;
  SG_ASSERT(width >= SG_BUILT_IN_COLUMNS);
  SG_ASSIGN_BLOCK(context, row, sg_allocate(context, 1, sizeof *row + width * sizeof(sql_value)));
  *row = (sql_row){sg_sql_workspace_new(sql_workspace_of(context)->connection), columns, width};
  sg_set_finalizer(row, free_row);
  *out = row;
  return row->workspace ? SG_OK : SG_FAIL(context, SG_NO_MEMORY, "out of memory");
}

/* An exact column comes after the one whose digits it has. */
static const sql_value *rounded_value(const sql_row *row, size_t exact) {
  size_t i = exact - 1;
  while (row->columns[i].exact ||
         row->columns[i].call->function != row->columns[exact].call->function)
    i--;
  return &row->values[i];
}

static sg_status compute(sql_row *row, sg_span gens, bool canonical) {
  sg_context *context = row->workspace->context;
  size_t length = sg_span_length(gens);
  sg_semigroup *s;
  char *text;
  SG_NEW(context, text, length + 1);
  memcpy(text, gens.at, length);
  text[length] = '\0';
  sql_text(&row->values[0], text, length);
  SG_TRY(sg_sql_cached_semigroup(row->workspace, 0, text, length, &s));
  for (size_t i = canonical; i < row->width; i++)
    SG_TRY(row->columns[i].exact ? digits_if_large(rounded_value(row, i), &row->values[i])
                                 : sg_stored_value(context, &row->columns[i], s, &row->values[i]));
  return SG_OK;
}

sg_status sg_row_compute(sg_context *context, sql_row *row, sg_span gens, bool canonical) {
  sql_workspace *workspace = row->workspace;
  sg_rewind(workspace->context, 0);
  sql_begin(workspace);
  sg_sql_forget_others(workspace);
  sg_status status = compute(row, gens, canonical);
  sql_pause(workspace);
  if (status == SG_OK) return SG_OK;
  return SG_FAIL(context, status, "%s", sg_error_message(workspace->context));
}
