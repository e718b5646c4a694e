// CSV in which a spreadsheet finds nothing to run, round or convert. Quotes do not keep a cell as
// text, and an apostrophe before it does. The extension knows which cells need one.

/** @import {Stream, Value} from "../shared/values.js" */
/** @import {Database} from "./database.js" */
import { holdsSemigroups, isCanonical, textOf } from "../shared/values.js";

const PAST_EXACT = 10n ** 15n;
const SPLITS = /[,;\t"\r\n\v]|^[ #%<[({]|^\/\/| $/;
const PART_LENGTH = 1 << 20;

/**
 * @param {Database} db
 * @param {string} text
 */
const guard = (db, text) => String(db.all("SELECT spreadsheet_text(?)", text)[0][0]);

/**
 * @param {Database} db
 * @param {string} text
 */
export const unguard = (db, text) =>
  text.startsWith("'") && guard(db, text.slice(1)) === text ? text.slice(1) : text;

/** @param {string} text */
const quote = (text) => (SPLITS.test(text) ? `"${text.replaceAll('"', '""')}"` : text);

/**
 * @param {Database} db
 * @param {Value} value
 * @param {boolean} ofSemigroups whether its column holds them
 */
function cell(db, value, ofSemigroups) {
  const text = textOf(value);
  if (typeof value === "bigint" && value < PAST_EXACT && value > -PAST_EXACT) return text;
  if (typeof value === "number" && Number.isFinite(value)) return text;
  return quote(ofSemigroups && isCanonical(text) ? `<${text}>` : text && guard(db, text));
}

/**
 * @param {Database} db
 * @param {Stream} table
 * @param {string[]} functions those that give a semigroup
 */
export function csvOf(db, { columns, rows }, functions) {
  const ofSemigroups = columns.map((name) => holdsSemigroups(name, functions));
  /** @type {Blob[]} */
  const parts = [];
  let part = `${columns.map((name) => quote(guard(db, name))).join(",")}\r\n`;
  let length = 0;
  const flush = () => {
    parts.push(new Blob([part]));
    length += part.length;
    part = "";
  };
  for (const row of rows) {
    part += `${row.map((value, i) => cell(db, value, ofSemigroups[i])).join(",") || '""'}\r\n`;
    if (part.length > PART_LENGTH) flush();
  }
  flush();
  // Excel needs a byte-order mark to read UTF-8. Some programs trip on one, so ASCII has none.
  const isAscii = parts.reduce((size, { size: more }) => size + more, 0) === length;
  return new Blob(isAscii ? parts : ["\uFEFF", ...parts], { type: "text/csv;charset=utf-8" });
}
