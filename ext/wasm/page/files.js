// The panel of files. Each file that is dropped or chosen gets a card of its own.

/** @import {Reading} from "../worker/catalog.js" */
/** @import {Jobs} from "../worker/session.js" */
import { textOf } from "../shared/values.js";
import { addressOf } from "./address.js";
import { catalogButton, csvButton, data, explanation, hasUnsavedData, markSaved } from "./data.js";
import { byId, counted, element, error, note } from "./dom.js";
import { Refusal } from "./engine.js";
import { tableView } from "./table.js";

const KINDS = ["generators", "gaps", "small_elements", "apery", "kunz"];
const FORMATS = ["lines", "table", "list", "text"];
const DELIMITERS = { comma: ",", semicolon: ";", tab: "\t", spaces: " ", bar: "|", colon: ":" };
const LARGEST_FILE = 1e9; // SQLite's limit on a value
const SAMPLE = `name,generators,genus
running example,"<7, 24, 33>",42
McNuggets,"6, 9, 20",22
a slip in the genus,"3, 5",5
by its elements,"{0, 4, 6, →}",4
no numerical semigroup,"4, 6",
`;

const cards = byId("cards");

/**
 * @param {string} title
 * @param {boolean} open
 * @param {Node} content
 */
const section = (title, open, content) =>
  element("details", { open }, element("summary", {}, title), content);

const queryLink = () =>
  element("a", { href: addressOf("sql", "SELECT * FROM catalog;") }, "Query the catalog");

/**
 * @param {string} name
 * @param {ReturnType<Jobs["importFile"]>} report
 */
function reportView(name, { counts, reading, description, table, rejected, warnings }) {
  const summary = [
    `${counted(counts.added, "semigroup")} added`,
    counted(counts.duplicates, "duplicate"),
    `${counts.rejected.toLocaleString("en")} rejected`,
    counted(counts.warnings, "warning"),
  ].join(", ");
  const known = counts.known ? "This file was read before, and adds nothing now. Then: " : "";
  const stem = name.replace(/(\.\w+)?(\.gz)?$/, "");
  const save = csvButton(`${stem}-annotated.csv`, () =>
    table.more ? data.ask("csvOfImport", reading.source) : data.ask("csvOfTable", table),
  );
  const how = description.map(([key, value]) => [key, value === "\t" ? "tab" : value]);
  /** @type {[string, typeof table][]} */
  const remarks = [
    ["Rejected lines", rejected],
    ["Warnings", warnings],
  ];
  /** @type {HTMLElement[]} */
  const parts = [element("p", { className: "summary", role: "status" }, `${known}${summary}.`)];
  for (const [title, lines] of remarks) {
    if (lines.rows.length) parts.push(section(title, true, tableView(title, lines)));
  }
  parts.push(
    section("Annotated table", true, tableView(name, table, save, catalogButton(), queryLink())),
    section(
      "How the file was read",
      false,
      tableView("How the file was read", { columns: ["key", "value"], rows: how, more: false }),
    ),
  );
  return parts;
}

/**
 * @param {string} name
 * @param {string[][]} choices each a text, and a value if that differs
 */
function choice(name, choices) {
  const options = choices.map(([text, value]) => new Option(text, value));
  return element("select", { name }, new Option("automatic", ""), ...options);
}

/** @param {string} name */
const field = (name) => element("input", { name, placeholder: "automatic", spellcheck: false });

/**
 * @param {Uint8Array} content
 * @param {string} encoding
 */
function inUtf8(content, encoding) {
  try {
    return new TextEncoder().encode(new TextDecoder(encoding, { fatal: true }).decode(content));
  } catch {
    throw new Refusal(`this browser cannot read the file as ${encoding}`);
  }
}

/**
 * @param {HTMLElement} card
 * @param {string} name
 * @param {Uint8Array} content
 */
