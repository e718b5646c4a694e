// The annotated table of an imported file: each record, with its own cells and its invariants.

/** @import {Stream} from "../shared/values.js" */
/** @import {Database} from "./database.js" */
import { unguard } from "./csv.js";
import { SqlError } from "./memory.js";

const FIRST = ["line", "input", "gens"];

/** The built-in columns of the catalog after `gens`, each with the SQL for its exact value. */
const INVARIANTS = `
  WITH stored AS MATERIALIZED (SELECT cid, name FROM pragma_table_info('catalog'))
  SELECT name, format(iif('exact_' || name IN (SELECT name FROM stored),
                          'coalesce(c.exact_%s, c.%s)', 'c.%s'), name, name)
  FROM stored WHERE cid BETWEEN 2 AND (SELECT cid FROM stored WHERE name = 'med_closure')`;

// A record's cells as JSON pairs of text, since JSON.parse would round large numbers.
const CELLS = `(
  SELECT json_group_array(json_array(key, cell)) FROM (
    SELECT key, group_concat(iif(typeof(value) = 'real' OR type IN ('true', 'false'),
      fields -> fullkey, coalesce(value, '')), '; ') AS cell
    FROM json_each(fields) GROUP BY key ORDER BY min(id)))`;

/** @param {unknown[]} values */
const records = (values) => `
  SELECT ${CELLS}, r.line, r.input, r.gens, ${values}, r.warning, r.error
  FROM catalog_records AS r LEFT JOIN catalog AS c ON c.gens = r.gens
  WHERE r.source_id = ? ORDER BY r.id`;

/**
 * @param {unknown} cells
 * @returns {Map<string, string>}
 */
const membersOf = (cells) => new Map(JSON.parse(String(cells)));

/**
 * The number that is written just so, which 007 and 1.50 are not; or else the text.
 * @param {string} text
 */
function asNumber(text) {
  if (/^(?:0|-?[1-9][0-9]{0,14})$/.test(text)) return BigInt(text);
  return /^-?[0-9.]{3,16}$/.test(text) && String(Number(text)) === text && text.includes(".")
    ? Number(text)
    : text;
}

/**
 * A file's column that has the name of one of ours takes a prefix, as in the command's `export`.
 * @param {string[]} names
 * @param {Set<string>} ours
 */
function apart(names, ours) {
  const taken = new Set([...ours, ...names.map((name) => name.toLowerCase())]);
  return names.map((given) => {
    if (!ours.has(given.toLowerCase())) return given;
    let name = given;
    while (taken.has(name.toLowerCase())) name = `file_${name}`;
    taken.add(name.toLowerCase());
    return name;
  });
}

/**
 * @param {Database} db
 * @param {bigint} source
 * @returns {Stream}
 */
export function annotated(db, source) {
  const [[name] = []] = db.all("SELECT source FROM catalog_sources WHERE id = ?", source);
  if (name === undefined) throw new SqlError("the catalog no longer has this file; read it again");
  // The apostrophes that keep cells as text belong to a table's format, and not to its cells.
  const isTable = /\.[ct]sv(\.gz)?$/i.test(String(name));
  const plain = (/** @type {string} */ text) => (isTable ? unguard(db, text) : text);

  /** @type {Map<string, boolean>} whether each of the file's columns holds only numbers */
  const own = new Map();
  const sql = `SELECT ${CELLS} FROM catalog_records WHERE source_id = ? ORDER BY id`;
  for (const [fields] of db.rows(sql, source)) {
    for (const [name, text] of membersOf(fields)) {
      own.set(name, (own.get(name) ?? true) && (!text || asNumber(text) !== text));
    }
  }

  const invariants = db.all(INVARIANTS);
  const last = [...invariants.map(([name]) => String(name)), "warning", "error"];

  function* rows() {
    for (const [fields, ...ours] of db.rows(records(invariants.map(([, sql]) => sql)), source)) {
      const members = membersOf(fields);
      const cells = Array.from(own, ([name, isNumeric]) => {
        const text = members.get(name);
        return text ? (isNumeric ? asNumber(text) : plain(text)) : null;
      });
      yield [...ours.slice(0, FIRST.length), ...cells, ...ours.slice(FIRST.length)];
    }
  }
  return {
    columns: [
      ...FIRST,
      ...apart([...own.keys()].map(plain), new Set([...FIRST, ...last])),
      ...last,
    ],
    rows: rows(),
  };
}
