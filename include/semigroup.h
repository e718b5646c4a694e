/* Exact computation with numerical semigroups.
 *
 *   sg_context *context = sg_context_new(NULL);
 *   sg_semigroup *s;
 *   sg_integer frobenius;
 *   if (sg_semigroup_new(context, (int64_t[]){7, 24, 33}, 3, &s) == SG_OK &&
 *       sg_frobenius(context, s, &frobenius) == SG_OK)
 *     printf("%" PRId64 "\n", frobenius.word);   // 74
 *   else
 *     puts(sg_error_message(context));
 *   sg_context_free(context);
 *
 * Conventions
 * - Arguments come in the order context, inputs, outputs. An output holds an answer only on SG_OK.
 *   After a failure a semigroup or an iterator is not set. Any other output that started as {0} may
 *   hold part of an answer, and can be freed or given to another call.
 * - Values are int64_t, sizes are size_t, and what may pass 64 bits is an sg_integer.
 * - A list for output starts as {0}, and ascends unless stated. A given list with an item past 64
 *   bits is SG_OVERFLOW, unless its items are generators.
 * - The SQL function `name` is sg_name, at times less its `semigroup_`, and a table that streams is
 *   sg_name_iterator_new. Where the name is another, the comment gives it after "SQL:".
 * - What a call returns belongs to the context. Free it early, or leave it to sg_context_free.
 * - A semigroup remembers the tables computed for it, so it is never const. It stays with the
 *   context that made it, and a context serves one thread at a time.
 *
 * Notation: m multiplicity, e embedding dimension, F Frobenius number, c = F + 1, g genus, t type.
 */
#ifndef SEMIGROUP_H
#define SEMIGROUP_H

#define SG_VERSION "0.3.0"

#include "semigroup/affine.h"
#include "semigroup/base.h"
#include "semigroup/census.h"
#include "semigroup/closure.h"
#include "semigroup/construction.h"
#include "semigroup/core.h"
#include "semigroup/count.h"
#include "semigroup/factorization.h"
#include "semigroup/ideal.h"
#include "semigroup/invariant.h"

#endif
