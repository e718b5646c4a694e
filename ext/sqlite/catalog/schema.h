/* Finds the catalog of the database `main`, and makes, migrates or repairs it as it needs. */
#ifndef SG_SQLITE_CATALOG_SCHEMA_H
#define SG_SQLITE_CATALOG_SCHEMA_H

#include "sqlite/catalog/columns.h"
#include "sqlite/catalog/statements.h"

enum { SG_CATALOG_FORMAT = 3 };

/* The triggers of sql/catalog.sql that an INSERT fires, as an SQL list. */
#define SG_INSERT_TRIGGERS "'catalog_before_insert', 'catalog_after_insert', 'catalog_claim'"

typedef struct {
  sql_columns columns;
  bool has_user_triggers; /* the user has a trigger on one of its tables, which must see each row */
} sql_catalog;

typedef sg_status sql_catalog_work(sg_context *context, const sql_catalog *catalog, void *job);

/* Runs `work`, unless that is NULL, on a sound catalog of the newest format. It is all or nothing,
 * with whatever was needed to get one. */
sg_status sg_with_catalog(sg_context *context, sql_catalog_work *work, void *job);

#endif
