// The reference of functions, from the table semigroup_functions.

/** @import {Entry} from "./reference.js" */
import { button, byId, element, note } from "./dom.js";
import { prose } from "./notation.js";
import { functions } from "./reference.js";

/**
 * So that "apery" finds "Apéry".
 * @param {string} text
 */
const plain = (text) => text.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "");

/**
 * @param {Entry} entry
 * @param {(sql: string) => void} run
 */
function entryView({ name, parameters, form, description, example, output, gap }, run) {
  const call = parameters || form !== "table" ? `(${parameters})` : "";
  return element(
    "details",
    {},
    element("summary", {}, element("code", {}, element("b", {}, name), call)),
    element("p", {}, ...prose(description)),
    element("pre", {}, `${example};\n${output.replace(/^/gm, "-- ")}`),
    ...(gap ? [note(`In GAP: ${gap}`)] : []),
    button("Run the example", () => run(`${example};`)),
  );
}

/** @param {(sql: string) => void} run */
export function fillHelp(run) {
  const entries = functions.map((entry) => ({
    ...entry,
    words: plain([entry.topic, entry.name, entry.title, entry.description, entry.gap].join(" ")),
    view: entryView(entry, run),
  }));
  const search = byId("help-search", HTMLInputElement);

  function list() {
    const words = plain(search.value).split(/\s+/).filter(Boolean);
    /** @type {Map<string, Element[]>} */
    const groups = new Map(words.length ? [["By name", []]] : []);
    for (const { topic, name, words: text, view } of entries) {
      if (!words.every((word) => text.includes(word))) continue;
      const isNamed = words.length && words.every((word) => name.includes(word));
      const title = isNamed ? "By name" : topic;
      groups.set(title, [...(groups.get(title) ?? []), view]);
    }
    const found = [...groups].flatMap(([title, views]) =>
      views.length ? [element("h3", {}, title), ...views] : [],
    );
    byId("help-list").replaceChildren(...(found.length ? found : [note("No function matches.")]));
  }
  search.oninput = list;
  list();
}
