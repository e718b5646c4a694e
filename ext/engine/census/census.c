/* The census as an iterator. ℕ comes first, if it qualifies. The other rows come from the tree walk
 * (stream.h), or from a special algorithm (source.h) if choice.c expects that to be faster.
 * Conditions that those leave open are tested here. An eager algorithm finds all its rows before it
 * gives one, so a second census gives the rows of small F first, and a LIMIT can end early. */
#include "engine/census/census.h"

#include "engine/census/choice.h"
#include "engine/census/columns.h"
#include "engine/census/shard.h"
#include "engine/census/stream.h"
#include "engine/core/semigroup.h"

struct sg_census {
  sg_census_query query;
  sg_census_plan plan;
  bool natural_waits; /* ℕ, which is in no cell, may be a row and has not been tried */
  sg_census *early;   /* until its last row; or NULL */
  sg_stream *stream;  /* or NULL */
  const sg_census_source *source; /* or NULL */
  void *source_state;
  sg_list listed; /* the generators that the source gave last */
  sg_census_reader reader;
};

/* A semigroup within M that holds m has the closure M exactly when it holds M's MED generators. */
sg_status sg_census_ask_med_class(sg_context *context, sg_semigroup *closure,
                                  sg_census_query *query) {
  sg_list generators = {0};
  query->outer = closure;
  SG_TRY(sg_med_generators(context, closure, &generators));
  SG_TRY(sg_semigroup_from_list(context, &generators, &query->inner));
  sg_list_free(context, &generators);
  return SG_OK;
}

static bool may_hold_natural(const sg_census_query *query) {
  const sg_list *numbers = query->pseudo_frobenius;
  return sg_within(query->of[SG_COLUMN_genus], 0) &&
         sg_within(query->of[SG_COLUMN_frobenius], -1) &&
         (!query->outer || query->outer->multiplicity == 1) &&
         (!numbers || (numbers->count == 1 && numbers->items[0] == -1));
}

static void release(sg_context *context, void *block) {
  sg_census *census = block;
  sg_free(context, census->early);
  sg_free(context, census->stream);
  sg_free(context, census->source_state);
  sg_list_free(context, &census->listed);
}

static sg_status open_source(sg_context *context, sg_census *census) {
  const sg_census_plan *plan = &census->plan;
  void *state;
  SG_TRY(census->source->open(context, plan, &state));
  sg_keep(census->source_state = state);
  SG_TRY(
      sg_list_reserve(context, &census->listed, (uint64_t)plan->of[SG_COLUMN_multiplicity].high));
  sg_keep(census->listed.items);
  return SG_OK;
}

static sg_status split_off_early(sg_context *context, sg_census *census) {
  int64_t last = sg_early_frobenius(&census->plan);
  sg_census_query query = census->query;
  sg_census *early;
  sg_bounds_narrow(&query.of[SG_COLUMN_frobenius], INT64_MIN, last);
  SG_TRY(sg_census_new(context, &query, &early));
  sg_keep(census->early = early);
  census->natural_waits = false;
  sg_bounds_narrow(&census->query.of[SG_COLUMN_frobenius], last + 1, INT64_MAX);
  SG_TRY(sg_census_make_plan(context, &census->query, &census->plan));
  if (sg_bounds_are_empty(census->plan.of[SG_COLUMN_frobenius])) census->source = NULL;
  return SG_OK;
}

sg_status sg_census_new(sg_context *context, const sg_census_query *query, sg_census **out) {
  sg_census *census;
  SG_NEW_ZEROED(context, census, 1);
  sg_set_finalizer(census, release);
  const sg_census_plan *plan = &census->plan;
  census->query = *query;
  census->natural_waits = may_hold_natural(query);
  SG_TRY(sg_census_make_plan(context, &census->query, &census->plan));
  *out = census;
  if (sg_bounds_are_empty(plan->of[SG_COLUMN_frobenius])) return SG_OK;
  census->source = sg_choose_source(plan);
  if (census->source)
    return census->source->is_eager ? split_off_early(context, census)
                                    : open_source(context, census);
  SG_TRY(sg_stream_new(context, plan, &census->stream));
  sg_keep(census->stream);
  return SG_OK;
}

