#include "engine/factorization/relations.h"

#include "engine/core/representation.h"

#include <string.h>

/* A presentation of that kind is the only minimal one, so any will tell. With three generators,
 * Herzog's three relations are of that kind, and the two of a symmetric semigroup are not. */
sg_status sg_is_generic(sg_context *context, sg_semigroup *s, bool *out) {
  sg_presentation *relations;
  int64_t e;
  bool symmetric = false;
  SG_TRY(sg_embedding_dimension(context, s, &e));
  if (e == 3) SG_TRY(sg_is_symmetric(context, s, &symmetric));
  *out = !symmetric;
  if (e <= 3) return SG_OK;
  SG_TRY(sg_presentation_new(context, s, &relations));
  for (bool found = true; *out && found;) {
    SG_TRY(sg_presentation_next(context, relations, &found));
    for (size_t j = 0; found && j < relations->size; j++)
      *out &= relations->lhs[j] || relations->rhs[j];
  }
  sg_free(context, relations);
  return SG_OK;
}

/* Over the generators in one component, or over all if `component` is NULL. */
static sg_status start_choices(sg_context *context, const sg_list *generators,
                               const int64_t *component, int64_t which, int64_t x,
                               sg_choices *out) {
  sg_list chosen = {0};
  for (size_t j = 0; j < generators->count; j++) {
    if (component && component[j] != which) continue;
    SG_TRY(sg_list_push(context, &chosen, generators->items[j]));
    SG_TRY(sg_list_push(context, &out->used, (int64_t)j));
  }
  SG_TRY(sg_factorizations_new(context, &chosen, x, &out->walk));
  sg_list_free(context, &chosen);
  return sg_tick(context, generators->count);
}

/* Moves to a row, which is at most one past the known ones. Without it, moves to the first. */
static sg_status choose(sg_context *context, sg_choices *choices, size_t size, size_t row,
                        bool *found) {
  sg_list *rows = &choices->rows;
  *found = row * size < rows->count;
  if (!*found) {
    SG_TRY(sg_factorizations_next(context, choices->walk, found));
    if (*found && rows->count == rows->capacity)
      SG_TRY(sg_list_reserve(context, rows, (uint64_t)(row + row / 2 + 1) * size));
    if (*found) SG_TRY(sg_list_repeat(context, rows, 0, size));
    for (size_t i = 0; *found && i < choices->used.count; i++)
      rows->items[row * size + (size_t)choices->used.items[i]] = choices->walk->exponents[i];
  }
  choices->at = *found ? row : 0;
  return sg_tick(context, 4);
}

static sg_status advance(sg_context *context, sg_choices *choices, size_t size, bool *found) {
  return choose(context, choices, size, choices->at + 1, found);
}

static int64_t *chosen_row(const sg_choices *choices, size_t size) {
  return choices->rows.items + choices->at * size;
}

static void free_choices(sg_context *context, sg_choices *choices, size_t count) {
  for (size_t i = 0; i < count; i++) {
    sg_free(context, choices[i].walk);
    sg_list_free(context, &choices[i].used);
    sg_list_free(context, &choices[i].rows);
  }
  sg_free(context, choices);
}

sg_status sg_minimal_relations_start(sg_context *context, sg_semigroup *s,
                                     sg_minimal_relations *out) {
  *out = (sg_minimal_relations){0};
  SG_TRY(sg_generators_of(context, s, &out->generators));
  out->size = out->generators->count;
  SG_TRY(sg_graphs_new(context, s, &out->graphs));
  SG_TRY(sg_graphs_disconnected(context, out->graphs, &out->betti));
  return sg_list_repeat(context, &out->component, 0, out->size);
}

