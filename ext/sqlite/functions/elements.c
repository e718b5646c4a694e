/* Gaps, elements, Apéry sets and membership. The table forms stream. */
#include "engine/walk.h"
#include "sqlite/workspace.h"
#include "text/format.h"

/* Gaps and elements */

/* The least length of `count` distinct natural numbers, with commas between. */
static sg_wide least_text_length(int64_t count) {
  sg_wide length = 2 * (sg_wide)count - 1;
  for (sg_wide power = 10; power < count; power *= 10) length += count - power;
  return length;
}

static sg_status reserve_text(sg_context *context, int64_t count, sg_buffer *out) {
  sg_wide length = least_text_length(count);
  sg_status status = sg_sql_check_length(sql_workspace_of(context), length);
  if (status == SG_OK) status = sg_buffer_reserve(context, out, (size_t)(length + 1));
  if (status != SG_LIMIT && status != SG_MEMORY_LIMIT) return status;
  return SG_FAIL(context, status, "%s (the table form, as in SELECT value FROM gaps(S), streams)",
                 context->message);
}

static sg_status write_walk(sg_context *context, sg_semigroup *s, sg_walk_kind kind,
                            sg_buffer *out) {
  sg_walk walk;
  bool found;
  SG_TRY(sg_walk_start(context, s, kind, &walk));
  SG_TRY(reserve_text(context, walk.count, out));
  for (;;) {
    SG_TRY(sg_walk_next(context, &walk, &found));
    if (!found) return SG_OK;
    if (out->length) SG_TRY(sg_buffer_append(context, out, ",", 1));
    SG_TRY(sg_format_integer(context, (sg_integer){.word = walk.item}, out));
    SG_TRY(sg_tick(context, 16));
  }
}

static sg_status open_walk(sg_context *context, const sql_request *request, sg_walk_kind kind,
                           sg_walk *walk) {
  SG_TRY(sg_walk_start(context, request->arguments[0].semigroup, kind, walk));
  walk->last = sg_min(walk->last, request->ranges[0].high);
  return SG_OK;
}

static sg_status walk_next(sg_context *context, void *state, bool *found) {
  return sg_walk_next(context, state, found);
}

static sg_status walk_column(sg_context *context, void *state, int column, sql_value *out) {
  (void)context, (void)column;
  return sql_word(out, ((const sg_walk *)state)->item);
}

#define DEFINE_WALK(name, kind)                                                                    \
  static sg_status name##_text(sg_context *context, sg_semigroup *s, sg_buffer *out) {             \
    return write_walk(context, s, kind, out);                                                      \
  }                                                                                                \
  static sg_status name##_open(sg_context *context, void *state, const sql_request *request) {     \
    return open_walk(context, request, kind, state);                                               \
  }                                                                                                \
  static const sql_table name##_table = {.columns = "value INTEGER",                               \
                                         .ascending = SQL_COLUMN(0),                               \
                                         .state_size = sizeof(sg_walk),                            \
                                         .open = name##_open,                                      \
                                         .next = walk_next,                                        \
                                         .column = walk_column};
DEFINE_WALK(gaps, SG_GAPS)
DEFINE_WALK(left, SG_LEFT_ELEMENTS)
DEFINE_WALK(small, SG_SMALL_ELEMENTS)

/* Apéry sets */

static sg_status apery(sg_context *context, sg_semigroup *s, sg_list *out) {
  return sg_apery(context, s, s->multiplicity, out);
}

static sg_status apery_hat(sg_context *context, sg_semigroup *s, sg_list *out) {
  return sg_apery_hat(context, s, s->multiplicity, out);
}

static sg_status kunz_coordinates(sg_context *context, sg_semigroup *s, sg_list *out) {
  const sg_table *table;
  SG_TRY(sg_require_residues(context, s, sizeof *out->items));
  SG_TRY(sg_table_of(context, s, &table));
  SG_TRY(sg_require_listing(context, (size_t)table->modulus, table->largest / table->modulus));
  SG_TRY(sg_list_reserve(context, out, (size_t)table->modulus));
  for (int64_t residue = 1; residue < table->modulus; residue++) {
    out->items[out->count++] = (int64_t)sg_table_cell(table, residue);
    SG_TRY(sg_tick(context, 1));
  }
  return SG_OK;
}

typedef struct {
  sg_semigroup *s;
  sg_table table;
  int64_t residue;
  bool hat; /* the modulus stands for 0 */
} apery_rows;

static sg_status apery_open(sg_context *context, void *state, const sql_request *request) {
  apery_rows *rows = state;
  const sql_value *element = &request->arguments[1];
  rows->s = request->arguments[0].semigroup;
  rows->residue = -1;
  return sg_apery_table(context, rows->s,
                        element->kind == SQL_NULL ? rows->s->multiplicity : element->word,
                        &rows->table);
}

static sg_status apery_hat_open(sg_context *context, void *state, const sql_request *request) {
  ((apery_rows *)state)->hat = true;
  return apery_open(context, state, request);
}

