// The function table, from which the page knows every function and invariant.

/** @import {Engine} from "./engine.js" */
import { textOf } from "../shared/values.js";

/**
 * The last four are "" or false unless the function is a column of `semigroups`.
 * @typedef {object} Entry
 * @property {string} topic
 * @property {string} name
 * @property {string} parameters
 * @property {string} form "scalar", "table", both, or "aggregate"
 * @property {string} description
 * @property {string} example
 * @property {string} output
 * @property {string} gap
 * @property {string} kind of its result
 * @property {string} column
 * @property {string} title
 * @property {string} symbol
 * @property {boolean} isCostly
 * @property {boolean} isVisible in SELECT *
 * @property {boolean} isLarge it may pass 64 bits
 */

const QUERY = `
  WITH info AS MATERIALIZED (SELECT name, hidden FROM pragma_table_xinfo('semigroup_info'))
  SELECT json_group_array(json_object(
    'topic', topic, 'name', name, 'parameters', arguments, 'form', kind, 'description', description,
    'example', example, 'output', example_output, 'gap', coalesce(gap_name, ''),
    'kind', coalesce(rtrim(result_kind, '?'), ''), 'column', coalesce(column_name, ''),
    'title', coalesce(title, ''), 'symbol', coalesce(symbol, ''), 'isCostly', is_costly IS 1,
    'isVisible', column_name IN (SELECT name FROM info WHERE NOT hidden),
    'isLarge', 'exact_' || column_name IN (SELECT name FROM info)))
  FROM semigroup_functions`;

/** @type {Entry[]} */
export const functions = [];
/** By column. It leaves out pictures and other documents. @type {Map<string, Entry>} */
export const invariants = new Map();

/** @param {Engine} engine */
export async function loadReference(engine) {
  const [[all]] = await engine.ask("rows", QUERY);
  functions.push(...JSON.parse(textOf(all)));
  const exact = new Set(functions.map(({ name }) => name));
  for (const entry of functions) {
    if (entry.column && entry.kind !== "text" && !exact.has(`${entry.name}_fraction`)) {
      invariants.set(entry.column, entry);
    }
  }
}
