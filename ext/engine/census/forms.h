/* Invariants on bit sets, for many semigroups at once.
 *
 * A semigroup with 0 < F − m < 64 is *packed* into one word, its *holes*: bit a is set if m + a is
 * a gap. Its *sums* have bit b, up to F − m, if 2m + b is the sum of two positive elements.
 */
#ifndef SG_ENGINE_CENSUS_FORMS_H
#define SG_ENGINE_CENSUS_FORMS_H

#include "engine/base/integer.h"

enum { SG_PACKED_ROWS = 512, SG_FORM_LANES = 8 };

/* Semigroups with one F and one m. Vectors may read and write past the last. */
typedef struct {
  int frobenius, multiplicity;
  size_t count;
  bool has_sums;
  uint64_t holes[SG_PACKED_ROWS + SG_FORM_LANES], sums[SG_PACKED_ROWS + SG_FORM_LANES];
} sg_packed;

static inline bool sg_can_pack(int frobenius, int multiplicity) {
  return 0 < frobenius - multiplicity && frobenius - multiplicity < 64;
}

/* Gives a value for each row, or this one where the invariant's function must tell. It may write
 * past the last, as far as the arrays above reach. */
#define SG_UNDECIDED INT64_MIN
typedef void sg_form(sg_packed *rows, int64_t *out);

/* The table of invariants names them. One that ends in _only is for a family within that one, and
 * gives 0 outside it. */
#define SG_DECLARE_FORM(name, kind, function, cost, form) sg_form sg_form_##form;
SG_COLUMNS(SG_DECLARE_FORM)
#define sg_form_none NULL

/* Fills `sums`, if that is not yet done. */
void sg_find_sums(sg_packed *rows);
/* The same for one semigroup. */
uint64_t sg_sums_of(int frobenius, int multiplicity, uint64_t holes);

#endif
