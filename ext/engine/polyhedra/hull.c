/* The forms that are not negative on some of the points make a cone. Each generator of it is tried
 * on the whole cloud, and the point that breaks it most makes the next cut. So the cone sees little
 * more than the vertices.
 */
#include "engine/polyhedra/hull.h"

/* Marks the vector, or else cuts the cone. A line must hold with both signs. */
static sg_status try_form(sg_cloud *cloud, sg_cone *forms, size_t i, bool *holds) {
  sg_number *form = sg_cone_vector(forms, i), cut[SG_CLOUD_DIMENSION + 1];
  const sg_number *point;
  int64_t zeros;
  SG_TRY(sg_cloud_search(cloud, form, &point, &zeros));
  if (!point && i < forms->lines) {
    sg_negate(&forms->arena, form, forms->size);
    SG_TRY(sg_cloud_search(cloud, form, &point, &zeros));
  }
  if ((*holds = !point)) {
    forms->marks[i] = zeros;
    return SG_OK;
  }
  for (size_t k = 0; k < forms->size; k++) cut[k] = k < cloud->dimension ? point[k] : sg_word(1);
  return sg_cone_cut(forms, cut);
}

static void solve_equations(sg_cone *forms) {
  sg_arena *arena = &forms->arena;
  for (size_t column = forms->size - 1, solved = 0; column--;) {
    size_t line = solved;
    while (line < forms->lines && sg_is_zero(sg_cone_vector(forms, line)[column])) line++;
    if (line >= forms->lines) continue;
    sg_number *pivot = sg_cone_vector(forms, solved);
    sg_swap_vectors(pivot, sg_cone_vector(forms, line), forms->size);
    if (sg_sign(pivot[column]) < 0) sg_negate(arena, pivot, forms->size);
    for (size_t i = 0; i < forms->count; i++) {
      sg_number *form = sg_cone_vector(forms, i);
      if (i != solved)
        sg_eliminate(arena, pivot[column], form, form[column], pivot, forms->size, form);
    }
    solved++;
  }
}

static bool precedes(const void *data, int64_t first, int64_t second) {
  const sg_cone *forms = data;
  if (forms->marks[first] != forms->marks[second])
    return forms->marks[first] > forms->marks[second];
  return sg_vector_precedes(sg_cone_vector(forms, (size_t)first),
                            sg_cone_vector(forms, (size_t)second), forms->size);
}

sg_status sg_hull_of(sg_cloud *cloud, sg_hull *out) {
  sg_context *context = cloud->arena.context;
  sg_cone *forms = &out->forms;
  out->order = (sg_list){0};
  SG_TRY(sg_cone_start(context, cloud->dimension + 1, forms));
  if (!cloud->count) return SG_OK;
  for (size_t i = 0; i < forms->count;) {
    bool holds = true;
    if (forms->marks[i] < 0) SG_TRY(try_form(cloud, forms, i, &holds));
    i = holds ? i + 1 : 0;
  }
  solve_equations(forms);
  SG_TRY(sg_arena_check(&forms->arena));
  for (size_t i = 0; i < forms->count; i++) /* for a single point, 1 ≥ 0 is a generator too */
    if (forms->marks[i]) SG_TRY(sg_list_push(context, &out->order, (int64_t)i));
  return sg_list_sort_by(context, &out->order, precedes, forms);
}
