/* What the topics of this folder share. */
#ifndef SG_ENGINE_STRUCTURE_PIECES_H
#define SG_ENGINE_STRUCTURE_PIECES_H

#include "engine/large/number.h"
#include "engine/structure/structure.h"

/* An invariant for use in a formula. A failure is left in the arena. */
sg_number sg_invariant_number(sg_arena *arena, sg_semigroup *s, sg_invariant which);
/* Item i of a list, likewise. */
sg_number sg_item_number(sg_arena *arena, const sg_list *list, size_t i);

/* Membership of a sum or a difference, which may have passed 64 bits. */
sg_status sg_contains_wide(sg_context *context, sg_semigroup *s, sg_wide x, bool *out);
sg_status sg_list_push_wide(sg_context *context, sg_list *list, sg_wide item);

/* The least integer from `bound` on in the class of a residue. */
static inline sg_wide sg_round_up(int64_t bound, int64_t residue, int64_t modulus) {
  return (sg_wide)bound + sg_residue(residue - bound % modulus, modulus);
}

/* {x : divisor·x ∈ S}, for a positive divisor. */
sg_bits sg_small_quotient(const sg_small *s, int64_t divisor);

/* Takes over the least element in each class of a set that is known to be a semigroup. */
sg_status sg_adopt_classes(sg_context *context, sg_list *least, sg_semigroup **out);

/* first, first + m, … as far as `last`. Empty if first > last. */
typedef struct {
  sg_wide first, last;
} sg_range;
typedef sg_range sg_range_finder(const sg_table *table, int64_t residue, int64_t argument);

/* A set with one range in each class modulo m. It is counted, and so refused, before it is listed.
 */
sg_status sg_list_ranges(sg_context *context, sg_semigroup *s, sg_range_finder *find,
                         int64_t argument, sg_list *out);

#endif
