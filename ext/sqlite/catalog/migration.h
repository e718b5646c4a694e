/* Brings a catalog of format 1 or 2 to the newest, with the user's columns, indexes and triggers.
 *
 * The rows wait in temporary tables while the schema is made anew. Nothing is renamed, so no view,
 * trigger or foreign key of the user's is rewritten. sql/migration has the steps that are plain
 * SQL.
 */
#ifndef SG_SQLITE_CATALOG_MIGRATION_H
#define SG_SQLITE_CATALOG_MIGRATION_H

#include "sqlite/catalog/statements.h"

/* Inside sg_sql_atomically. */
sg_status sg_catalog_migrate(sg_context *context);
/* Drops the temporary tables afterwards. That expires every statement, so it cannot be inside. */
sg_status sg_migration_tidy(sg_context *context);

#endif
