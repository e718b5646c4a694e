/* The invariants of one semigroup together, as a row or as JSON. */
#include "sqlite/columns.h"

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
  return sg_sql_column(context, ((info_row *)state)->s, column, out);
}

#define COLUMN(name, kind, function, cost, form) SQL_INVARIANT(name, kind, SQL_HOLDS_LARGE, 0)

static const sql_table INFO = {.takes = "S",
                               .columns = SQL_COLUMNS({"gens", SQL_HOLDS_SEMIGROUP} SG_COLUMNS(
                                   COLUMN) SQL_OTHER_COLUMNS(SQL_OTHER_COLUMN, SQL_HOLDS_LARGE)),
                               .state_size = sizeof(info_row),
                               .open = info_open,
                               .next = info_next,
                               .column = info_column};

const sql_function sg_sql_info[] = {
    {"semigroup_info", "S",
     "One row, with a column for each function of a semigroup alone, under its name less any `semigroup_`. "
     "`SELECT *` gives the commonest, and the rest are hidden. Only the columns read are computed.",
     "SELECT gens, frobenius, genus, type, is_med FROM semigroup_info('33,7,24')",
     "7,24,33|74|42|2|0", .table = &INFO},
    {"semigroup_json", "S", "The visible columns of `semigroup_info` as a JSON object.",
     "SELECT json_extract(semigroup_json('7,24,33'), '$.med_closure')", "7,24,33,41,50,58,67",
     .call = CALL(sg_sql_json)},
    {0}};
