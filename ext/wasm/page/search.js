// The panel that searches all semigroups, or the user's catalog, with no SQL.

/** @import {Row} from "../shared/values.js" */
import { textOf } from "../shared/values.js";
import { addressOf, record } from "./address.js";
import { csvButton, data } from "./data.js";
import {
  aside,
  bar,
  button,
  byId,
  choices,
  counted,
  element,
  error,
  scroller,
  warning,
} from "./dom.js";
import { busy, Engine, Refusal, Stopped } from "./engine.js";
import { valueView } from "./facts.js";
import { formula } from "./notation.js";
import { plotView } from "./plot.js";
import {
  fillForm,
  invariantMenu,
  readForm,
  requestOf,
  startForm,
  textOfRequest,
} from "./search-form.js";
import { entryOf, Selection } from "./selection.js";

const FIRST_SEARCH = "genus=8";
const COLUMNS = ["gens", "multiplicity", "embedding_dimension", "frobenius", "genus", "type"];
const PAGE_ROWS = 50;
const NUMERIC = ["integer", "boolean", "fraction"];

const output = byId("search-output");
/** It has a copy of the user's data. */
let engine = new Engine();
let request = requestOf("");
let shown = "";
let latest = 0;

/**
 * The control that asked keeps the focus, though it is made anew.
 * @param {Record<string, string>} options
 */
async function change(options, first = 0) {
  const focused = document.activeElement?.ariaLabel ?? document.activeElement?.textContent;
  const text = textOfRequest({ ...request, options: { ...request.options, ...options } });
  record("search", text);
  await run(text, first, () => {
    const controls = [...output.querySelectorAll(/** @type {"button"} */ ("button, select"))];
    controls.find((control) => (control.ariaLabel ?? control.textContent) === focused)?.focus();
  });
}

/** @param {string} column */
function heading(column) {
  const { title, symbol, kind } = entryOf(column);
  const name = symbol && column !== "gens" ? formula(symbol) : title;
  const { order } = request.options;
  const ariaSort = order === column ? "ascending" : order === `-${column}` ? "descending" : null;
  if (!["integer", "boolean"].includes(kind)) return element("th", { scope: "col", title }, name);
  const sort = button(
    "",
    () => change({ order: order === column ? `-${column}` : column }),
    "link",
  );
  Object.assign(sort, { ariaLabel: `Sort by ${title}`, title }).append(name);
  return element("th", { scope: "col", ariaSort }, sort);
}

/**
 * @param {string[]} columns
 * @param {Row[]} rows of a page, and the first of the next
 * @param {number} first
 */
function rowsView(columns, rows, first) {
  /** @param {Row} row */
  const line = (row) =>
    element(
      "tr",
      {},
      ...row.map((value, i) => element("td", {}, valueView(entryOf(columns[i]).kind, value))),
    );
  const head = element("thead", {}, element("tr", {}, ...columns.map(heading)));
  const body = element("tbody", {}, ...rows.slice(0, PAGE_ROWS).map(line));
  /** @type {[string, boolean, number][]} */
  const moves = [
    ["Previous", first > 0, first - PAGE_ROWS],
    ["Next", rows.length > PAGE_ROWS, first + PAGE_ROWS],
  ];
  const pages = moves.map(([label, isOpen, start]) =>
    Object.assign(
      button(label, () => isOpen && change({}, start)),
      { ariaDisabled: String(!isOpen) },
    ),
  );
  const place = element(
    "span",
    { className: "count" },
    rows.length ? `Rows ${first + 1} to ${first + body.rows.length}` : "",
  );
  const more = invariantMenu(
    "Add a column",
    "Add a column…",
    ({ column }) => !columns.includes(column),
  );
  more.onchange = () =>
    change({ show: [request.options.show, more.value].filter(Boolean).join(",") });
  return {
    table: scroller("The semigroups", element("table", {}, head, body)),
    tools: bar(place, ...pages, more),
  };
}

function axesView() {
  const { x, y = "" } = request.options;
  const across = invariantMenu("Across", "", ({ kind }) =>
    y ? NUMERIC.includes(kind) : kind !== "real",
  );
  const up = invariantMenu(
    "Up",
    "The number of semigroups",
    ({ kind }) => NUMERIC.includes(kind) && NUMERIC.includes(entryOf(x).kind),
  );
  [across.value, up.value] = [x, y];
  across.onchange = up.onchange = () =>
    change({ x: across.value, y: up.value === across.value ? "" : up.value });
  return bar(element("label", {}, "Across ", across), element("label", {}, "Up ", up));
}

