// SQL's values and tables, as the worker hands them to the page.

/**
 * An INTEGER is always a bigint, so none is rounded, and a number is always a REAL.
 * @typedef {null | bigint | number | string | Uint8Array} Value
 * @typedef {Value[]} Row
 * @typedef {{columns: string[], rows: Iterable<Row>}} Stream
 * @typedef {{columns: string[], rows: Row[], more: boolean}} Table `more`: rows are left out
 */

const LARGE_INTEGER = /^-?[1-9][0-9]{18,}$/;
const MOST_DIGITS = 10_001;
const HEX = "0123456789abcdef";
const decoder = new TextDecoder();

/**
 * Whether a column of a result holds semigroups, as far as its name tells.
 * @param {string} name that of a column, or an expression such as `blowup(gens)`
 * @param {string[]} functions those that give a semigroup
 */
export const holdsSemigroups = (name, functions) =>
  ["gens", "minimal_generators", "example", "counterexample", ...functions].includes(
    name.replace(/\s*\(.*\)$/s, "").toLowerCase(),
  );

/** @param {string} text */
export const isCanonical = (text) => /^[1-9][0-9,]*$/.test(text) && !/,(?![1-9])/.test(text);

/** @param {Value} value */
export function textOf(value) {
  if (value === null) return "";
  if (typeof value === "number") return realText(value);
  return value instanceof Uint8Array ? blobText(value) : String(value);
}

/**
 * A REAL never passes for an exact integer.
 * @param {number} real
 */
function realText(real) {
  if (Math.abs(real) >= 1e15) return real.toExponential();
  return Number.isInteger(real) ? real.toFixed(1) : String(real);
}

/**
 * A stored catalog of format 2 holds a value past 64 bits as the bytes of its digits.
 * @param {Uint8Array} blob
 */
function blobText(blob) {
  const digits = blob.length <= MOST_DIGITS ? decoder.decode(blob) : "";
  if (LARGE_INTEGER.test(digits)) return digits;
  const hex = new Uint8Array(2 * blob.length);
  for (let i = 0; i < hex.length; i++)
    hex[i] = HEX.charCodeAt((blob[i >> 1] >> (i % 2 ? 0 : 4)) & 15);
  return `x'${decoder.decode(hex)}'`;
}
