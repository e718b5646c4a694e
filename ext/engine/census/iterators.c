/* The iterators of semigroup/census.h. */
#include "engine/base/iterator.h"
#include "engine/census/census.h"
#include "engine/census/children.h"
#include "engine/census/columns.h"
#include "engine/census/random.h"

typedef struct {
  sg_census *census; /* NULL if the conditions contradict each other */
  sg_list pseudo_frobenius;
} census_walk;

static sg_status ask_pseudo_frobenius(sg_context *context, const sg_list *given, sg_list *numbers) {
  SG_TRY(sg_require_words(context, given));
  SG_TRY(sg_list_append(context, numbers, given->items, given->count));
  SG_TRY(sg_list_sort_unique(context, numbers));
  if (numbers->count && (numbers->items[0] > 0 || (numbers->count == 1 && numbers->items[0] == -1)))
    return SG_OK;
  return SG_FAIL(context, SG_INVALID,
                 "the pseudo-Frobenius numbers must be one or more positive integers, or -1 alone");
}

static sg_status census_start(sg_context *context, const sg_census_request *request,
                              census_walk *walk) {
  sg_census_query query = sg_census_everything();
  for (size_t i = 0; i < request->condition_count; i++) {
    const sg_condition *condition = &request->conditions[i];
    SG_TRY(sg_require_column(context, condition->column));
    sg_bounds_narrow(&query.of[condition->column], condition->bounds.low, condition->bounds.high);
  }
  if (request->shard || request->shards) {
    if (request->shard < 0 || request->shard >= request->shards)
      return SG_FAIL(context, SG_INVALID,
                     "there is no shard %" PRId64 " among %" PRId64 " shards, which count from 0",
                     request->shard, request->shards);
    query.shard = (sg_bounds){request->shard, request->shard};
    query.shards = request->shards;
  }
  if (request->pseudo_frobenius) {
    SG_TRY(ask_pseudo_frobenius(context, request->pseudo_frobenius, &walk->pseudo_frobenius));
    query.pseudo_frobenius = &walk->pseudo_frobenius;
  }
  for (int column = 0; column < SG_COLUMN_COUNT; column++)
    if (sg_bounds_are_empty(query.of[column])) return SG_OK;
  if (request->med_class) {
    sg_semigroup *closure;
    SG_TRY(sg_med_closure(context, request->med_class, &closure));
    SG_TRY(sg_census_ask_med_class(context, closure, &query));
  }
  return sg_census_new(context, &query, &walk->census);
}

static sg_status census_step(sg_context *context, void *state, sg_iterator_row *row, bool *found) {
  sg_census *census = ((census_walk *)state)->census;
  const sg_census_row *at = NULL;
  sg_free(context, row->semigroup);
  row->semigroup = NULL;
  if (census) SG_TRY(sg_census_next(context, census, &at));
  *found = at != NULL;
  return *found ? sg_census_semigroup(context, at, &row->semigroup) : SG_OK;
}

sg_status sg_semigroups_iterator_new(sg_context *context, const sg_census_request *request,
                                     sg_iterator **out) {
  sg_iterator *iterator;
  SG_TRY(sg_iterator_begin(context, census_step, sizeof(census_walk), &iterator));
  sg_status started = census_start(context, request, iterator->state);
  return sg_iterator_finish(context, iterator, started, out);
}

sg_status sg_semigroups_between_iterator_new(sg_context *context, sg_semigroup *inner,
                                             sg_semigroup *outer, sg_iterator **out) {
  sg_iterator *iterator;
  sg_census_query query = sg_census_everything();
  query.inner = inner;
  query.outer = outer;
  SG_TRY(sg_iterator_begin(context, census_step, sizeof(census_walk), &iterator));
  sg_status started = sg_census_new(context, &query, &((census_walk *)iterator->state)->census);
  return sg_iterator_finish(context, iterator, started, out);
}

sg_status sg_med_class_iterator_new(sg_context *context, sg_semigroup *s, sg_iterator **out) {
  return sg_semigroups_iterator_new(context, &(sg_census_request){.med_class = s}, out);
}

typedef struct {
  sg_semigroup *parent;
  sg_list removable;
  size_t given;
} children_walk;

static sg_status children_step(sg_context *context, void *state, sg_iterator_row *row,
                               bool *found) {
  children_walk *walk = state;
  sg_free(context, row->semigroup);
  row->semigroup = NULL;
  *found = walk->given < walk->removable.count;
  if (!*found) return SG_OK;
  row->number = walk->removable.items[walk->given++];
  return sg_child(context, walk->parent, row->number, &row->semigroup);
}

sg_status sg_semigroup_children_iterator_new(sg_context *context, sg_semigroup *s,
                                             sg_iterator **out) {
  sg_iterator *iterator;
  SG_TRY(sg_iterator_begin(context, children_step, sizeof(children_walk), &iterator));
  children_walk *walk = iterator->state;
  walk->parent = s;
  sg_status started = sg_generators_above_frobenius(context, s, &walk->removable);
  return sg_iterator_finish(context, iterator, started, out);
}

typedef struct {
  sg_sampler sampler;
  int64_t remaining;
} random_walk;

static sg_status random_step(sg_context *context, void *state, sg_iterator_row *row, bool *found) {
  random_walk *walk = state;
  sg_free(context, row->semigroup);
  row->semigroup = NULL;
  *found = walk->remaining-- > 0;
  return *found ? sg_sampler_draw(context, &walk->sampler, &row->semigroup) : SG_OK;
}

sg_status sg_random_semigroups_iterator_new(sg_context *context, int64_t count, int64_t bound,
                                            double probability, int64_t seed, sg_iterator **out) {
  sg_iterator *iterator;
  if (count < 0)
    return SG_FAIL(context, SG_INVALID, "the number of draws %" PRId64 " is negative", count);
  SG_TRY(sg_iterator_begin(context, random_step, sizeof(random_walk), &iterator));
  random_walk *walk = iterator->state;
  walk->remaining = count;
  sg_status started = sg_sampler_start(context, bound, probability, seed, &walk->sampler);
  return sg_iterator_finish(context, iterator, started, out);
}
