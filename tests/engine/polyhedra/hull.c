/* Hulls in space, against the planes through all triples of points. */
#include "engine/polyhedra/hull.h"

#include "support/tap.h"

enum { MOST_POINTS = 30, SIZE = 4 };

static int64_t points[MOST_POINTS][SIZE];
static size_t count;

/* The points on the plane, or −1 if one is behind it. */
static int64_t tight_points(const int64_t *form) {
  int64_t tight = 0;
  for (size_t i = 0; i < count; i++) {
    int64_t value = 0;
    for (size_t j = 0; j < SIZE; j++) value += form[j] * points[i][j];
    if (value < 0) return -1;
    tight += !value;
  }
  return tight;
}

static bool facet_through(const int64_t *p, const int64_t *q, const int64_t *r, int64_t *form) {
  int64_t divisor = form[3] = 0;
  for (size_t j = 0; j < 3; j++) {
    size_t k = (j + 1) % 3, l = (j + 2) % 3;
    form[j] = (q[k] - p[k]) * (r[l] - p[l]) - (q[l] - p[l]) * (r[k] - p[k]);
    form[3] -= form[j] * p[j];
    divisor = sg_gcd(divisor, form[j] < 0 ? -form[j] : form[j]);
  }
  for (size_t j = 0; divisor && j < SIZE; j++) form[j] /= divisor;
  return divisor && tight_points(form) >= 0;
}

static size_t place_of(const sg_hull *hull, const int64_t *form) {
  for (size_t i = 0; i < hull->order.count; i++) {
    const sg_number *vector = sg_cone_vector(&hull->forms, (size_t)hull->order.items[i]);
    size_t same = 0;
    while (same < SIZE && sg_equal(vector[same], sg_word(form[same]))) same++;
    if (same == SIZE) return i;
  }
  return hull->order.count;
}

static void compare(const sg_hull *hull) {
  bool is_met[4 * MOST_POINTS] = {false};
  int64_t form[SIZE];
  for (size_t triple = 0; triple < count * count * count; triple++) {
    if (!facet_through(points[triple % count], points[triple / count % count],
                       points[triple / count / count], form))
      continue;
    size_t place = place_of(hull, form);
    if (!CHECK(place < hull->order.count)) return;
    CHECK_EQUAL(hull->forms.marks[hull->order.items[place]], tight_points(form));
    is_met[place] = true;
  }
  for (size_t i = 0; i < hull->order.count; i++) CHECK(is_met[i]);
}

/* The first four span the space. Small ranges give repeated points and facets with many. */
static void facets_are_the_supporting_planes(void) {
  for (int trial = 0; trial < 200; trial++) {
    uint64_t mark = sg_mark(context);
    int64_t range = trial % 2 ? 2 : 1000;
    sg_cloud cloud = {.arena.context = context, .dimension = 3};
    sg_hull hull;
    tap_case("trial %d", trial);
    count = (size_t)random_between(4, MOST_POINTS);
    for (size_t i = 0; i < count; i++) {
      sg_number point[3];
      for (size_t j = 0; j < 3; j++)
        point[j] = sg_word(points[i][j] = i < 4 ? i == j : random_between(-range, range));
      points[i][3] = 1;
      MUST(sg_cloud_add(&cloud, point));
    }
    MUST(sg_hull_of(&cloud, &hull));
    compare(&hull);
    sg_rewind(context, mark);
  }
}

int main(void) {
  RUN(facets_are_the_supporting_planes);
  return tap_finish();
}
