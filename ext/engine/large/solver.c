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
#include <string.h>

/* Nanoseconds of trying sums, after which a method is built whatever it may cost. */
static const double LONGEST_SEARCH = 2e8;

sg_status sg_solver_start(sg_context *context, sg_number *generators, size_t count,
                          sg_solver *out) {
  size_t length;
  *out = (sg_solver){.generators = generators,
                     .count = count,
                     .minimal = 1,
                     .examined = 1,
                     .home = {.context = context, .kept = true}};
  SG_TRY(sg_progression_length(context, generators, count, &length));
  if (length >= SG_SHORTEST_PROGRESSION) out->progression = out->minimal = out->examined = length;
  return SG_OK;
}

static bool is_progression(const sg_solver *solver) {
  return solver->minimal == solver->progression;
}

void sg_solver_release(sg_solver *solver) {
  sg_free(solver->home.context, solver->method.block);
  sg_arena_release(&solver->home);
  solver->method.block = NULL;
  solver->covered = 0;
}

/* Infinite if the table cannot fit. */
static double table_cost(const sg_solver *solver) {
  sg_number m = solver->generators[0];
  if (!sg_is_word(m) || !sg_memory_fits(solver->home.context, m.low, 1)) return INFINITY;
  return sg_residues_cost(solver->generators, solver->minimal);
}

/* The table sifts all the generators that are left as it goes. */
static sg_status build_table(sg_solver *solver) {
  size_t left = solver->count - solver->examined;
  memmove(solver->generators + solver->minimal, solver->generators + solver->examined,
          left * sizeof *solver->generators);
  solver->examined = solver->minimal;
  solver->count = solver->minimal + left;
  sg_numbers minimal;
  SG_TRY(sg_solve_by_table(&solver->home, solver->generators, solver->count, &minimal,
                           &solver->method));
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

/* The closed forms or the lattice. SG_LIMIT if the lattice is likely to take more than `budget`
 * nanoseconds, or does: some degenerate ones have a staircase far larger than the estimate. */
static sg_status build_tableless(sg_solver *solver, double budget) {
  sg_number *generators;
  SG_TRY(divide_generators(solver, &generators));
  if (is_progression(solver))
    return sg_solve_progression(&solver->home, generators, solver->minimal, &solver->method);
  if (solver->minimal <= 3)
    return sg_solve_by_formula(&solver->home, generators, solver->minimal, &solver->method);
  if (sg_tableless_cost(solver->minimal, sg_bit_length(generators[0])) > budget) return SG_LIMIT;
  return sg_solve_by_lattice(&solver->home, generators, solver->minimal, budget, &solver->method);
}

static sg_status build_cheapest(sg_solver *solver) {
  sg_context *context = solver->home.context;
  if (is_progression(solver)) return build_tableless(solver, INFINITY);
  uint64_t mark = sg_mark(context);
  bool few = solver->minimal <= SG_MAX_LATTICE_GENERATORS;
  if (few) {
    double budget = solver->minimal <= 3 ? INFINITY : table_cost(solver);
    sg_status status = build_tableless(solver, budget);
    if ((status != SG_LIMIT && status != SG_MEMORY_LIMIT) || isinf(budget)) return status;
    sg_rewind(context, mark);
    sg_solver_release(solver);
  }
  sg_status status = build_table(solver);
  if (status != SG_MEMORY_LIMIT) return status;
  if (!few)
    return SG_FAIL(context, status, "more than %d minimal generators take a table of residues: %s",
                   SG_MAX_LATTICE_GENERATORS, context->message);
  sg_rewind(context, mark);
  sg_solver_release(solver);
  return build_tableless(solver, INFINITY);
}

static sg_status need_method(sg_solver *solver) {
  if (solver->covered == solver->minimal) return SG_OK;
  sg_solver_release(solver);
  SG_TRY(build_cheapest(solver));
  solver->covered = solver->minimal;
  solver->searched = 0;
  return SG_OK;
}

/* Trying sums is worth its while until it has cost half as much as a method would. */
static sg_status try_sums(sg_solver *solver, sg_number x, sg_verdict *out) {
  *out = SG_TOO_MANY_SUMS;
  if (solver->covered == solver->minimal || is_progression(solver)) return SG_OK;
  double cost = sg_tableless_cost(solver->minimal, sg_bit_length(solver->generators[0]));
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
  while (solver->examined < solver->count &&
         (solver->minimal <= enough || is_progression(solver))) {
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

/* An integer near the generators needs no method, however hard the semigroup is. */
sg_status sg_solver_contains(sg_solver *solver, sg_number x, bool *out) {
  *out = sg_is_zero(x);
  if (sg_less(x, solver->generators[0])) return SG_OK;
  SG_TRY(sift(solver, SG_MAX_LATTICE_GENERATORS));
  sg_verdict verdict = SG_TOO_MANY_SUMS;
  if (solver->examined == solver->count) SG_TRY(try_sums(solver, x, &verdict));
  if (verdict == SG_TOO_MANY_SUMS) {
    SG_TRY(need_method(solver));
    return ask_method(solver, x, out);
  }
  *out = verdict == SG_IS_A_SUM;
  for (size_t i = 0; i < solver->minimal; i++) *out |= sg_equal(x, solver->generators[i]);
  return SG_OK;
}