static sg_status kunz_open(sg_context *context, void *state, const sql_request *request) {
  SG_TRY(apery_open(context, state, request));
  ((apery_rows *)state)->residue = 0;
  return SG_OK;
}

static sg_status apery_next(sg_context *context, void *state, bool *found) {
  apery_rows *rows = state;
  *found = ++rows->residue < rows->table.modulus;
  return sg_tick(context, 1);
}

static sg_status apery_column(sg_context *context, void *state, int column, sql_value *out) {
  enum { RESIDUE, VALUE, IS_GENERATOR, IS_MAXIMAL };
  const apery_rows *rows = state;
  const sg_table *table = &rows->table;
  const sg_list *generators;
  int64_t value = rows->hat && !rows->residue ? table->modulus : sg_table_at(table, rows->residue);
  if (column == RESIDUE || column == VALUE)
    return sql_word(out, column == VALUE ? value : rows->residue);
  SG_TRY(sg_generators_of(context, rows->s, &generators));
  if (column == IS_GENERATOR)
    return sql_word(out, sg_sorted_contains(generators->items, generators->count, value));
  /* In Âp(S, s), nothing is above s, and s is above its own divisors. */
  if (rows->hat && !rows->residue) return sql_word(out, true);
  if (rows->hat && sg_table_contains(table, table->modulus - value)) return sql_word(out, false);
  out->kind = SQL_FLAG;
  return sg_is_maximal(context, table, generators, value, &out->flag);
}

static sg_status kunz_column(sg_context *context, void *state, int column, sql_value *out) {
  (void)context, (void)column;
  const apery_rows *rows = state;
  return sql_word(out, (int64_t)sg_table_cell(&rows->table, rows->residue));
}

#define APERY_TABLE(declaration, opener, reader)                                                   \
  &(const sql_table) {                                                                             \
    .columns = (declaration), .state_size = sizeof(apery_rows), .open = (opener),                  \
    .next = apery_next, .column = (reader)                                                         \
  }
#define APERY_COLUMNS "residue INTEGER, value INTEGER, is_generator INTEGER, is_maximal INTEGER"

const sql_function sg_sql_elements[] = {
    {"gaps", "S", "The natural numbers outside S.", "SELECT gaps('3,5')", "1,2,4,7",
     .call = CALL(gaps_text), .table = &gaps_table},
    {"left_elements", "S", "The elements below the conductor.", "SELECT left_elements('3,5')",
     "0,3,5,6", .call = CALL(left_text), .table = &left_table},
    {"small_elements", "S", "The elements up to the conductor, with it.",
     "SELECT small_elements('3,5')", "0,3,5,6,8", .call = CALL(small_text), .table = &small_table},
    {"apery", "S [, s]",
     "Ap(S, s), the least element in each class modulo s, in residue order. s is a nonzero "
     "element, by default m. `is_generator` marks the minimal generators, and `is_maximal` the "
     "elements that are maximal in the set under ≤_S.",
     "SELECT value FROM apery('7,24,33') WHERE is_maximal", "72\n81", .call = CALL(apery),
     .longer = CALL(sg_apery), .table = APERY_TABLE(APERY_COLUMNS, apery_open, apery_column)},
    {"apery_hat", "S [, s]",
     "Âp(S, s), which is Ap(S, s) with s in place of 0. Nothing in it lies above s under ≤_S, so "
     "s is maximal.",
     "SELECT apery_hat('7,24,33')", "7,57,72,24,81,33,48", .call = CALL(apery_hat),
     .longer = CALL(sg_apery_hat),
     .table = APERY_TABLE(APERY_COLUMNS, apery_hat_open, apery_column)},
    {"kunz_coordinates", "S", "(w_i − i)/m for i = 1 … m − 1, in that order.",
     "SELECT kunz_coordinates('7,24,33')", "8,10,3,11,4,6", .call = CALL(kunz_coordinates),
     .table = APERY_TABLE("value INTEGER", kunz_open, kunz_column)},
    {"semigroup_contains", "S, x", "Whether x is in S.",
     "SELECT semigroup_contains('7,24,33', 74), semigroup_contains('7,24,33', 75)", "0|1",
     .call = CALL(sg_contains_integer)},
    {"semigroup_le", "S, a, b", "Whether a ≤_S b, that is, b − a is in S.",
     "SELECT semigroup_le('7,24,33', 24, 57)", "1", .call = CALL(sg_le)},
    {"is_subsemigroup", "A, B", "Whether A is contained in B.",
     "SELECT is_subsemigroup('7,24,33', '3,7')", "1", .call = CALL(sg_is_subsemigroup)},
    {"max_length", "S, x", "The length of a longest factorization of the element x.",
     "SELECT max_length('7,24,33', 456)", "59", .call = CALL(sg_max_length)},
    {"ideal_conductor", "S, I", "The conductor of the ideal I + S, for a list I.",
     "SELECT ideal_conductor('3,5', '3,5')", "8", .call = CALL(sg_ideal_conductor)},
    {0}};
