// The SQL of a search. Its conditions are written as for the command: genus=10 type=2..4 is_arf=1.

import { Refusal } from "./engine.js";
import { invariants } from "./reference.js";

const CELLS = ["genus", "multiplicity", "frobenius"];
const BOUNDING = ["genus", "frobenius", "conductor", "max_primitive"];
const MATCHED = ["med_closure", "pseudo_frobenius"];

/** @param {string} text */
const literal = (text) => `'${text.replaceAll("'", "''")}'`;

/** @param {{sql: string}[]} conditions */
const where = (conditions) =>
  conditions.length ? `\nWHERE ${conditions.map(({ sql }) => sql).join(" AND ")}` : "";

/** @param {string} column */
export function entryOf(column) {
  const entry = invariants.get(column);
  if (!entry) throw new Refusal(`There is no invariant ${column}.`);
  return entry;
}

export class Selection {
  #stored;
  /** @type {{column: string, sql: string, isBound: boolean}[]} */
  #conditions;

  /**
   * @param {Map<string, string>} asked the text for each column
   * @param {string[] | null} stored the columns of the catalog, if that is searched
   */
  constructor(asked, stored) {
    this.#stored = stored;
    this.#conditions = Array.from(asked, ([column, text]) => ({
      column,
      sql: this.#condition(column, text),
      isBound: BOUNDING.includes(column) && !text.endsWith(".."),
    }));
    if (
      !stored &&
      !this.#conditions.some(({ column, isBound }) => isBound || MATCHED.includes(column))
    ) {
      throw new Refusal(
        "There are infinitely many. Give the genus or the Frobenius number an upper bound.",
      );
    }
  }

  /**
   * A catalog rounds a value past 64 bits, and has its digits beside it.
   * @param {string} column
   */
  #value(column) {
    if (!this.#stored) return column;
    if (this.#stored.includes(`exact_${column}`)) return `coalesce(exact_${column}, ${column})`;
    // A later column with the name of an invariant may be the user's own.
    const builtIn = this.#stored.slice(0, this.#stored.indexOf("med_closure") + 1);
    return builtIn.includes(column) ? column : `${entryOf(column).name}(gens)`;
  }

  /** @param {string} column */
  #isText(column) {
    return Boolean(this.#stored && entryOf(column).isLarge);
  }

  /**
   * What compares and sorts by size.
   * @param {string} column
   */
  #ordered(column) {
    const value = this.#value(column);
    return this.#isText(column) ? `CAST(${value} AS TEXT) COLLATE semigroup_number` : value;
  }

  /**
   * @param {string} column
   * @param {string} text
   */
  #condition(column, text) {
    const { kind, title } = entryOf(column);
    const value = this.#ordered(column);
    if (kind === "boolean" && /^[01]$/.test(text)) return `${value} = ${text}`;
    if (kind !== "integer" && kind !== "boolean") return `${value} = ${literal(text)}`;
    /** @param {string} digits */
    const number = (digits) => (this.#isText(column) ? `'${BigInt(digits)}'` : `${BigInt(digits)}`);
    const [, low, high] = text.match(/^(-?\d+)?\.\.(-?\d+)?$/) ?? [];
    if (low && high && BigInt(low) > BigInt(high)) throw new Refusal(`${title}: ${text} is empty.`);
    if (low && high) return `${value} BETWEEN ${number(low)} AND ${number(high)}`;
    if (low || high) return `${value} ${low ? ">=" : "<="} ${number(low || high)}`;
    if (/^-?\d+$/.test(text)) return `${value} = ${number(text)}`;
    if (/^-?\d+(,-?\d+)+$/.test(text))
      return `${value} IN (${text.split(",").map(number).join(", ")})`;
    throw new Refusal(`${title}: write a number, a range such as 2..5 or ..30, or a list.`);
  }

  /** @param {string} result */
  #select(result) {
    return `SELECT ${result}\nFROM ${this.#stored ? "catalog" : "semigroups"}${where(this.#conditions)}`;
  }

  /**
   * @param {string[]} columns
   * @param {string} order a column, after "-" if it descends, or ""
   */
  rows(columns, order) {
    const named = columns.map((column) =>
      this.#value(column) === column ? column : `${this.#value(column)} AS ${column}`,
    );
    const key = order.replace(/^-/, "");
    const sorted = key ? `\nORDER BY ${this.#ordered(key)}${key === order ? "" : " DESC"}` : "";
    return this.#select(named.join(", ")) + sorted;
  }

  count() {
    if (this.#stored || this.#conditions.some(({ column }) => !CELLS.includes(column)))
      return this.#select("count(*)");
    return `SELECT coalesce(decimal_sum(exact_count), 0)\nFROM semigroup_counts${where(this.#conditions)}`;
  }

  /**
   * Each value as text, with its count. Those of two columns have a space between them.
   * @param {string[]} columns
   */
  tally(columns) {
    const expression = columns
      .map((column) => this.#value(entryOf(column).column))
      .join(" || ' ' || ");
    if (this.#stored || this.#conditions.some(({ column }) => MATCHED.includes(column))) {
      return `${this.#select(`${expression}, count(*)`)}\nGROUP BY 1`;
    }
    const inner = this.#conditions.filter(({ column }) => !CELLS.includes(column));
    const texts = [expression, inner.map(({ sql }) => sql).join(" AND ")].filter(Boolean);
    const outer = where(this.#conditions.filter((condition) => !inner.includes(condition)));
    return `SELECT value, decimal_sum(exact_count)\nFROM semigroup_tally(${texts.map(literal).join(", ")})${outer}\nGROUP BY 1`;
  }
}