function readSemigroups(card, name, content) {
  const [column, header, encoding] = ["column", "header", "encoding"].map(field);
  const kind = choice(
    "kind",
    KINDS.map((each) => [each]),
  );
  const format = choice(
    "format",
    FORMATS.map((each) => [each]),
  );
  const delimiter = choice("delimiter", Object.entries(DELIMITERS));
  const again = element("button", {}, "Read again");
  const form = element(
    "form",
    { className: "bar" },
    element("label", {}, "Column ", column),
    element("label", {}, "Kind of list ", kind),
    element("label", {}, "Format ", format),
    element("label", {}, "Delimiter ", delimiter),
    element("label", {}, "Header line ", header),
    element("label", {}, "Encoding ", encoding),
    again,
  );
  const [failure, report] = [element("div"), element("div")];
  card.append(form, failure, report);
  /** @type {Reading | null} */
  let earlier = null;

  async function read() {
    again.ariaDisabled = "true";
    failure.replaceChildren();
    try {
      const layout = {
        format: format.value,
        delimiter: delimiter.value,
        header_line: header.value.trim(),
      };
      const file = {
        name,
        content: encoding.value.trim() ? inUtf8(content, encoding.value) : content,
        column: column.value.trim(),
        kind: kind.value,
        layout: JSON.stringify(layout),
      };
      const answer = await data.ask("importFile", file, earlier);
      // A reading that another card made is that card's to take back.
      earlier = answer.counts.known ? null : answer.reading;
      report.replaceChildren(...reportView(name, answer));
    } catch (cause) {
      if (!(cause instanceof Refusal)) failure.append(explanation(cause));
      else failure.append(error(`Not read: ${cause.message.replace(/^semigroup_import: /, "")}.`));
      if (report.hasChildNodes()) failure.append(note("The earlier reading stays, as below."));
    }
    again.ariaDisabled = "false";
  }
  form.onsubmit = (event) => {
    event.preventDefault();
    if (again.ariaDisabled !== "true") read();
  };
  return read();
}

/**
 * @param {HTMLElement} card
 * @param {Uint8Array} content
 */
async function openDatabase(card, content) {
  const question = "This database would replace the data here, which you have not downloaded.";
  if (hasUnsavedData() && !confirm(question)) {
    card.append(note("It was not opened, and your data is as it was."));
    return;
  }
  await data.ask("open", content);
  markSaved();
  cards.replaceChildren(card);
  const tables = await data.ask("rows", "SELECT name FROM sqlite_schema WHERE type = 'table'");
  const names = tables.map(([name]) => textOf(name));
  const summary = `The database is open, with ${counted(names.length, "table")}. `;
  const all = addressOf("sql", "SELECT name, sql FROM sqlite_schema WHERE type = 'table';");
  const link = names.includes("catalog") ? queryLink() : element("a", { href: all }, "List them");
  card.append(element("p", { className: "summary", role: "status" }, summary, link));
}

/** @param {File} file */
async function take(file) {
  const card = element("article", { className: "card" }, element("h2", {}, file.name));
  cards.prepend(card);
  try {
    if (file.size > LARGEST_FILE) throw new Refusal("The file is past the limit of 1 GB.");
    const bytes = await file.arrayBuffer().catch(() => {
      throw new Refusal("The browser cannot read this. It may be a folder, or have been moved.");
    });
    const content = new Uint8Array(bytes);
    const isDatabase = String.fromCharCode(...content.subarray(0, 16)) === "SQLite format 3\0";
    await (isDatabase ? openDatabase(card, content) : readSemigroups(card, file.name, content));
  } catch (failure) {
    card.append(explanation(failure));
  }
}

/** @param {File[]} files */
async function takeAll(files) {
  location.hash = "file";
  for (const file of files) await take(file);
}

export function startFiles() {
  const chooser = byId("chooser", HTMLInputElement);
  chooser.onchange = () => {
    takeAll([...(chooser.files ?? [])]);
    chooser.value = ""; // so that the same file, once mended, can be chosen again
  };
  byId("choose").onclick = () => chooser.click();
  byId("sample").onclick = () => takeAll([new File([SAMPLE], "sample.csv")]);
  for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
    addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dropping", type === "dragover");
      if (type === "drop") takeAll([...event.dataTransfer.files]);
    });
  }
}
