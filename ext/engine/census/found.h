/* Batches that have been tested, as words in a buffer, and the reading of their rows.
 *
 * A column that is read for most rows is from then on measured ahead, a batch at a time and on the
 * thread that finds them.
 */
#ifndef SG_ENGINE_CENSUS_FOUND_H
#define SG_ENGINE_CENSUS_FOUND_H

#include "engine/census/walk.h"

enum { SG_MOST_AHEAD = 8 };

typedef struct {
  sg_census_column columns[SG_MOST_AHEAD];
  size_t count;
} sg_ahead;

/* The header of a batch in the buffer. Its rows follow: `holes` and `sums` if they are packed
 * (forms.h), or else the generators. Then come the values of each column computed in advance. */
typedef struct {
  _Alignas(8) int frobenius;
  int multiplicity, genus;
  uint32_t rows, generators, columns;
  bool is_untested; /* a test was refused, so the reader must make them, and fail in its turn */
} sg_found;

/* Starts as {0}. */
typedef struct {
  sg_census_row row;
  const sg_found *found; /* that has the row, or NULL */
  size_t index;          /* of the row in it */
  sg_ahead ahead;
  int64_t rows, reads[SG_COLUMN_COUNT];
} sg_census_reader;

/* The most words that a batch takes. */
size_t sg_found_words(const sg_census_plan *plan);
/* Tests a batch of a walk, and writes what is left of it. Adds the words to `used`. */
sg_status sg_write_found(sg_context *context, const sg_census_plan *plan, const sg_ahead *ahead,
                         sg_census_batch *batch, uint64_t *buffer, size_t *used);
/* Moves to the first row of the batch that starts here, and returns the words of that. */
size_t sg_read_found(sg_census_reader *reader, const uint64_t *words);

/* Moves to the next row of the batch, if it has one. */
static inline bool sg_read_next(sg_census_reader *reader) {
  const sg_found *found = reader->found;
  if (!found || reader->index + 1 >= found->rows) return false;
  const uint64_t *words = (const uint64_t *)(found + 1) + ++reader->index;
  reader->row.holes = words[0];
  reader->row.sums = words[found->rows];
  reader->row.genus = found->multiplicity - 1 + sg_word_count(words[0]);
  reader->rows++;
  return true;
}

/* An integer or predicate column of the row. */
sg_status sg_read_value(sg_context *context, sg_census_reader *reader, sg_census_column column,
                        int64_t *out);

#endif
