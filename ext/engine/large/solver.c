/* Minimal generators and the choice of method.
 *
 * Only smaller generators can make one redundant. So they are sifted in ascending order, each
 * against the minimal ones so far, and no redundant generator ever adds a dimension to a lattice.
 */
#include "engine/large/solver.h"

#include "engine/large/cost.h"
#include "engine/large/knapsack.h"
#include "engine/large/lattice.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

/* Nanoseconds of trying sums, after which a method is built whatever it may cost. */
static const double LONGEST_SEARCH = 2e8;

static double log_table_bytes(const sg_solver *solver) {
  return sg_table_log_bytes(solver->generators[0], solver->generators[solver->count - 1]);
}

/* Infinite if the table does not fit. */
static double table_cost(const sg_solver *solver) {
  double log_bytes = log_table_bytes(solver);
  if (log_bytes > 18 || !sg_memory_fits(solver->home.context, (size_t)pow(10, log_bytes), 1))
    return INFINITY;
  return sg_table_cost(solver->generators, solver->minimal);
}

static double tableless_cost(const sg_solver *solver, sg_number multiplicity) {
  int bits;
  sg_number_fraction(multiplicity, &bits);
  return sg_tableless_cost(solver->minimal, bits);
}

static sg_status refuse(const sg_solver *solver) {
  sg_context *context = solver->home.context;
  double log_bytes = log_table_bytes(solver);
  char bytes[32];
  if (log_bytes < 14)
    snprintf(bytes, sizeof bytes, "%.0f", pow(10, log_bytes));
  else
    snprintf(bytes, sizeof bytes, "about 10^%.0f", log_bytes);
  return SG_FAIL(
      context, SG_MEMORY_LIMIT,
      "more than %d minimal generators need a table of residues, here of %s bytes, over the memory limit of %zu bytes",
      SG_MAX_LATTICE_GENERATORS, bytes, context->options.memory_limit);
}

/* The table sifts all the generators that are left as it goes. */
static sg_status build_table(sg_solver *solver) {
  sg_arena_release(&solver->home);
  size_t left = solver->count - solver->examined;
  memmove(solver->generators + solver->minimal, solver->generators + solver->examined,
          left * sizeof *solver->generators);
  solver->examined = solver->minimal;
  solver->count = solver->minimal + left;
  sg_numbers minimal;
  SG_TRY(
      sg_table_method(&solver->home, solver->generators, solver->count, &minimal, &solver->method));
  memcpy(solver->generators, minimal.items, minimal.count * sizeof *minimal.items);
  solver->count = solver->examined = solver->minimal = minimal.count;
  solver->divisor = sg_word(1);
  return SG_OK;
}

/* The minimal generators so far, over their gcd. */
static sg_status divide_generators(sg_solver *solver, sg_number **out) {
  sg_arena *home = &solver->home;
  sg_number gcd = solver->examined == solver->count ? sg_word(1) : solver->generators[0];
  for (size_t i = 1; i < solver->minimal && !sg_equal(gcd, sg_word(1)); i++)
    gcd = sg_number_gcd(home, gcd, solver->generators[i], NULL);
  solver->divisor = gcd;
  *out = solver->generators;
  if (!sg_equal(gcd, sg_word(1))) {
    SG_ARENA_NEW(home, *out, solver->minimal);
    for (size_t i = 0; i < solver->minimal; i++)
      (*out)[i] = sg_over(home, solver->generators[i], gcd);
  }
  return sg_arena_check(home);
}

static sg_status build_cheapest(sg_solver *solver) {
  if (solver->minimal > SG_MAX_LATTICE_GENERATORS)
    return isinf(table_cost(solver)) ? refuse(solver) : build_table(solver);
  sg_number *generators;
  SG_TRY(divide_generators(solver, &generators));
  if (solver->minimal <= 3)
    return sg_closed_form_method(&solver->home, generators, solver->minimal, &solver->method);
  double table = table_cost(solver);
  if (table < tableless_cost(solver, generators[0])) return build_table(solver);
  /* Some degenerate lattices have a staircase far larger than the estimate. */
  uint64_t mark = sg_mark(solver->home.context);
  sg_status status =
      sg_lattice_method(&solver->home, generators, solver->minimal, table, &solver->method);
  if (status != SG_LIMIT || isinf(table)) return status;
  sg_rewind(solver->home.context, mark);
  return build_table(solver);
}

static sg_status need_method(sg_solver *solver) {
  if (solver->covered == solver->minimal) return SG_OK;
  solver->covered = 0;
  sg_arena_release(&solver->home);
  SG_TRY(build_cheapest(solver));
  solver->covered = solver->minimal;
  solver->searched = 0;
  return SG_OK;
}

/* Trying sums is worth its while until it has cost half as much as a method would. */
static sg_status try_sums(sg_solver *solver, sg_number x, sg_verdict *out) {
  *out = SG_TOO_MANY_SUMS;
  if (solver->covered == solver->minimal) return SG_OK;
  double cost = tableless_cost(solver, solver->generators[0]);
  if (solver->minimal > 3) cost = fmin(cost, table_cost(solver));
  double allowed = fmin(cost / 2, LONGEST_SEARCH), budget = allowed - solver->searched;
  SG_TRY(sg_knapsack(solver->home.context, solver->generators, solver->minimal, x, &budget, out));
  solver->searched = allowed - budget;
  return SG_OK;
}

static sg_status ask_method(const sg_solver *solver, sg_number x, bool *out) {
  sg_arena scratch = {.context = solver->home.context};
  sg_number share = sg_over(&scratch, x, solver->divisor);
  *out = sg_equal(sg_times(&scratch, share, solver->divisor), x);
  SG_TRY(sg_arena_check(&scratch));
  if (*out) SG_TRY(solver->method.contains(scratch.context, solver->method.state, share, out));
  return sg_arena_finish(&scratch);
}

/* Stops early once more than `enough` generators are minimal. */
static sg_status sift(sg_solver *solver, size_t enough) {
  while (solver->examined < solver->count && solver->minimal <= enough) {
    sg_number generator = solver->generators[solver->examined];
    sg_verdict verdict;
    SG_TRY(try_sums(solver, generator, &verdict));
    bool redundant = verdict == SG_IS_A_SUM;
    if (verdict == SG_TOO_MANY_SUMS) {
      SG_TRY(need_method(solver));
      if (solver->examined == solver->count) break;
      SG_TRY(ask_method(solver, generator, &redundant));
    }
    if (!redundant) solver->generators[solver->minimal++] = generator;
    solver->examined++;
  }
  return SG_OK;
}

sg_status sg_solver_sift(sg_solver *solver) {
  return sift(solver, SIZE_MAX);
}

sg_status sg_solver_prepare(sg_solver *solver) {
  SG_TRY(sift(solver, SG_MAX_LATTICE_GENERATORS));
  return need_method(solver);
}
