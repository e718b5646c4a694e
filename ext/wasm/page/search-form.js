// The form of a search, and the same as the text of an address.

/** @import {Entry} from "./reference.js" */
import { byId, element } from "./dom.js";
import { invariants } from "./reference.js";

/**
 * @typedef {object} Request
 * @property {Map<string, string>} conditions the text for each column
 * @property {Record<string, string>} options those of OPTIONS that are set
 */

const OPTIONS = ["in", "order", "show", "x", "y"];
const FIRST = ["genus", "frobenius", "multiplicity", "embedding_dimension", "type"];

/**
 * @param {string} text
 * @returns {Request}
 */
export function requestOf(text) {
  const pairs = text
    .split(" ")
    .filter(Boolean)
    .map((term) => /** @type {[string, string]} */ ([...term.split(/=(.*)/s, 2), "1"].slice(0, 2)));
  return {
    conditions: new Map(pairs.filter(([name]) => !OPTIONS.includes(name))),
    options: Object.fromEntries(pairs.filter(([name]) => OPTIONS.includes(name))),
  };
}

/** @param {Request} request */
export const textOfRequest = ({ conditions, options }) =>
  [...conditions, ...Object.entries(options).filter(([, value]) => value)]
    .map((pair) => pair.join("="))
    .join(" ");

/**
 * @param {string} ariaLabel
 * @param {string} none the text of the choice of no invariant, if that is one
 * @param {(entry: Entry) => boolean} test
 */
export function invariantMenu(ariaLabel, none, test) {
  const entries = [...invariants.values()].filter(
    (entry) => entry.column !== "gens" && test(entry),
  );
  entries.sort((a, b) => a.title.localeCompare(b.title));
  const options = entries.map(({ title, column }) => new Option(title, column));
  return element("select", { ariaLabel }, ...(none ? [new Option(none, "")] : []), ...options);
}

/** @type {Map<string, HTMLInputElement | HTMLSelectElement>} */
const fields = new Map();

/** @param {string} name */
function fieldOf(name) {
  const [known, entry] = [fields.get(name), invariants.get(name)];
  if (known || !entry) return known;
  const isFamily = entry.kind === "boolean";
  const field = isFamily
    ? element(
        "select",
        { name },
        new Option("either", ""),
        new Option("yes", "1"),
        new Option("no", "0"),
      )
    : element("input", { name, placeholder: "any", autocomplete: "off", spellcheck: false });
  const title = entry.description.replaceAll("`", "");
  byId(isFamily ? "families" : "ranges").append(element("label", { title }, entry.title, field));
  fields.set(name, field);
  return field;
}

/** @param {Request} request */
export function fillForm({ conditions, options }) {
  for (const name of conditions.keys()) fieldOf(name);
  for (const [name, field] of fields) field.value = conditions.get(name) ?? "";
  byId("source", HTMLSelectElement).value = options.in ?? "";
}

export function readForm() {
  const texts = Array.from(fields, ([name, { value }]) => {
    const text = value
      .trim()
      .replace(/\s*(,|\.\.)\s*/g, "$1")
      .replace(/^(\d+)\s*[-–]\s*(\d+)$/, "$1..$2");
    return /** @type {[string, string]} */ ([name, text.replace(/\s+/g, ",")]);
  });
  return {
    conditions: new Map(texts.filter(([, text]) => text)),
    source: byId("source", HTMLSelectElement).value,
  };
}

export function startForm() {
  for (const name of FIRST) fieldOf(name);
  for (const { column, kind, isVisible } of invariants.values()) {
    if (kind === "boolean" && isVisible) fieldOf(column);
  }
  const more = invariantMenu(
    "Another invariant",
    "Another invariant…",
    ({ kind }) => kind !== "real",
  );
  const add = element("button", { type: "button" }, "Add");
  add.onclick = () => fieldOf(more.value)?.focus();
  byId("more").append(more, " ", add);
}
