#include "engine/lattice/hermite.h"

sg_status sg_hermite_start(sg_context *context, size_t width, size_t most_rank, sg_hermite *out) {
  *out = (sg_hermite){{context}, width};
  SG_NEW_ZEROED(context, out->rows, (uint64_t)(most_rank + 1) * width + 1);
  SG_NEW(context, out->pivots, most_rank + 1);
  return SG_OK;
}

sg_number *sg_hermite_spare(const sg_hermite *form, const int64_t *entries, size_t count) {
  sg_number *spare = sg_hermite_row(form, form->rank);
  for (size_t j = 0; j < form->width; j++) spare[j] = sg_word(j < count ? entries[j] : 0);
  return spare;
}

static void reduce_by(sg_hermite *form, const sg_number *row, size_t pivot, sg_number *vector) {
  if (sg_sign(vector[pivot]) >= 0 && sg_less(vector[pivot], row[pivot])) return;
  sg_number times = sg_over(&form->arena, vector[pivot], row[pivot]);
  for (size_t j = pivot; j < form->width; j++)
    vector[j] = sg_minus_times(&form->arena, vector[j], times, row[j]);
  form->arena.work += form->width;
}

void sg_hermite_reduce(sg_hermite *form, size_t first, size_t end, sg_number *vector) {
  for (size_t i = first; i < form->rank && form->pivots[i] < end; i++)
    reduce_by(form, sg_hermite_row(form, i), form->pivots[i], vector);
}

/* Euclid's algorithm clears each column of the new row that has a pivot. */
sg_status sg_hermite_add(sg_hermite *form) {
  sg_number *spare = sg_hermite_row(form, form->rank);
  size_t width = form->width, changed = 0; /* the rows before this may need reducing */
  for (size_t column = 0, i = 0; column < width; column++) {
    if (i < form->rank && form->pivots[i] == column) {
      sg_number *row = sg_hermite_row(form, i++);
      for (reduce_by(form, row, column, spare); !sg_is_zero(spare[column]);) {
        sg_swap_vectors(row, spare, width);
        reduce_by(form, row, column, spare);
        changed = i;
        SG_TRY(sg_arena_check(&form->arena));
      }
    } else if (!sg_is_zero(spare[column])) {
      if (sg_sign(spare[column]) < 0) sg_negate(&form->arena, spare, width);
      for (size_t k = form->rank++; k > i; k--) {
        sg_swap_vectors(sg_hermite_row(form, k), sg_hermite_row(form, k - 1), width);
        form->pivots[k] = form->pivots[k - 1];
      }
      form->pivots[i] = column;
      changed = i + 1;
      break;
    }
  }
  while (changed--) sg_hermite_reduce(form, changed + 1, width, sg_hermite_row(form, changed));
  return sg_arena_collect(&form->arena, form->rows, form->rank * width);
}

/* The rows (a_i, e_i) whose first part is cleared. From the last on, each adds one at the top. */
sg_status sg_relation_lattice(sg_context *context, const sg_vectors *vectors, const int64_t *order,
                              sg_hermite *out) {
  size_t count = sg_vector_count(vectors), dimension = vectors->width, first = 0;
  SG_TRY(sg_hermite_start(context, dimension + count, count, out));
  for (size_t i = count; i--;) {
    sg_hermite_spare(out, sg_vector_at(vectors, (size_t)order[i]), dimension)[dimension + i] =
        sg_word(1);
    SG_TRY(sg_hermite_add(out));
  }
  while (first < out->rank && out->pivots[first] < dimension) first++;
  for (size_t i = first; i < out->rank; i++) {
    for (size_t j = 0; j < count; j++)
      out->rows[(i - first) * count + j] = sg_hermite_row(out, i)[dimension + j];
    out->pivots[i - first] = out->pivots[i] - dimension;
  }
  out->rank -= first;
  out->width = count;
  return SG_OK;
}

sg_status sg_narrow_entry(sg_context *context, sg_number x, int64_t *out) {
  const int64_t limit = INT64_C(1) << 62;
  *out = (int64_t)x.low;
  if (sg_is_word(x) && -limit < *out && *out < limit) return SG_OK;
  return SG_FAIL(context, SG_OVERFLOW, "an entry of a vector is past 62 bits");
}
