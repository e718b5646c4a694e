#include "engine/census/columns.h"

#include "engine/core/semigroup.h"

#define COLUMN(name, kind, function, cost, form)                                                   \
  {#name, SG_KIND_##kind, cost, {.kind = (function)}, sg_form_##form},
const sg_column sg_columns[SG_COLUMN_COUNT] = {SG_COLUMNS(COLUMN)};

sg_status sg_require_column(sg_context *context, sg_census_column column) {
  if ((unsigned)column >= SG_COLUMN_COUNT)
    return SG_FAIL(context, SG_INVALID, "there is no column %d", (int)column);
  if (sg_is_integral(column)) return SG_OK;
  return SG_FAIL(context, SG_INVALID, "the column %s is no integer or predicate",
                 sg_columns[column].name);
}

static sg_status compute(sg_context *context, sg_semigroup *s, const sg_column *column,
                         int64_t *out) {
  if (column->kind == SG_KIND_WORD) return column->function.WORD(context, s, out);
  if (column->kind == SG_KIND_INTEGER) {
    sg_integer value;
    SG_TRY(column->function.INTEGER(context, s, &value));
    return sg_integer_word(context, &value, "the value", out);
  }
  bool holds = true;
  if (column->form == sg_form_symmetric_only) SG_TRY(sg_is_symmetric(context, s, &holds));
  if (holds) SG_TRY(column->function.PREDICATE(context, s, &holds));
  *out = holds;
  return SG_OK;
}

sg_status sg_census_measure(sg_context *context, sg_semigroup *s, sg_census_column column,
                            int64_t *out) {
  SG_ASSERT(sg_is_integral(column));
  sg_status status = compute(context, s, &sg_columns[column], out);
  if (status == SG_OK) return SG_OK;
  return SG_FAIL(context, status, "in the column %s, %s", sg_columns[column].name,
                 context->message);
}

sg_status sg_census_measure_row(sg_context *context, const sg_census_row *row,
                                sg_census_column column, int64_t *out) {
  uint64_t mark = sg_mark(context);
  sg_semigroup *s;
  SG_TRY(sg_census_semigroup(context, row, &s));
  SG_TRY(sg_census_measure(context, s, column, out));
  sg_rewind(context, mark);
  return sg_tick(context, 32 + sg_columns[column].cost / 4);
}

sg_status sg_unary_apery(sg_context *context, sg_semigroup *s, sg_list *out) {
  return sg_apery(context, s, s->multiplicity, out);
}

sg_status sg_unary_apery_hat(sg_context *context, sg_semigroup *s, sg_list *out) {
  return sg_apery_hat(context, s, s->multiplicity, out);
}

sg_status sg_unary_apery_saturation(sg_context *context, sg_semigroup *s, sg_list *out) {
  return sg_apery_saturation(context, s, s->multiplicity, out);
}

sg_status sg_unary_is_buchweitz(sg_context *context, sg_semigroup *s, bool *out) {
  return sg_is_buchweitz(context, s, 2, out);
}
