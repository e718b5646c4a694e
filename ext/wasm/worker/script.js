// Runs the SQL that a user typed.

/** @import {Table} from "../shared/values.js" */
/** @import {Database} from "./database.js" */
import { SqlError } from "./memory.js";
import { firstRows } from "./tables.js";

/**
 * Runs statements up to the first that fails, of which no rows are given.
 * @param {Database} db
 * @param {string} script
 */
export function runScript(db, script) {
  /** @type {{sql: string, table: Table}[]} */
  const results = [];
  let done = 0;
  let error = "";
  try {
    for (const { sql, writes, columns, rows } of db.statements(script)) {
      // What writes cannot be run again for the rest of its rows.
      const table = writes
        ? { columns, rows: [...rows], more: false }
        : firstRows({ columns, rows });
      if (columns.length) results.push({ sql, table });
      done++;
    }
  } catch (failure) {
    if (!(failure instanceof SqlError)) throw failure;
    error = failure.message;
  }
  const isOfName = /^no such|^wrong number/.test(error);
  const advice = isOfName ? String(db.all("SELECT semigroup_advice(?)", error)[0][0] ?? "") : "";
  return { results, done, error, advice, rolledBack: db.rollBack() };
}
