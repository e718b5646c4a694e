// A stream of rows, as a table to show or as a file to save.

/** @import {Row, Stream, Table} from "../shared/values.js" */
/** @import {Database} from "./database.js" */
import { csvOf } from "./csv.js";

const MOST_ROWS = 10_000;
const MOST_CHARACTERS = 20_000_000;

/**
 * The first rows, since a query may have no end. It has at least one, if there is one.
 * @param {Stream} stream
 * @returns {Table}
 */
export function firstRows({ columns, rows: all }) {
  /** @type {Row[]} */
  const rows = [];
  let characters = 0;
  for (const row of all) {
    if (rows.length === MOST_ROWS || characters > MOST_CHARACTERS) {
      return { columns, rows, more: true };
    }
    rows.push(row);
    for (const value of row) {
      characters += typeof value === "string" || value instanceof Uint8Array ? value.length : 8;
    }
  }
  return { columns, rows, more: false };
}

/**
 * @param {Database} db
 * @param {Stream} stream
 */
export function csv(db, stream) {
  const functions = db.all(
    "SELECT name FROM semigroup_functions WHERE rtrim(result_kind, '?') = 'semigroup'",
  );
  return csvOf(db, stream, functions.map(String));
}
