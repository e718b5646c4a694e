/* The Apéry table: the least element of nM in each class modulo m, where M is the maximal ideal,
 * for n from 0 to the reduction number.
 */
#ifndef SG_ENGINE_IDEAL_APERY_TABLE_H
#define SG_ENGINE_IDEAL_APERY_TABLE_H

#include "engine/closure/excess.h"

typedef struct {
  int64_t power; /* n */
  int64_t largest;
  sg_excesses excesses; /* its frontier is the classes that are as in the row before */
} sg_apery_rows;

sg_status sg_apery_rows_start(sg_context *context, sg_semigroup *s, sg_apery_rows *out);
sg_status sg_apery_rows_next(sg_context *context, sg_apery_rows *rows, bool *found);
/* The current row, in residue order. */
sg_status sg_apery_row(sg_context *context, const sg_apery_rows *rows, sg_list *out);
void sg_apery_rows_free(sg_context *context, sg_apery_rows *rows);

#endif
