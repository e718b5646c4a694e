#include "engine/census/found.h"

#include "engine/census/columns.h"

#include <string.h>

enum { HEAD_WORDS = sizeof(sg_found) / sizeof(uint64_t), TELLING_READS = 64 };

size_t sg_found_words(const sg_census_plan *plan) {
  return HEAD_WORDS + (size_t)sg_max(plan->of[SG_COLUMN_multiplicity].high + SG_MOST_AHEAD,
                                     (int64_t)(2 + SG_MOST_AHEAD) * SG_PACKED_ROWS);
}

static size_t row_words(const sg_found *found) {
  return found->generators ? found->generators : 2 * (size_t)found->rows;
}

static size_t all_words(const sg_found *found) {
  return HEAD_WORDS + row_words(found) + (size_t)found->columns * found->rows;
}

/* A row that a function refuses may never be read, as under a LIMIT. */
static sg_status defer_refusal(sg_context *context, uint64_t mark, sg_status status,
                               bool *deferred) {
  *deferred = status != SG_OK;
  if (status == SG_NO_MEMORY || status == SG_INTERRUPTED) return status;
  sg_rewind(context, mark);
  return SG_OK;
}

sg_status sg_write_found(sg_context *context, const sg_census_plan *plan, const sg_ahead *ahead,
                         sg_census_batch *batch, uint64_t *buffer, size_t *used) {
  sg_packed *rows = &batch->rows;
  uint64_t mark = sg_mark(context);
  bool refused;
  SG_TRY(defer_refusal(
      context, mark, sg_batch_test(context, batch, plan, sg_walk_settled(plan, batch)), &refused));
  if (!rows->count) return SG_OK;
  const sg_list *generators = &batch->listed.generators;
  sg_found *found = (sg_found *)(buffer + *used);
  uint64_t *words = (uint64_t *)(found + 1);
  *found = (sg_found){rows->frobenius,
                      rows->multiplicity,
                      generators->count ? batch->listed.genus : 0,
                      (uint32_t)rows->count,
                      (uint32_t)generators->count,
                      .is_untested = refused};
  if (generators->count) {
    memcpy(words, generators->items, generators->count * sizeof *words);
  } else {
    sg_find_sums(rows);
    memcpy(words, rows->holes, rows->count * sizeof *words);
    memcpy(words + rows->count, rows->sums, rows->count * sizeof *words);
  }
  for (words += row_words(found); !refused && found->columns < ahead->count; words += rows->count) {
    SG_TRY(defer_refusal(
        context, mark,
        sg_batch_measure(context, batch, ahead->columns[found->columns], batch->scratch),
        &refused));
    memcpy(words, batch->scratch, rows->count * sizeof *words);
    found->columns += !refused;
  }
  *used += all_words(found);
  return SG_OK;
}

size_t sg_read_found(sg_census_reader *reader, const uint64_t *words) {
  const sg_found *found = reader->found = (const sg_found *)words;
  reader->row = (sg_census_row){found->genus, found->frobenius, found->multiplicity,
                                .generators = {(int64_t *)(found + 1), .count = found->generators}};
  reader->index = found->generators ? 0 : SIZE_MAX;
  reader->rows += !sg_read_next(reader);
  return all_words(found);
}

sg_status sg_read_value(sg_context *context, sg_census_reader *reader, sg_census_column column,
                        int64_t *out) {
  const sg_found *found = reader->found;
  sg_ahead *ahead = &reader->ahead;
  size_t place = 0;
  while (place < ahead->count && ahead->columns[place] != column) place++;
  if (found && place < found->columns) {
    *out = ((const int64_t *)(found + 1))[row_words(found) + place * found->rows + reader->index];
    return SG_OK;
  }
  if (place == ahead->count && place < SG_MOST_AHEAD && ++reader->reads[column] >= TELLING_READS &&
      2 * reader->reads[column] >= reader->rows)
    ahead->columns[ahead->count++] = column;
  return sg_census_measure_row(context, &reader->row, column, out);
}
