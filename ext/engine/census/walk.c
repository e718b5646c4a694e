/* Steps through the cells, and cuts a stretch of them in two. */
#include "engine/census/walk.h"

#include <limits.h>
#include <string.h>

static bool needs_residues(const sg_census_plan *plan, int64_t frobenius) {
  return frobenius > SG_SET_FROBENIUS_LIMIT || sg_plan_forces(plan);
}

size_t sg_walk_size(const sg_census_plan *plan) {
  bool both = needs_residues(plan, plan->of[SG_COLUMN_frobenius].high);
  return sizeof(sg_walk) + (both ? sg_apery_tree_size(plan) : 0);
}

/* Leaves the walk between cells. */
static void clear(sg_walk *walk) {
  walk->is_done = walk->by_residues = false;
  walk->tree.floor = walk->tree.depth = 0;
}

sg_walk *sg_walk_init(void *memory, const sg_census_plan *plan) {
  sg_walk *walk = memory;
  walk->plan = plan;
  walk->cell = (sg_census_cell){0};
  walk->last_frobenius = (int)plan->of[SG_COLUMN_frobenius].high;
  walk->apery_tree =
      needs_residues(plan, walk->last_frobenius) ? sg_apery_tree_init(walk + 1, plan) : NULL;
  clear(walk);
  return walk;
}

static void set_root(sg_walk *walk) {
  walk->by_residues = needs_residues(walk->plan, walk->cell.frobenius);
  if (walk->by_residues)
    sg_apery_tree_set_root(walk->apery_tree, &walk->cell);
  else
    sg_tree_set_root(&walk->tree, walk->plan, &walk->cell);
}

void sg_walk_set_root(sg_walk *walk, const sg_census_cell *cell) {
  clear(walk);
  walk->cell = *cell;
  walk->cell.last_multiplicity = cell->multiplicity;
  walk->last_frobenius = cell->frobenius;
  set_root(walk);
}

static bool is_in_cell(const sg_walk *walk) {
  return walk->by_residues ? !sg_apery_tree_is_done(walk->apery_tree)
                           : !sg_tree_is_done(&walk->tree);
}

static void step_cell(sg_walk *walk) {
  sg_census_cell *cell = &walk->cell;
  walk->is_done =
      (cell->frobenius >= walk->last_frobenius && cell->multiplicity >= cell->last_multiplicity) ||
      !sg_census_step_cell(walk->plan, cell);
  if (!walk->is_done && !sg_cell_is_empty(cell)) set_root(walk);
}

static void hold_row(sg_walk *walk, sg_census_batch *batch) {
  const sg_census_cell *cell = &walk->cell;
  sg_list list = {.items = batch->generators};
  int size;
  if (walk->by_residues) {
    sg_apery_list_generators(walk->apery_tree, INT_MAX);
    list.count = walk->apery_tree->generators.count;
    memcpy(list.items, walk->apery_tree->generators.items, list.count * sizeof *list.items);
    size = sg_apery_size(walk->apery_tree);
  } else {
    list.count = sg_tree_generators(&walk->tree, list.items);
    size = sg_tree_row(&walk->tree)->size;
  }
  sg_batch_hold(batch, &(sg_census_row){cell->frobenius + 1 - size, cell->frobenius,
                                        cell->multiplicity, .generators = list});
}

void sg_walk_advance(sg_walk *walk, sg_census_batch *batch, size_t *work) {
  enum { CELL_WORK = 32 };
  sg_packed *rows = &batch->rows;
  rows->count = batch->listed.generators.count = 0;
  if (!is_in_cell(walk)) {
    *work += CELL_WORK;
    step_cell(walk);
    if (!is_in_cell(walk)) return;
  }
  if (!walk->by_residues && sg_can_pack(walk->cell.frobenius, walk->cell.multiplicity)) {
    rows->frobenius = walk->cell.frobenius;
    rows->multiplicity = walk->cell.multiplicity;
    rows->has_sums = false;
    sg_tree_pack(&walk->tree, rows, batch->capacity, work);
  } else if (walk->by_residues ? sg_apery_tree_advance(walk->apery_tree, work)
                               : sg_tree_advance(&walk->tree, work)) {
    hold_row(walk, batch);
  }
}

/* It gives up half of its later values of F, or else of m, or else a part of its tree. */
bool sg_walk_split(sg_walk *walk, sg_walk *taker) {
  sg_census_cell *cell = &walk->cell;
  if (walk->is_done || !cell->frobenius) return false;
  clear(taker);
  taker->cell = *cell;
  taker->last_frobenius = walk->last_frobenius;
  if (cell->frobenius < walk->last_frobenius) {
    walk->last_frobenius = cell->frobenius + (walk->last_frobenius - cell->frobenius) / 2;
    taker->cell = (sg_census_cell){.frobenius = walk->last_frobenius};
    return true;
  }
  if (cell->multiplicity < cell->last_multiplicity) {
    cell->last_multiplicity = (cell->multiplicity + cell->last_multiplicity) / 2;
    taker->cell.multiplicity = cell->last_multiplicity;
    return true;
  }
  if (!walk->by_residues) return sg_tree_split(&walk->tree, &taker->tree);
  return taker->by_residues = sg_apery_tree_split(walk->apery_tree, taker->apery_tree);
}
