"""Removes the semigroups that a file has withdrawn, unless something else holds them."""

from collections.abc import Iterator

import apsw

from sqlite_semigroup.command import catalog
from sqlite_semigroup.command.text import folded, quoted

_ONLY_EARLIER_IMPORTS_HOLD_IT = """
    gens IN (SELECT gens FROM catalog_withdrawn WHERE source = ?)
    AND EXISTS (SELECT 1 FROM catalog_records AS r WHERE r.gens = catalog.gens AND r.owns_row)
    AND NOT EXISTS (
      SELECT 1 FROM catalog_records AS r WHERE r.gens = catalog.gens AND r.error IS NULL
        AND +r.source_id IN (SELECT source_id FROM catalog_latest))"""


def prune(connection: apsw.Connection, source: str) -> int:
    """Returns how many went."""
    conditions = [_ONLY_EARLIER_IMPORTS_HOLD_IT, *_no_notes(connection), *_no_keys(connection)]
    connection.execute(f"DELETE FROM main.catalog WHERE {' AND '.join(conditions)}", (source,))
    return connection.changes()


def _no_notes(connection: apsw.Connection) -> Iterator[str]:
    """The user has written nothing in the row. Each column that `annotate` keeps has a trigger."""
    computed = {*catalog.built_in_columns(connection), *catalog.exact_names(connection).values()}
    annotated = connection.execute(
        "SELECT substr(name, 18) FROM sqlite_schema WHERE name GLOB 'catalog_annotate_*' "
        "UNION SELECT error_column FROM catalog_annotations UNION SELECT 'semigroup_error'"
    )
    computed |= {folded(name) for (name,) in annotated}
    query = "SELECT name, coalesce(dflt_value, 'NULL') FROM pragma_table_info('catalog', 'main')"
    for name, default in connection.execute(query).fetchall():
        if folded(str(name)) not in computed:
            yield f"coalesce({quoted(str(name))} = ({default!s}), {quoted(str(name))} IS NULL)"


def _no_keys(connection: apsw.Connection) -> Iterator[str]:
    """No foreign key refers to the row."""
    keys = connection.execute(
        "SELECT t.name, k.`from`, coalesce(k.`to`, 'id') "
        "FROM sqlite_schema AS t, pragma_foreign_key_list(t.name, 'main') AS k "
        "WHERE t.type = 'table' AND lower(k.`table`) = 'catalog'"
    )
    for row in keys.fetchall():
        table, child, parent = (quoted(str(name)) for name in row)
        yield f"({parent} IN (SELECT {child} FROM main.{table})) IS NOT 1"
