/* Ideals, given and returned as lists of generators. */
#include "engine/structure/structure.h"
#include "sqlite/function.h"

const sql_function sg_sql_ideals[] = {
    {"ideal_generators", "S, I",
     "The minimal generators of I + S. Here and below, I and J are lists of any integers, 0 and "
     "negatives too, and each stands for the ideal that it generates.",
     "SELECT ideal_generators('3,5,7', '4,-1,0,12')", "-1,0", .call = CALL(sg_ideal_generators),
     .table = &sg_sql_list_table},
    {"ideal_contains", "S, I, x", "Whether x is in I + S.",
     "SELECT ideal_contains('3,5,7', '-1,0', 2), ideal_contains('3,5,7', '-1,0', 1)", "1|0",
     .call = CALL(sg_ideal_contains)},
    {"ideal_sum", "S, I, J", "I + J = {x + y : x ∈ I, y ∈ J}.",
     "SELECT ideal_sum('6,9,20', '0,7,10', '-2,5')", "-2,5,8,12,15", .call = CALL(sg_ideal_sum)},
    {"ideal_difference", "S, I, J", "I − J = {z : z + J ⊆ I}.",
     "SELECT ideal_difference('3,5,7', '0', '3,5,7')", "0,2,4", .call = CALL(sg_ideal_difference)},
    {"ideal_intersection", "S, I, J", "I ∩ J.", "SELECT ideal_intersection('3,5,7', '3', '5')",
     "8,10,12", .call = CALL(sg_ideal_intersection)},
    {"canonical_ideal", "S", "K = {F − x : x ∉ S}.", "SELECT canonical_ideal('3,5,7')", "0,2",
     .call = CALL(sg_canonical_ideal)},
    {"trace_ideal", "S", "K + (S − K), which is S itself exactly when S is symmetric.",
     "SELECT trace_ideal('9,10,24')", "18,24,30", .call = CALL(sg_trace_ideal)},
    {0}};