static sg_status next_element(sg_context *context, sg_minimal_relations *rows, bool *found) {
  *found = rows->next_element < rows->betti.count;
  if (!*found) return SG_OK;
  free_choices(context, rows->choices, (size_t)rows->components);
  rows->choices = NULL;
  rows->components = rows->left = 0;
  rows->right = 1;
  rows->element = rows->betti.items[rows->next_element++];
  int64_t count, *component = rows->component.items;
  SG_TRY(sg_graph_components(context, rows->graphs, rows->element, component, &count));
  SG_NEW_ZEROED(context, rows->choices, count);
  rows->components = count;
  for (int64_t i = 0; i < count; i++) {
    SG_TRY(
        start_choices(context, rows->generators, component, i, rows->element, &rows->choices[i]));
    SG_TRY(choose(context, &rows->choices[i], rows->size, 0, found));
  }
  return SG_OK;
}

/* Any two factorizations in different components are a relation of some minimal presentation. */
sg_status sg_minimal_relations_next(sg_context *context, sg_minimal_relations *rows, bool *found) {
  *found = false;
  if (rows->right < rows->components) {
    SG_TRY(advance(context, &rows->choices[rows->left], rows->size, found));
    if (!*found) SG_TRY(advance(context, &rows->choices[rows->right], rows->size, found));
    if (!*found && ++rows->left == rows->right) rows->left = 0, rows->right++;
    *found = rows->right < rows->components;
  }
  if (!*found) SG_TRY(next_element(context, rows, found));
  if (!*found) return SG_OK;
  rows->lhs = chosen_row(&rows->choices[rows->left], rows->size);
  rows->rhs = chosen_row(&rows->choices[rows->right], rows->size);
  return SG_OK;
}

static sg_status require_pseudo_frobenius(sg_context *context, sg_semigroup *s, int64_t f) {
  bool member;
  SG_TRY(sg_contains(context, s, f, &member));
  if (member)
    return SG_FAIL(context, SG_INVALID, "%" PRId64 " is not a pseudo-Frobenius number: it is in S",
                   f);
  for (size_t j = 0; j < s->generators.count; j++) {
    int64_t sum;
    SG_TRY(sg_add(context, f, s->generators.items[j], &sum));
    SG_TRY(sg_contains(context, s, sum, &member));
    if (!member)
      return SG_FAIL(context, SG_INVALID,
                     "%" PRId64 " is not a pseudo-Frobenius number: %" PRId64 " + %" PRId64
                     " is not in S",
                     f, f, s->generators.items[j]);
  }
  return SG_OK;
}

sg_status sg_rf_matrices_start(sg_context *context, sg_semigroup *s, int64_t f,
                               sg_rf_matrices *out) {
  enum { BYTES_AN_ENTRY = 4 * sizeof(int64_t) + sizeof(struct sg_level) };
  const sg_list *generators;
  SG_TRY(sg_generators_of(context, s, &generators));
  SG_TRY(require_pseudo_frobenius(context, s, f));
  size_t e = generators->count;
  *out = (sg_rf_matrices){.size = e};
  SG_TRY(sg_require_memory(context, (uint64_t)e * e, BYTES_AN_ENTRY));
  SG_NEW_ZEROED(context, out->choices, e);
  for (size_t i = 0; i < e; i++) {
    bool found;
    SG_TRY(start_choices(context, generators, NULL, 0, f + generators->items[i], &out->choices[i]));
    SG_TRY(choose(context, &out->choices[i], e, 0, &found));
  }
  return sg_list_repeat(context, &out->matrix, 0, e * e);
}

sg_status sg_rf_matrices_next(sg_context *context, sg_rf_matrices *rows, bool *found) {
  size_t e = rows->size, changed = rows->started ? e : 0;
  *found = !rows->started;
  rows->started = true;
  while (!rows->ended && !*found && changed)
    SG_TRY(advance(context, &rows->choices[--changed], e, found));
  rows->ended = !*found;
  for (size_t i = changed; i < e; i++) {
    memcpy(rows->matrix.items + i * e, chosen_row(&rows->choices[i], e), e * sizeof(int64_t));
    rows->matrix.items[i * e + i] = -1;
  }
  return sg_tick(context, (e - changed) * e);
}
