// CSV in which a spreadsheet finds nothing to run, round or convert. Quotes do not keep a cell as
// text, and an apostrophe before it does. The rules are those of the command's `export`.

/** @import {Stream, Value} from "./values.js" */
import { textOf } from "./values.js";

const PAST_EXACT = 10n ** 15n;
const WHOLE_NUMBER = /^(?:0|-?[1-9][0-9]{0,14})$/;
const FORMULA = /^(?:\s*[-=+@]|[\t\r])/;
const CONSTANT = /^\s*(?:true|false|#n\/a|#[a-z/0]+[!?])\s*$/i;
// A number, a date, a time or a sum of money has digits, and no words but these.
const WORDS_OF_NUMBERS =
  /(?:(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*|(?<=[\p{Nd}.\s])(?:[aetpz]|[ap]m))(?![a-z])/giu;
const SPLITS = /[,;\t"\r\n\v]|^[ #%<[({]|^\/\/| $/;
const PART_LENGTH = 1 << 20;

/**
 * So does text that looks guarded already, which makes `unguard` the inverse of `guard`.
 * @param {string} text
 */
function needsGuard(text) {
  const bare = text.replace(/^'+/, "");
  if (WHOLE_NUMBER.test(bare)) return false;
  if (FORMULA.test(bare) || CONSTANT.test(bare)) return true;
  if (!/\p{Nd}/u.test(bare) || /^[<[{"⟨]/.test(bare)) return false;
  return !/[\p{L}\p{Nl}\p{No}_]/u.test(bare.replace(WORDS_OF_NUMBERS, ""));
}

/** @param {string} text */
const guard = (text) => (needsGuard(text) ? `'${text}` : text);

/** @param {string} text */
export const unguard = (text) => (text.startsWith("'") && needsGuard(text) ? text.slice(1) : text);

/** @param {string} text */
const quote = (text) => (SPLITS.test(text) ? `"${text.replaceAll('"', '""')}"` : text);

/**
 * @param {Value} value
 * @param {boolean} ofSemigroups whether its column holds them
 */
function cell(value, ofSemigroups) {
  const text = textOf(value);
  if (typeof value === "bigint" && value < PAST_EXACT && value > -PAST_EXACT) return text;
  if (typeof value === "number" && Number.isFinite(value)) return text;
  const isList = /^[1-9][0-9,]*$/.test(text) && !/,(?![1-9])/.test(text);
  return quote(ofSemigroups && isList ? `<${text}>` : guard(text));
}

/**
 * @param {Stream} table
 * @param {Set<string>} semigroupNames of the columns, and the functions, that give semigroups
 */
export function csvOf({ columns, rows }, semigroupNames) {
  const ofSemigroups = columns.map((name) =>
    semigroupNames.has(name.replace(/\s*\(.*\)$/s, "").toLowerCase()),
  );
  /** @type {Blob[]} */
  const parts = [];
  let part = `${columns.map((name) => quote(guard(name))).join(",")}\r\n`;
  let length = 0;
  const flush = () => {
    parts.push(new Blob([part]));
    length += part.length;
    part = "";
  };
  for (const row of rows) {
    part += `${row.map((value, i) => cell(value, ofSemigroups[i])).join(",") || '""'}\r\n`;
    if (part.length > PART_LENGTH) flush();
  }
  flush();
  // Excel needs a byte-order mark to read UTF-8. Some programs trip on one, so ASCII has none.
  const isAscii = parts.reduce((size, { size: more }) => size + more, 0) === length;
  return new Blob(isAscii ? parts : ["\uFEFF", ...parts], { type: "text/csv;charset=utf-8" });
}
