#include "sqlite/callbacks.h"

#include "sqlite/workspace.h"

#include <stdatomic.h>

/* A place is taken once, and kept while the extension is loaded. */
static _Atomic(const sqlite3_api_routines *) libraries[SQL_MAX_LIBRARIES];

#define PLACES(X) X(0) X(1) X(2) X(3) X(4) X(5) X(6) X(7)

#define DEFINE(place)                                                                              \
  static void scalar_##place(sqlite3_context *call, int count, sqlite3_value **values) {           \
    sg_sql_scalar(call, count, values, libraries[place]);                                          \
  }                                                                                                \
  static void step_##place(sqlite3_context *call, int count, sqlite3_value **values) {             \
    sg_sql_aggregate_row(call, count, values, true, libraries[place]);                             \
  }                                                                                                \
  static void inverse_##place(sqlite3_context *call, int count, sqlite3_value **values) {          \
    sg_sql_aggregate_row(call, count, values, false, libraries[place]);                            \
  }                                                                                                \
  static void value_##place(sqlite3_context *call) {                                               \
    sg_sql_aggregate_value(call, false, libraries[place]);                                         \
  }                                                                                                \
  static void final_##place(sqlite3_context *call) {                                               \
    sg_sql_aggregate_value(call, true, libraries[place]);                                          \
  }
PLACES(DEFINE)

#define LIST(place) {scalar_##place, step_##place, inverse_##place, value_##place, final_##place},
static const sql_callbacks CALLBACKS[SQL_MAX_LIBRARIES] = {PLACES(LIST)};

const sql_callbacks *sg_sql_callbacks_for(const sqlite3_api_routines *api) {
  for (size_t place = 0; place < SQL_MAX_LIBRARIES; place++) {
    const sqlite3_api_routines *owner = NULL;
    if (atomic_compare_exchange_strong(&libraries[place], &owner, api) || owner == api)
      return &CALLBACKS[place];
  }
  return NULL;
}
