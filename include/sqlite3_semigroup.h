/* The extension's entry point, for programs that link it statically:
 *
 *   sqlite3_auto_extension((void (*)(void))sqlite3_semigroup_init);
 *
 * Every connection opened after that has the functions.
 */
#ifndef SQLITE3_SEMIGROUP_H
#define SQLITE3_SEMIGROUP_H

#include <sqlite3.h>

#ifdef __cplusplus
extern "C" {
#endif

int sqlite3_semigroup_init(sqlite3 *db, char **error, const sqlite3_api_routines *api);

#ifdef __cplusplus
}
#endif

#endif