/** @param {string} sql */
const sqlView = (sql) =>
  element(
    "div",
    { className: "ran" },
    element("pre", {}, `${sql};`),
    element("a", { href: addressOf("sql", `${sql};`) }, "Edit as SQL"),
  );

async function storedColumns() {
  const rows = await engine.ask("rows", "SELECT name FROM pragma_table_info('catalog')");
  if (!rows.length) throw new Refusal("You have no catalog yet. Drop a file to make one.");
  return rows.map(([name]) => textOf(name));
}

/**
 * @param {Selection} selection
 * @param {HTMLElement} place
 * @param {number} first
 */
async function showRows(selection, place, first) {
  const { order = "", show = "" } = request.options;
  const columns = [
    ...new Set([...COLUMNS, ...request.conditions.keys(), ...show.split(",").filter(Boolean)]),
  ];
  for (const column of [...columns, order.replace(/^-/, "") || "gens"]) entryOf(column);
  const sql = selection.rows(columns, order);
  place.after(sqlView(sql));
  const { table, tools } = rowsView(
    columns,
    await engine.ask("rows", `${sql} LIMIT ${PAGE_ROWS + 1} OFFSET ${first}`),
    first,
  );
  tools.append(csvButton("semigroups.csv", () => engine.ask("csvOfQuery", sql)));
  place.append(table, tools);
}

/**
 * @param {Selection} selection
 * @param {HTMLElement} place
 */
async function showPlot(selection, place) {
  const { conditions, options } = request;
  const columns = [...new Set([options.x, options.y].filter(Boolean))];
  const sql = selection.tally(columns);
  place.before(axesView());
  place.after(sqlView(sql));
  /** @param {string[]} values */
  const address = (values) => {
    const narrowed = new Map(conditions);
    for (const [i, column] of columns.entries()) narrowed.set(column, values[i]);
    return addressOf(
      "search",
      textOfRequest({ conditions: narrowed, options: { in: options.in } }),
    );
  };
  place.append(...(await plotView(engine, columns, await engine.ask("rows", sql), address)));
}

/**
 * @param {string} text
 * @param {() => void} [then] is called once the rows or the plot are there
 */
async function run(text, first = 0, then = undefined) {
  const turn = ++latest;
  if (busy.has(engine) || engine.image !== data.image) {
    engine.stop();
    engine = new Engine(data.image);
  }
  shown = text;
  request = requestOf(text);
  fillForm(request);
  const count = element("h2", { id: "found", role: "status" }, aside("Searching…"));
  const place = element("div", { id: "results" });
  const isPlot = Boolean(request.options.x);
  const tabs = choices({ rows: "Rows", plot: "Plot" }, isPlot ? "plot" : "rows", (tab) =>
    change(tab === "plot" ? { x: "multiplicity", y: "frobenius" } : { x: "", y: "" }),
  );
  output.replaceChildren(element("div", { className: "bar" }, count, tabs), place);
  try {
    const selection = new Selection(
      request.conditions,
      request.options.in ? await storedColumns() : null,
    );
    await (isPlot ? showPlot(selection, place) : showRows(selection, place, first));
    then?.();
    const [[total]] = await engine.ask("rows", selection.count());
    count.replaceChildren(counted(BigInt(textOf(total)), "semigroup"));
  } catch (failure) {
    if (turn !== latest) return;
    count.replaceChildren();
    if (failure instanceof Stopped) place.prepend(warning(`${failure.message} Not all is shown.`));
    else if (failure instanceof Refusal) place.prepend(error(failure.message));
    else throw failure;
  }
}

/** @param {string} text from the address */
export function openSearch(text) {
  if (engine.image !== data.image || (text ? text !== shown : !shown))
    run(text || shown || FIRST_SEARCH);
}

export function startSearch() {
  startForm();
  byId("search-form").onsubmit = (event) => {
    event.preventDefault();
    const { conditions, source } = readForm();
    request = { ...request, conditions };
    change({ in: source });
  };
}
