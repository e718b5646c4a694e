/* The cover relations of the Kunz poset, and the dimension of its face.
 *
 * A solution of the face's equations is fixed by its values at the e − 1 generators other than m.
 * These must give one sum to all factorizations of each Apéry element. So the dimension is e − 1
 * less the rank of the relations of a minimal presentation that lie in the Apéry set.
 */
#include "engine/invariant/kunz.h"

#include "engine/core/representation.h"
#include "engine/factorization/factorization.h"
#include "engine/polyhedra/vector.h"

sg_status sg_kunz_poset_start(sg_context *context, sg_semigroup *s, sg_kunz_poset *out) {
  const sg_list *generators;
  *out = (sg_kunz_poset){0};
  SG_TRY(sg_residues_of(context, s, &out->table));
  SG_TRY(sg_generators_of(context, s, &generators));
  SG_TRY(sg_generator_residues(context, generators, out->table->modulus, &out->residues));
  return sg_list_sort(context, &out->residues);
}

/* Each generator but m is the Apéry element of its residue r, and (lower + r) mod m ascends as r
 * goes round from m − lower. In a MED semigroup only 0 lies below another element. */
sg_status sg_kunz_poset_next(sg_context *context, sg_kunz_poset *walk, bool *found) {
  const sg_residues *table = walk->table;
  const sg_list *residues = &walk->residues;
  int64_t m = table->modulus, end = (int64_t)residues->count == m ? 1 : m;
  for (*found = false; !*found && walk->lower < end;) {
    if (walk->tried == residues->count) {
      walk->lower++;
      walk->tried = 0;
      walk->first = sg_sorted_place(residues->items, residues->count, m - walk->lower);
      continue;
    }
    size_t place = walk->first + walk->tried++;
    int64_t r = residues->items[place < residues->count ? place : place - residues->count];
    walk->upper = sg_add_residues(walk->lower, r, m);
    *found = r && sg_residues_at(table, walk->upper) - sg_residues_at(table, walk->lower) ==
                      sg_residues_at(table, r);
    SG_TRY(sg_tick(context, 8));
  }
  return SG_OK;
}

/* A basis of the integer vectors that satisfy the relations so far. */
typedef struct {
  sg_arena arena;
  size_t size, dimension; /* e − 1, and the number of vectors */
  sg_number *vectors;     /* one after another */
  sg_number *products;    /* of each with the present relation */
  sg_list support;        /* where the present relation is not 0 */
} solutions;

/* Keeps the solutions of lhs·x = rhs·x. */
static sg_status impose(solutions *space, const int64_t *lhs, const int64_t *rhs) {
  sg_arena *arena = &space->arena;
  size_t pivot = space->dimension;
  space->support.count = 0;
  for (size_t j = 0; j < space->size; j++)
    if (lhs[j] != rhs[j]) SG_TRY(sg_list_push(arena->context, &space->support, (int64_t)j));
  for (size_t i = 0; i < space->dimension; i++) {
    sg_number product = sg_word(0);
    for (size_t k = 0; k < space->support.count; k++) {
      size_t j = (size_t)space->support.items[k];
      product = sg_plus_times(arena, product, sg_word(lhs[j] - rhs[j]),
                              space->vectors[i * space->size + j]);
    }
    space->products[i] = product;
    sg_number *vector = space->vectors + i * space->size;
    if (!sg_is_zero(product) && pivot < i)
      sg_eliminate(arena, space->products[pivot], vector, product,
                   space->vectors + pivot * space->size, space->size, vector);
    if (!sg_is_zero(product) && pivot > i) pivot = i;
    SG_TRY(sg_arena_check(arena));
  }
  if (pivot < space->dimension) {
    const sg_number *last = space->vectors + --space->dimension * space->size;
    for (size_t j = 0; j < space->size; j++) space->vectors[pivot * space->size + j] = last[j];
  }
  arena->work += space->size;
  return sg_arena_collect(arena, space->vectors, space->dimension * space->size);
}

sg_status sg_kunz_face_dimension(sg_context *context, sg_semigroup *s, int64_t *out) {
  int64_t e, m = s->multiplicity;
  SG_TRY(sg_embedding_dimension(context, s, &e));
  *out = e - 1;
  if (e == 2 || e == m) return SG_OK;
  solutions space = {.arena.context = context, .size = (size_t)e - 1, .dimension = (size_t)e - 1};
  sg_presentation *relations;
  SG_NEW_ZEROED(context, space.vectors, (uint64_t)space.size * space.size);
  SG_NEW(context, space.products, space.size);
  for (size_t j = 0; j < space.size; j++) space.vectors[j * space.size + j] = sg_word(1);
  SG_TRY(sg_presentation_new(context, s, &relations));
  while (space.dimension > 1) { /* the generators themselves are a solution */
    bool found, outside;
    SG_TRY(sg_presentation_next(context, relations, &found));
    if (!found) break;
    SG_TRY(sg_contains(context, s, relations->element - m, &outside));
    if (!outside) SG_TRY(impose(&space, relations->lhs + 1, relations->rhs + 1));
  }
  *out = (int64_t)space.dimension;
  sg_free(context, relations);
  sg_free(context, space.vectors);
  sg_free(context, space.products);
  sg_list_free(context, &space.support);
  return sg_arena_finish(&space.arena);
}
