/* The canonical form, validation, and the numerical invariants. */
#include "sqlite/workspace.h"

#include <string.h>

static sg_status canonical(sg_context *context, const sql_value *arguments, sql_value *out) {
  (void)context;
  return sql_semigroup(out, arguments[0].semigroup);
}

/* NULL for a valid semigroup. Only an interrupt or a lack of memory is an error here. */
static sg_status reason(sg_context *context, const sql_value *arguments, sql_value *out) {
  sg_semigroup *s;
  sg_status status = sg_sql_read_semigroup(sql_workspace_of(context), 0, arguments[0].raw, &s);
  if (status == SG_OK || status == SG_NO_MEMORY || status == SG_INTERRUPTED) return status;
  if (status == SG_MEMORY_LIMIT && sg_sql_forget_others(sql_workspace_of(context))) {
    sg_rewind(context, 0);
    return reason(context, arguments, out);
  }
  return sql_text(out, context->message, strlen(context->message));
}

static sg_status is_valid(sg_context *context, const sql_value *arguments, sql_value *out) {
  SG_TRY(reason(context, arguments, out));
  return sql_word(out, out->kind == SQL_NULL);
}

const sql_function sg_sql_basics[] = {
    {"semigroup", "S | a, b, …",
     "The canonical form: the minimal generators, ascending. Equal semigroups are equal strings.",
     "SELECT semigroup('<33, 7, 24, 31>'), semigroup(6, 4, 9)", "7,24,33|4,6,9",
     .call = CUSTOM("*", canonical)},
    {"minimal_generators", "S", "The minimal generators.",
     "SELECT sum(value) FROM minimal_generators('7,14,24,33')", "64",
     .call = CALL(sg_minimal_generators), .table = &sg_sql_list_table},
    {"is_semigroup", "x",
     "Whether the functions take x as an `S`. Bad input gives 0 and no error, and so does input past a limit.",
     "SELECT is_semigroup('4,6'), is_semigroup('4,7')", "0|1", .call = CUSTOM("V", is_valid)},
    {"semigroup_error", "x", "The reason that x is not a valid `S`, or NULL if it is one.",
     "SELECT semigroup_error('4,6')",
     "the generators 4,6 have gcd 2; a numerical semigroup needs gcd 1",
     .call = CUSTOM("V", reason)},
    {"multiplicity", "S", "m, the least nonzero element.", "SELECT multiplicity('7,24,33')", "7",
     .call = CALL(sg_multiplicity)},
    {"embedding_dimension", "S", "e, the number of minimal generators.",
     "SELECT embedding_dimension('7,24,31,33')", "3", .call = CALL(sg_embedding_dimension)},
    {"frobenius", "S", "F, the greatest integer outside S. It is −1 for ℕ.",
     "SELECT frobenius('7,24,33')", "74", .call = CALL(sg_frobenius)},
    {"conductor", "S", "c = F + 1.", "SELECT conductor('7,24,33')", "75",
     .call = CALL(sg_conductor)},
    {"genus", "S", "g, the number of gaps.", "SELECT genus('7,24,33')", "42",
     .call = CALL(sg_genus)},
    {"semigroup_type", "S", "t, the number of pseudo-Frobenius numbers. It is 1 for ℕ.",
     "SELECT semigroup_type('7,24,33')", "2", .call = CALL(sg_type)},
    {"left_count", "S", "n = c − g, the number of elements below the conductor.",
     "SELECT left_count('7,24,33')", "33", .call = CALL(sg_left_count)},
    {"pseudo_frobenius", "S",
     "The integers x outside S with x + s in S for every nonzero element s.",
     "SELECT pseudo_frobenius('7,24,33')", "65,74", .call = CALL(sg_pseudo_frobenius),
     .table = &sg_sql_list_table},
    {0}};
