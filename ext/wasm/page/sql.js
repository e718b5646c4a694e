// The panel of SQL.

/** @import {Jobs} from "../worker/session.js" */
import { record } from "./address.js";
import { csvButton, data, explanation } from "./data.js";
import { button, byId, counted, element, error, note, warning } from "./dom.js";
import { editorIn } from "./editor.js";
import { busy, Engine } from "./engine.js";
import { EXAMPLES } from "./examples.js";
import { fillHelp } from "./help.js";
import { tableView } from "./table.js";

/** @type {[RegExp, string][]} */
const ADVICE = [
  [/^no such table: catalog/, "Drop a file to make a catalog. A link holds a query, and no data."],
  [/^near "\.": syntax/, "A line that starts with a dot is for the sqlite3 shell. Leave it out."],
  [
    /^no such function: (read|write)file|^unable to open/,
    "SQL has no files here. Drop one instead.",
  ],
];

/** SQLite does not pass such a condition to the search. */
const BARE_PREDICATE =
  /\bsemigroups\b[^;]*\b(?:WHERE|AND)\s+((?:is|has)_\w+)\s*(?:AND|ORDER|GROUP|LIMIT|[;)]|$)/i;

/** @type {ReturnType<typeof editorIn>} */
let editor;
const output = byId("sql-output");
/** @type {Engine | null} the copy of the data on which a link's query ran */
let copy = null;
let shown = "";
let latest = 0;
let isRunning = false;

/**
 * @param {Engine} engine
 * @param {ReturnType<Jobs["script"]>} outcome
 */
function outcomeView(engine, { results, done, error: message, advice, rolledBack }) {
  /** @type {HTMLElement[]} */
  const parts = results.map(({ sql, table }) => {
    const make = () =>
      table.more ? engine.ask("csvOfQuery", sql) : engine.ask("csvOfTable", table);
    return tableView("Result", table, csvButton("result.csv", make));
  });
  const remarks = [];
  if (message) {
    remarks.push(error(done ? `In statement ${done + 1}: ${message}` : message));
    const text =
      ADVICE.find(([cause]) => cause.test(message))?.[1] ??
      advice.replace(/^./, (c) => c.toUpperCase());
    if (text) remarks.push(note(text));
  } else if (!results.length) {
    remarks.push(element("p", { role: "status" }, `${counted(done, "statement")} ran.`));
  }
  if (rolledBack) {
    remarks.push(
      warning("The transaction was rolled back. BEGIN needs its COMMIT in the same run."),
    );
  }
  return [...remarks, ...parts];
}

/**
 * Someone else may have written a link, so its query runs on a copy of the data.
 * @param {string} script
 * @param {boolean} isFromLink
 */
async function run(script, isFromLink) {
  const turn = ++latest;
  copy?.stop();
  copy = isFromLink ? new Engine(data.image) : null;
  const engine = copy ?? data;
  const before = engine.image;
  shown = script;
  if (editor.getValue() !== script) editor.setValue(script);
  const [, bare] = script.match(BARE_PREDICATE) ?? [];
  output.replaceChildren(bare ? note(`This search is far quicker with ${bare} = 1.`) : "");
  isRunning = !isFromLink;
  const parts = await engine.ask("script", script).then(
    (outcome) => outcomeView(engine, outcome),
    (failure) => [isFromLink ? warning(failure.message) : explanation(failure)],
  );
  if (turn !== latest) return;
  isRunning = false;
  if (isFromLink && engine.image !== before) {
    parts.unshift(
      warning("This came from a link, so its changes are not kept. Run it to keep them."),
    );
  }
  output.replaceChildren(...parts);
}

/** @param {string} script */
function runTyped(script) {
  if (busy.has(data)) {
    output.replaceChildren(note("Earlier work is still going on. Wait for it, or press Stop."));
    return;
  }
  record("sql", script);
  run(script, false);
}

/** @param {string} script from the address */
export function openSql(script) {
  editor.refresh();
  if (script && script !== shown) run(script, true);
}

/** Results that are older than a file's import would mislead. */
function forgetResults() {
  if (isRunning) return;
  copy?.stop();
  latest++;
  shown = "";
  output.replaceChildren();
  byId("sql-tab").setAttribute("href", "#sql");
}

export function startSql() {
  data.addEventListener("change", forgetResults);
  const examples = byId("examples");
  for (const [title, script] of Object.entries(EXAMPLES)) {
    examples.append(button(title, () => runTyped(script), "link"));
  }
  editor = editorIn(byId("sql"), () => runTyped(editor.getValue()));
  editor.setValue(Object.values(EXAMPLES)[0]);
  byId("run").onclick = () => runTyped(editor.getValue());
  fillHelp((example) => {
    runTyped(example);
    editor.getWrapperElement().scrollIntoView({ block: "nearest" });
  });
}
