/* The canonical text of integers, lists and semigroups: "7,24,33". Each function appends. */
#ifndef SG_TEXT_FORMAT_H
#define SG_TEXT_FORMAT_H

#include "engine/base/number.h"
#include "engine/core/bits.h"
#include "text/buffer.h"

sg_status sg_format_integer(sg_context *context, sg_integer value, sg_buffer *out);
sg_status sg_format_list(sg_context *context, const sg_list *list, sg_buffer *out);
sg_status sg_format_number(sg_context *context, sg_number value, sg_buffer *out);
/* "[[1,2],[3,4]]" */
sg_status sg_format_vectors(sg_context *context, const sg_vectors *vectors, sg_buffer *out);
sg_status sg_format_semigroup(sg_context *context, sg_semigroup *s, sg_buffer *out);

/* Writes each item and a comma, and returns the end. An item takes at most SG_WORD_TEXT_SIZE bytes,
 * and 8 bytes from its start may be overwritten. */
enum { SG_WORD_TEXT_SIZE = sizeof "-9223372036854775808" };
char *sg_format_words(const int64_t *items, size_t count, char *out);

/* The same text for a small semigroup's generators, with no allocation. */
enum { SG_BITS_TEXT_SIZE = 4 * SG_BITS };
/* Returns the length. The set must not be empty. */
size_t sg_format_bits(sg_bits set, char out[SG_BITS_TEXT_SIZE]);

#endif
