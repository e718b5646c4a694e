/* sql/catalog.sql and the files of sql/migration, which the Makefile compiles in. Each ends in NUL.
 */
#ifndef SG_SQLITE_CATALOG_SCRIPTS_H
#define SG_SQLITE_CATALOG_SCRIPTS_H

extern const char sg_script_catalog[], sg_script_take_apart[], sg_script_finish[];

#endif
