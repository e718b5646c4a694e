/* Reduces the rows (2^44·approximation | identity) wholly in floating point. The right half records
 * the steps, and its length keeps them from growing past what the leading bits can justify.
 *
 * After one QR decomposition only the triangle is updated: a Givens rotation mends it after a swap.
 */
#include "engine/large/lehmer.h"

#include <math.h>

enum { LEADING_BITS = 44, MOST_STEPS = 4096 };

typedef struct {
  double triangle[SG_MAX_LEAP]; /* the row in an orthonormal frame: 0 past its own index */
  double steps[SG_MAX_LEAP];    /* integers */
} leap_row;

/* Modified Gram–Schmidt. */
static void decompose(const sg_approximation *approximations, size_t count, size_t size,
                      leap_row *rows) {
  double frame[SG_MAX_LEAP][SG_MAX_LATTICE_GENERATORS + SG_MAX_LEAP];
  size_t length = size + count;
  for (size_t k = 0; k < count; k++) {
    double scale =
        ldexp(1, LEADING_BITS + approximations[k].exponent - approximations[count - 1].exponent);
    for (size_t i = 0; i < length; i++)
      frame[k][i] = i < size ? approximations[k].at[i] * scale : i - size == k;
    rows[k] = (leap_row){.triangle = {0}};
    rows[k].steps[k] = 1;
    for (size_t j = 0; j < k; j++) {
      rows[k].triangle[j] = sg_dot(frame[k], frame[j], length);
      sg_subtract_scaled(frame[k], rows[k].triangle[j], frame[j], length);
    }
    rows[k].triangle[k] = sqrt(sg_dot(frame[k], frame[k], length));
    for (size_t i = 0; i < length; i++) frame[k][i] /= rows[k].triangle[k];
  }
}

/* Returns false if a step is so large that its products could be inexact. */
static bool size_reduce(leap_row *rows, size_t count, size_t k) {
  for (size_t j = k; j--;) {
    if (2 * fabs(rows[k].triangle[j]) <= fabs(rows[j].triangle[j])) continue;
    double times = rint(rows[k].triangle[j] / rows[j].triangle[j]);
    sg_subtract_scaled(rows[k].triangle, times, rows[j].triangle, j + 1);
    sg_subtract_scaled(rows[k].steps, times, rows[j].steps, count);
    if (!(sg_dot(rows[k].steps, rows[k].steps, count) < 0x1p96)) return false;
  }
  return true;
}

bool sg_lehmer_leap(const sg_approximation *approximations, size_t count, size_t size,
                    int64_t matrix[SG_MAX_LEAP][SG_MAX_LEAP]) {
  leap_row rows[SG_MAX_LEAP];
  decompose(approximations, count, size, rows);
  for (size_t k = 1, steps = 0; k < count && steps < MOST_STEPS; steps++) {
    if (!size_reduce(rows, count, k)) return false;
    double x = rows[k].triangle[k - 1], y = rows[k].triangle[k];
    double before = rows[k - 1].triangle[k - 1];
    if (x * x + y * y >= 0.6 * before * before) {
      k++;
      continue;
    }
    leap_row row = rows[k];
    rows[k] = rows[k - 1];
    rows[k - 1] = row;
    double scale = 1 / sqrt(x * x + y * y), cosine = x * scale, sine = y * scale;
    for (size_t j = k - 1; j < count; j++) {
      double *pair = rows[j].triangle + k - 1, first = pair[0];
      pair[0] = cosine * first + sine * pair[1];
      pair[1] = j < k ? 0 : cosine * pair[1] - sine * first;
    }
    k -= k > 1;
  }
  for (size_t k = 0; k < count; k++)
    for (size_t j = 0; j < count; j++) matrix[k][j] = (int64_t)rows[k].steps[j];
  return true;
}
