/* The functions that SQLite calls for a scalar or an aggregate. It hands them nothing that can be
 * read without its own API, so each SQLite library in the process gets a set of its own.
 */
#ifndef SG_SQLITE_CALLBACKS_H
#define SG_SQLITE_CALLBACKS_H

#include "sqlite/library.h"

enum { SQL_MAX_LIBRARIES = 8 };

typedef struct {
  void (*scalar)(sqlite3_context *call, int count, sqlite3_value **values);
  void (*step)(sqlite3_context *call, int count, sqlite3_value **values);
  void (*inverse)(sqlite3_context *call, int count, sqlite3_value **values);
  void (*value)(sqlite3_context *call);
  void (*final)(sqlite3_context *call);
} sql_callbacks;

/* NULL if other libraries have taken every set. */
const sql_callbacks *sg_sql_callbacks_for(const sqlite3_api_routines *api);

#endif
