/* Marks the integers of a picture, for semigroups with c + m up to about SG_MOST_CELLS. */
#include "text/pictures/grid.h"

#include "engine/core/representation.h"
#include "engine/core/semigroup.h"

#include <stdio.h>

enum { GENERATORS_IN_TITLE = 12 };

static sg_status measure(sg_context *context, sg_semigroup *s, sg_grid *grid) {
  int64_t m = s->multiplicity;
  sg_integer frobenius = {.word = m - 1}; /* a lower bound, which saves finding it for a large m */
  if (m <= SG_MOST_CELLS) SG_TRY(sg_frobenius(context, s, &frobenius));
  sg_wide rows = (sg_wide)(sg_max(frobenius.word, 0) / m) + 2;
  if (rows * m > SG_MOST_CELLS)
    return SG_FAIL(
        context, SG_LIMIT,
        "the picture runs to the end of the Apéry set, which would pass its limit of %d integers",
        SG_MOST_CELLS);
  grid->columns = (int)m;
  grid->rows = (int)rows;
  grid->digits = snprintf(NULL, 0, "%d", grid->columns * grid->rows - 1);
  return SG_OK;
}

static void write_title(const sg_list *generators, sg_grid *grid) {
  size_t length = 0, count = generators->count;
  for (size_t j = 0; j < count; j++) {
    const char *before = j ? ", " : "S = ⟨";
    if (count > GENERATORS_IN_TITLE && j == GENERATORS_IN_TITLE - 2) {
      j = count - 1;
      before = ", …, ";
    }
    length += (size_t)snprintf(grid->title + length, sizeof grid->title - length, "%s%" PRId64 "%s",
                               before, generators->items[j], j == count - 1 ? "⟩" : "");
  }
}

/* x is in MED(S) when x − m is in the shifted semigroup. */
static void mark_classes(const sg_residues *table, const sg_residues *shifted, sg_grid *grid) {
  for (int x = 0; x < grid->rows * grid->columns; x++) {
    if (!sg_residues_contains(table, x))
      grid->marks[x] = sg_residues_contains(shifted, x - grid->columns) ? SG_MARK_MED : 0;
    else
      grid->marks[x] =
          SG_MARK_ELEMENT | (sg_residues_contains(table, x - grid->columns) ? 0 : SG_MARK_APERY);
  }
}

/* ℕ has the pseudo-Frobenius number −1, which is outside the picture. */
static void mark_list(const sg_list *list, uint8_t mark, sg_grid *grid) {
  for (size_t i = 0; i < list->count; i++)
    if (list->items[i] >= 0) grid->marks[list->items[i]] |= mark;
}

sg_status sg_grid_of(sg_context *context, sg_semigroup *s, sg_grid *out) {
  const sg_residues *table;
  const sg_list *generators;
  sg_residues shifted;
  sg_list pseudo_frobenius;
  SG_TRY(measure(context, s, out));
  SG_TRY(sg_residues_of(context, s, &table));
  SG_TRY(sg_generators_of(context, s, &generators));
  SG_TRY(sg_shifted_table(context, generators, &shifted, NULL));
  SG_TRY(sg_pseudo_frobenius(context, s, &pseudo_frobenius));
  SG_NEW(context, out->marks, out->rows * out->columns);
  mark_classes(table, &shifted, out);
  mark_list(generators, SG_MARK_GENERATOR, out);
  mark_list(&pseudo_frobenius, SG_MARK_PSEUDO_FROBENIUS, out);
  write_title(generators, out);
  snprintf(out->summary, sizeof out->summary,
           "Frobenius number %" PRId64 ", genus %" PRId64 ", type %zu",
           table->largest - table->modulus, table->genus, pseudo_frobenius.count);
  sg_list_free(context, &pseudo_frobenius);
  sg_free(context, shifted.cells);
  return SG_OK;
}
