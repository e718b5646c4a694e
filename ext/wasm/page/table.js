// A table of results, a page at a time.

/** @import {Row, Table, Value} from "../shared/values.js" */
import { holdsSemigroups, isCanonical, textOf } from "../shared/values.js";
import { button, counted, element, folded, picture, scroller, warning } from "./dom.js";
import { semigroupLink } from "./notation.js";
import { functions } from "./reference.js";

const PAGE_ROWS = 100;

/**
 * @param {Value} value
 * @param {boolean} ofSemigroups whether its column holds them
 */
function cell(value, ofSemigroups) {
  if (value === null) return element("td", { className: "null" });
  const text = textOf(value);
  const wraps = text.length > 50 && !text.includes("\n");
  const made = element(
    "td",
    { className: wraps ? "long" : "" },
    ofSemigroups && isCanonical(text) ? semigroupLink(text, text) : folded(text),
  );
  if (
    text.startsWith('<svg xmlns="http://www.w3.org/2000/svg"') &&
    text.trimEnd().endsWith("</svg>")
  ) {
    const draw = () => made.replaceChildren(picture(text, "The picture in this cell"));
    made.prepend(element("div", {}, button("Show as a picture", draw)));
  }
  return made;
}

/**
 * @param {string} label
 * @param {Table} table
 * @param {Node[]} actions to stand beside the count of rows
 */
export function tableView(label, { columns, rows, more }, ...actions) {
  const makers = functions.filter(({ kind }) => kind === "semigroup").map(({ name }) => name);
  const ofSemigroups = columns.map((name) => holdsSemigroups(name, makers));
  /** @param {Row} row */
  const line = (row) => element("tr", {}, ...row.map((value, i) => cell(value, ofSemigroups[i])));
  const body = element("tbody");
  const names = columns.map((name) => element("th", { scope: "col" }, name));
  const head = element("thead", {}, element("tr", {}, ...names));
  const box = scroller(label, element("table", {}, head, body));
  const place = element("span", { className: "count", ariaLive: "polite" });
  let first = 0;

  /** @param {number} start */
  function turnTo(start) {
    if (start < 0 || (start && start >= rows.length)) return;
    first = start;
    const shown = rows.slice(first, first + PAGE_ROWS);
    const all = `${more ? "the first " : ""}${counted(rows.length, "row")}`;
    const [from, to] = [first + 1, first + shown.length].map((n) => n.toLocaleString("en"));
    body.replaceChildren(...shown.map(line));
    box.scrollTop = 0;
    place.textContent = shown.length < rows.length ? `${from} to ${to} of ${all}` : all;
    previous.ariaDisabled = String(!first);
    next.ariaDisabled = String(first + PAGE_ROWS >= rows.length);
  }
  const previous = button("Previous", () => turnTo(first - PAGE_ROWS));
  const next = button("Next", () => turnTo(first + PAGE_ROWS));
  turnTo(0);

  const pages = rows.length > PAGE_ROWS ? [previous, next] : [];
  const bar = element("div", { className: "bar" }, place, ...pages, ...actions);
  const view = element("div", { className: "table" }, box, bar);
  const cut = `There are more rows than the ${rows.length.toLocaleString("en")} here.`;
  if (more) view.prepend(warning(`${cut} The CSV file has them all.`));
  return view;
}
