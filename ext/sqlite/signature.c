/* One invoker for each signature: it calls the function through its true type. */
#include "sqlite/signature.h"

sg_status sg_sql_invoke_custom(sg_context *context, sql_any_function *function,
                               const sql_value *arguments, sql_value *out) {
  out->kind = SQL_NULL;
  return ((sql_custom *)function)(context, arguments, out);
}

#define DEFINE(letters, types, values, field, result_kind, type, ...)                              \
  sg_status sg_sql_invoke_##letters##_##field(sg_context *context, sql_any_function *function,     \
                                              const sql_value *a, sql_value *out) {                \
    out->kind = result_kind;                                                                       \
    out->vectors = (sg_vectors){0}; /* the largest field, so text starts empty too */              \
    return ((sql_##letters##_##field *)function)(context, SQL_SPREAD values, &out->field);         \
  }
SQL_SIGNATURES(DEFINE)
