// Reads a file into the catalog.

/** @import {Database} from "./database.js" */
import { annotated } from "./annotated.js";
import { firstRows } from "./tables.js";

/**
 * @typedef {object} Reading what is needed to take an import back
 * @property {bigint} source its id
 * @property {bigint} after the greatest id of a semigroup before it
 *
 * @typedef {object} Counts as semigroup_import gives them
 * @property {number} added
 * @property {number} duplicates
 * @property {number} rejected
 * @property {number} warnings
 * @property {number} source_id
 * @property {boolean} [known]
 */

/**
 * Forgets an import, with the semigroups that it added, unless another file has them or the user has
 * filled in a column of their own.
 * @param {Database} db
 * @param {Reading} reading
 */
function takeBack(db, { source, after }) {
  const [[untouched]] = db.all(
    `SELECT coalesce(group_concat(format('AND "%w" IS %s', name, coalesce('(' || dflt_value || ')', 'NULL')), ' '), '')
     FROM pragma_table_info('catalog')
     WHERE cid > (SELECT cid FROM pragma_table_info('catalog') WHERE name = 'exact_genus')
       AND replace(name, 'exact_', '') NOT IN (SELECT name FROM catalog_annotations)`,
  );
  db.all(
    `DELETE FROM catalog WHERE id > ?2 ${untouched}
       AND gens IN (SELECT gens FROM catalog_origins WHERE source_id = ?1)
       AND gens NOT IN (SELECT gens FROM catalog_origins WHERE source_id <> ?1)`,
    source,
    after,
  );
  db.all("DELETE FROM catalog_sources WHERE id = ?", source);
}

/**
 * @param {Database} db
 * @param {"error" | "warning"} remark
 * @param {bigint} source
 */
function listed(db, remark, source) {
  const columns = ["line", "input", remark];
  const where = `source_id = ? AND ${remark} NOT NULL`;
  const rows = db.rows(`SELECT ${columns} FROM catalog_records WHERE ${where} ORDER BY id`, source);
  return firstRows({ columns, rows });
}

/**
 * All or nothing.
 * @param {Database} db
 * @param {{name: string, content: Uint8Array, column: string, kind: string, layout: string}} file
 * @param {Reading | null} replaced an earlier reading of the same file
 */
export function importFile(db, { name, content, column, kind, layout }, replaced) {
  const file = [content, column, kind, layout];
  db.all("BEGIN; SELECT semigroup_catalog()");
  if (replaced) takeBack(db, replaced);
  const [[after]] = db.all("SELECT coalesce(max(id), 0) FROM catalog");
  const [[answer]] = db.all("SELECT semigroup_import(?, ?, ?, ?, ?)", name, ...file);
  /** @type {Counts} */
  const counts = JSON.parse(String(answer));
  const source = BigInt(counts.source_id);
  const report = {
    counts,
    reading: { source, after: /** @type {bigint} */ (after) },
    description: db.all("SELECT key, value FROM describe_file(?, ?, ?, ?)", ...file),
    table: firstRows(annotated(db, source)),
    rejected: listed(db, "error", source),
    warnings: listed(db, "warning", source),
  };
  db.all("COMMIT");
  return report;
}
