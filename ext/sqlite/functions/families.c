/* The families of the paper, and Arf elements. */
#include "sqlite/function.h"

static sg_status arf_witness(sg_context *context, const sql_value *arguments, sql_value *out) {
  sg_list pair;
  SG_TRY(sg_arf_witness(context, arguments[0].semigroup, arguments[1].word, &pair));
  return pair.count ? sql_list(out, pair) : SG_OK;
}

const sql_function sg_sql_families[] = {
    {"is_med", "S", "Whether S has maximal embedding dimension: e = m.",
     "SELECT is_med('4,7,10,13')", "1", .call = CALL(sg_is_med)},
    {"is_arf", "S", "Whether x + y − z is in S for all elements x ≥ y ≥ z.",
     "SELECT is_arf('7,11,13,15,16,17,19')", "1", .call = CALL(sg_is_arf)},
    {"is_saturated", "S", "Whether s + gcd{x ∈ S : x ≤ s} is in S for every nonzero element s.",
     "SELECT is_saturated('4,6,9,11')", "1", .call = CALL(sg_is_saturated)},
    {"is_symmetric", "S", "Whether 2g = F + 1.", "SELECT is_symmetric('4,6,9')", "1",
     .call = CALL(sg_is_symmetric)},
    {"is_pseudo_symmetric", "S", "Whether 2g = F + 2.", "SELECT is_pseudo_symmetric('5,6,7,9')",
     "1", .call = CALL(sg_is_pseudo_symmetric)},
    {"is_almost_symmetric", "S", "Whether 2g = F + t.", "SELECT is_almost_symmetric('4,5,6,7')",
     "1", .call = CALL(sg_is_almost_symmetric)},
    {"is_irreducible", "S", "Whether S is symmetric or pseudo-symmetric.",
     "SELECT is_irreducible('7,24,33')", "0", .call = CALL(sg_is_irreducible)},
    {"is_arf_element", "S, z",
     "Whether the element z is Arf: x + y − z is in S for all elements x, y ≥ z.",
     "SELECT is_arf_element('9,13,14,16,17,19,20,21,24', 13)", "0",
     .call = CALL(sg_is_arf_element)},
    {"arf_witness", "S, z",
     "A pair of elements x, y ≥ z with x + y − z outside S, or NULL if z is Arf.",
     "SELECT arf_witness('9,13,14,16,17,19,20,21,24', 13)", "14,14",
     .call = CUSTOM("Sx", arf_witness)},
    {0}};
