/* Graver and Hilbert bases, one column at a time. */
#include "engine/lattice/hermite.h"
#include "engine/lattice/relations.h"
#include "engine/lattice/steps.h"

#include <math.h>

/* From the last on, each is the vector that is nearest to the span of those after it, and not in
 * it. That keeps the periods small. The rest descend by length. */
static sg_status order_columns(sg_context *context, const sg_vectors *vectors, sg_list *order) {
  size_t count = sg_vector_count(vectors), width = vectors->width;
  double *parts; /* orthogonal to that span, each followed by the square of its whole length */
  SG_NEW_ZEROED(context, parts, count * (width + 1) + 1);
  for (size_t i = 0; i < count; i++) {
    SG_TRY(sg_list_push(context, order, (int64_t)i));
    for (double *part = parts + i * (width + 1), *end = part + width; part < end; part++) {
      *part = (double)sg_vector_at(vectors, i)[width - (size_t)(end - part)];
      *end += *part * *part;
    }
  }
  for (size_t left = count; left; left--) {
    double least = INFINITY, height = 0;
    for (size_t i = 0; i < left; i++) {
      const double *part = parts + (size_t)order->items[i] * (width + 1);
      double own = 0;
      for (size_t j = 0; j < width; j++) own += part[j] * part[j];
      if (own <= 1e-20 * part[width]) own = 0;
      double key = own > 0 ? own : 1e60 * (part[width] + 1);
      if (key >= least) continue;
      int64_t held = order->items[0];
      order->items[0] = order->items[i], order->items[i] = held;
      least = key, height = own;
    }
    int64_t chosen = order->items[0];
    order->items[0] = order->items[left - 1], order->items[left - 1] = chosen;
    const double *axis = parts + (size_t)chosen * (width + 1);
    for (size_t i = 0; height > 0 && i + 1 < left; i++) {
      double *part = parts + (size_t)order->items[i] * (width + 1), along = 0;
      for (size_t j = 0; j < width; j++) along += part[j] * axis[j] / height;
      for (size_t j = 0; j < width; j++) part[j] -= along * axis[j];
    }
    SG_TRY(sg_tick(context, left * width));
  }
  sg_free(context, parts);
  return SG_OK;
}

/* Gives each vector one more entry, with which it is the start of a vector of the lattice. */
static sg_status extend(sg_hermite *lattice, const sg_vectors *vectors, int64_t period,
                        sg_vectors *out) {
  sg_context *context = lattice->arena.context;
  size_t column = vectors->width;
  *out = (sg_vectors){.width = column + 1};
  for (size_t i = 0; i < sg_vector_count(vectors); i++) {
    sg_number *rest = sg_hermite_spare(lattice, sg_vector_at(vectors, i), column);
    int64_t *longer;
    sg_hermite_reduce(lattice, 0, column, rest);
    sg_number entry = sg_negated(&lattice->arena, rest[column]);
    if (period) entry = sg_modulo(&lattice->arena, entry, sg_word(period));
    SG_TRY(sg_vectors_grow(context, out, &longer));
    for (size_t j = 0; j < column; j++) longer[j] = sg_vector_at(vectors, i)[j];
    SG_TRY(sg_narrow_entry(context, entry, &longer[column]));
    SG_TRY(sg_arena_collect(&lattice->arena, lattice->rows, lattice->rank * lattice->width));
  }
  return SG_OK;
}

static sg_status primitive_relations(sg_context *context, const sg_vectors *vectors, bool is_signed,
                                     sg_vectors *out) {
  sg_list order = {0};
  sg_hermite lattice;
  *out = (sg_vectors){0};
  SG_TRY(sg_check_related(context, vectors));
  SG_TRY(order_columns(context, vectors, &order));
  SG_TRY(sg_relation_lattice(context, vectors, order.items, &lattice));
  for (size_t column = 0, row = 0; column < order.count; column++) {
    sg_vectors seeds;
    sg_lift lift = {&seeds, 0, is_signed};
    if (row < lattice.rank && lattice.pivots[row] == column)
      SG_TRY(sg_narrow_entry(context, sg_hermite_row(&lattice, row++)[column], &lift.period));
    SG_TRY(extend(&lattice, out, lift.period, &seeds));
    sg_list_free(context, &out->items);
    SG_TRY(sg_lift_column(context, &lift, out));
    sg_list_free(context, &seeds.items);
  }
  return sg_vectors_permute(context, out, order.items);
}

sg_status sg_graver_basis(sg_context *context, const sg_vectors *vectors, sg_vectors *out) {
  return primitive_relations(context, vectors, true, out);
}

sg_status sg_hilbert_basis(sg_context *context, const sg_vectors *vectors, sg_vectors *out) {
  return primitive_relations(context, vectors, false, out);
}
