/* Apéry sets and Kunz coordinates, streamed from the table of residues. */
#include "sqlite/rows/apery.h"

#include "engine/core/apery.h"

typedef struct {
  sg_residues table;
  sg_apery_order order; /* on `table` */
  int64_t residue;
  bool hat; /* the modulus stands for 0 */
} apery_rows;

static sg_status apery_open(sg_context *context, void *state, const sql_request *request) {
  apery_rows *rows = state;
  const sql_value *element = &request->arguments[1];
  sg_semigroup *s = request->arguments[0].semigroup;
  rows->residue = -1;
  SG_TRY(sg_apery_table(context, s, element->kind == SQL_NULL ? s->multiplicity : element->word,
                        &rows->table));
  return sg_apery_order_start(context, s, &rows->table, &rows->order);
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
  const sg_residues *table = &rows->table;
  const sg_list *generators = rows->order.generators;
  int64_t value =
      rows->hat && !rows->residue ? table->modulus : sg_residues_at(table, rows->residue);
  if (column == RESIDUE || column == VALUE)
    return sql_word(out, column == VALUE ? value : rows->residue);
  if (column == IS_GENERATOR)
    return sql_word(out, sg_sorted_contains(generators->items, generators->count, value));
  /* In Âp(S, s), nothing is above s, and s is above its own divisors. */
  if (rows->hat && !rows->residue) return sql_word(out, true);
  if (rows->hat && sg_residues_contains(table, table->modulus - value)) return sql_word(out, false);
  out->kind = SQL_FLAG;
  return sg_is_maximal(context, &rows->order, rows->residue, &out->flag);
}

static sg_status kunz_column(sg_context *context, void *state, int column, sql_value *out) {
  (void)context, (void)column;
  const apery_rows *rows = state;
  return sql_word(out, (int64_t)sg_residues_cell(&rows->table, rows->residue));
}

#define TABLE(declaration, opener, reader)                                                         \
  {                                                                                                \
    .columns = (declaration), .state_size = sizeof(apery_rows), .open = (opener),                  \
    .next = apery_next, .column = (reader)                                                         \
  }

static const sql_column APERY[] = {{"residue", SQL_HOLDS_INTEGER},
                                   {"value", SQL_HOLDS_INTEGER},
                                   {"is_generator", SQL_HOLDS_INTEGER},
                                   {"is_maximal", SQL_HOLDS_INTEGER},
                                   {0}};
static const sql_column KUNZ[] = {{"value", SQL_HOLDS_INTEGER}, {0}};

const sql_table sg_sql_apery_table = TABLE(APERY, apery_open, apery_column);
const sql_table sg_sql_apery_hat_table = TABLE(APERY, apery_hat_open, apery_column);
const sql_table sg_sql_kunz_table = TABLE(KUNZ, kunz_open, kunz_column);
