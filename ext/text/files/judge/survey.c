/* Tables of invariants, counts, matrices and Kunz coordinates each leave a pattern across their
 * lines. Generators in any order, redundant ones and a few bad lines leave none. */
#include "text/files/judge/survey.h"

/* One bit for each pair of the first few numbers, set unless they ascend. */
static uint64_t order_of(const sg_list *list, bool *descends) {
  uint64_t order = 0;
  *descends = true;
  for (size_t j = 1; j < list->count && j < 8 && (list->items[j] || j == 1); j++) {
    for (size_t i = 0; i < j; i++) order = 2 * order + (list->items[i] >= list->items[j]);
    *descends &= order & 1;
  }
  return order;
}

static sg_status is_flawed(sg_context *context, const sg_list *list, bool *out) {
  sg_semigroup *s;
  int64_t dimension = 0, count = (int64_t)list->count;
  while (count && !list->items[count - 1]) count--;
  sg_status status = sg_semigroup_from_list(context, list, &s);
  if (status == SG_OK) status = sg_embedding_dimension(context, s, &dimension);
  *out = dimension < count;
  return sg_is_bad_record(status) ? SG_OK : status;
}

sg_status sg_survey_add(sg_context *context, sg_survey *survey, const sg_spelling *spelling,
                        sg_span text, bool named) {
  const sg_list *list = &spelling->list;
  int64_t size = (int64_t)list->count;
  survey->lone += size == 1 && list->items[0] != 1;
  survey->lists += size > 1 && (list->items[0] != 1 || sg_is_marked(spelling));
  survey->lone += size > 1 && list->items[0] == 1 && !named;
  if (named || size < 2 || list->decimals) return SG_OK;
  int64_t first = list->items[0], last = list->items[size - 1];
  bool descends, late_one = false, flawed = false;
  uint64_t order = order_of(list, &descends);
  sg_wide growth = (sg_wide)last - survey->last;
  for (int64_t i = 1; i < size; i++) late_one |= list->items[i] == 1 && first;
  int64_t divisor = 0;
  for (int64_t i = 0; i < size; i++) divisor = sg_gcd(divisor, sg_max(list->items[i], 0));
  survey->divisible += divisor != 1;
  if (survey->bare++) {
    survey->same_size += size == survey->size;
    survey->counting += (sg_wide)first - 1 == survey->first;
    survey->shifted += !order && (survey->bare == 2 || growth == survey->growth);
    survey->growing += growth > 0 && (survey->bare == 2 || growth > survey->growth);
    survey->same_order += order && order == survey->order;
  } else {
    survey->opening[0] = first, survey->opening[1] = size == 2 ? last : 0;
    survey->spaced = sg_span_find(text, ',') == text.end;
  }
  /* Only a file that still looks like a table needs this. */
  if (survey->same_size == survey->bare - 1 && (order || survey->counting == survey->bare - 1))
    SG_TRY(is_flawed(context, list, &flawed));
  survey->flawed += flawed;
  survey->late_ones += late_one;
  survey->zigzag += order && !descends;
  survey->prefixed += first == size - 1;
  survey->first = first, survey->last = last, survey->size = size, survey->order = order;
  survey->growth = growth < 0 || growth > INT64_MAX ? -1 : (int64_t)growth;
  return SG_OK;
}

static bool is_table_of_invariants(const sg_survey *survey) {
  int64_t lists = survey->bare, steps = lists - 1;
  if (survey->same_size < steps) return false;
  if (survey->counting == steps && survey->shifted < steps &&
      (survey->zigzag == lists || (lists >= 4 && survey->flawed > 1) ||
       (lists >= 5 && survey->size == 2 && survey->growing == steps)))
    return true;
  return lists >= 4 && 4 * survey->same_order >= 3 * steps && survey->flawed > 1 &&
         4 * survey->flawed >= lists;
}

const char *sg_survey_doubt(const sg_survey *survey) {
  int64_t lists = survey->bare, steps = lists - 1, rows = survey->opening[0];
  if (steps < 1) return NULL;
  if (survey->counting == steps && rows <= 1)
    return "the lines seem to start with row numbers, which a header such as id,a1,a2 would show";
  if (survey->spaced && survey->opening[1] == survey->size && survey->same_size >= steps - 1 &&
      (survey->cut_short ? rows >= steps : rows == steps))
    return "the first line may be the size of a matrix, as 4ti2 writes it";
  if (lists >= 3 && survey->prefixed == lists)
    return "each list starts with the count of its other numbers, which may be no generator";
  if (is_table_of_invariants(survey)) return "the lines look like a table of invariants or counts";
  if (survey->shifted < steps && survey->divisible >= 3 &&
      (lists >= 12 ? 3 : 2) * survey->divisible > lists)
    return "many lists in the file have a common factor, so it may hold something else";
  if (8 * survey->late_ones >= lists)
    return "other lists in the file have a 1 in them, as Kunz coordinates or invariants do";
  return NULL;
}