/* Makes the plan's tests, but for the settled columns, on the row at hand. */
static sg_status test_row(sg_context *context, sg_census *census, unsigned settled, bool *passes) {
  const sg_census_plan *plan = &census->plan;
  const sg_census_row *row = &census->reader.row;
  sg_semigroup *s = NULL;
  *passes = plan->shards == 1 || sg_within(plan->shard, sg_census_shard(row, plan->shards));
  for (size_t i = 0; i < plan->test_count && *passes; i++) {
    int64_t value;
    if (sg_set_has_column(settled, plan->tests[i])) continue;
    if (!s) SG_TRY(sg_census_semigroup(context, row, &s));
    SG_TRY(sg_census_measure(context, s, plan->tests[i], &value));
    *passes = sg_within(census->query.of[plan->tests[i]], value);
  }
  sg_free(context, s);
  return sg_tick(context, 64);
}

static sg_status try_natural(sg_context *context, sg_census *census, bool *found) {
  static const int64_t ONE = 1;
  census->natural_waits = false;
  census->reader.row = (sg_census_row){0, -1, 1, .generators = {(int64_t *)&ONE, .count = 1}};
  return test_row(context, census, 0, found);
}

static sg_status lies_between(sg_context *context, const sg_census_query *query,
                              const sg_census_row *row, bool *out) {
  sg_semigroup *s;
  SG_TRY(sg_census_semigroup(context, row, &s));
  SG_TRY(sg_is_subsemigroup(context, query->inner, s, out));
  if (*out) SG_TRY(sg_is_subsemigroup(context, s, query->outer, out));
  sg_free(context, s);
  return SG_OK;
}

static sg_status next_of_source(sg_context *context, sg_census *census, bool *found) {
  const sg_census_source *source = census->source;
  unsigned settled = source->settles ? source->settles(&census->plan) : 0;
  while (!*found) {
    census->listed.count = 0;
    SG_TRY(source->next(context, census->source_state, &census->listed));
    if (!census->listed.count) break;
    SG_TRY(sg_census_row_of(context, &census->listed, &census->reader.row));
    SG_TRY(test_row(context, census, settled, found));
    if (*found && census->query.inner)
      SG_TRY(lies_between(context, &census->query, &census->reader.row, found));
  }
  return SG_OK;
}

static sg_status next_of_stream(sg_context *context, sg_census *census, bool *found) {
  sg_census_reader *reader = &census->reader;
  while (!*found) {
    if (!sg_read_next(reader)) SG_TRY(sg_stream_next(context, census->stream, reader));
    if (!reader->found) break;
    *found = true;
    if (reader->found->is_untested) SG_TRY(test_row(context, census, census->plan.settled, found));
  }
  return SG_OK;
}

static sg_status next_of_early(sg_context *context, sg_census *census, bool *found) {
  const sg_census_row *row;
  SG_TRY(sg_census_next(context, census->early, &row));
  if ((*found = row)) {
    census->reader.row = *row;
    return SG_OK;
  }
  sg_free(context, census->early);
  census->early = NULL;
  return census->source ? open_source(context, census) : SG_OK;
}

__attribute__((noinline)) static sg_status find_row(sg_context *context, sg_census *census,
                                                    const sg_census_row **out) {
  bool found = false;
  if (census->natural_waits) SG_TRY(try_natural(context, census, &found));
  if (census->early) SG_TRY(next_of_early(context, census, &found));
  if (!found && census->stream) SG_TRY(next_of_stream(context, census, &found));
  if (!found && census->source) SG_TRY(next_of_source(context, census, &found));
  *out = found ? &census->reader.row : NULL;
  return SG_OK;
}

sg_status sg_census_next(sg_context *context, sg_census *census, const sg_census_row **out) {
  sg_census_reader *reader = &census->reader;
  if (!reader->found || reader->found->is_untested || !sg_read_next(reader))
    return find_row(context, census, out);
  *out = &reader->row;
  return SG_OK;
}

sg_status sg_census_value(sg_context *context, sg_census *census, sg_census_column column,
                          int64_t *out) {
  return sg_read_value(context, &census->reader, column, out);
}
