// The page of one semigroup. Each answer appears when it is found, and one that is past a limit
// gives its reason and leaves the others.

import { textOf } from "../shared/values.js";
import { record } from "./address.js";
import {
  aside,
  bar,
  button,
  byId,
  copyButton,
  element,
  error,
  folded,
  note,
  warning,
} from "./dom.js";
import { busy, Engine, Refusal, Stopped } from "./engine.js";
import { Facts } from "./facts.js";
import { formula, semigroupLink, spaced, sumOf } from "./notation.js";
import { graphsView, integersView } from "./pictures.js";
import { causeOf, fill, Subject } from "./subject.js";

const MOST_RELATIONS = 60;
const MOST_CHILDREN = 30;
const PAUSE = 250; // milliseconds of no typing

export const engine = new Engine();
const input = byId("gens", HTMLInputElement);
const output = byId("gens-output");
let shown = "";
/** @type {Subject | null} */
let current = null;

/** @param {Subject} subject */
function copying(subject) {
  const list = spaced(subject.gens);
  return bar(
    aside("Copy as"),
    copyButton("LaTeX", () => `\\langle ${list} \\rangle`),
    copyButton("GAP", () => `NumericalSemigroup(${list});`),
    copyButton("Python", () => `Semigroup(${list})`),
    copyButton("TikZ", async () => textOf((await subject.rows("SELECT semigroup_tikz(?1)"))[0][0])),
  );
}

/** @param {Subject} subject */
async function family(subject) {
  const parent = await subject.rows("SELECT semigroup_adjoin(?1, frobenius(?1)) WHERE ?1 <> '1'");
  const children = await subject.rows(
    `SELECT gens FROM semigroup_children(?1) LIMIT ${MOST_CHILDREN + 1}`,
  );
  /** @param {typeof parent} rows */
  const links = (rows) =>
    rows.length
      ? rows.flatMap(([gens], i) => (i < MOST_CHILDREN ? [semigroupLink(gens), " "] : ["and more"]))
      : ["none"];
  return [
    element("p", { id: "parent" }, aside("Parent: "), ...links(parent)),
    element("p", { id: "children" }, aside("Children: "), ...links(children)),
  ];
}

/** @param {Subject} subject */
async function steps(subject) {
  const rows = await subject.rows("SELECT gens, added FROM med_steps(?1)");
  const items = rows.map(([term, added]) => {
    const outcome = added
      ? aside("adds ", folded(spaced(added)))
      : element("strong", {}, "is the MED closure");
    return element("li", {}, semigroupLink(term), " ", outcome);
  });
  return [element("ol", { id: "steps" }, ...items)];
}

/** @param {Subject} subject */
async function relations(subject) {
  const sql = `SELECT exact_element, lhs, rhs FROM minimal_presentation(?1) LIMIT ${MOST_RELATIONS + 1}`;
  const rows = await subject.rows(sql);
  const items = rows
    .slice(0, MOST_RELATIONS)
    .map(([degree, ...sides]) =>
      element(
        "li",
        {},
        formula([degree, ...sides.map((side) => sumOf(side, subject.generators))].join(" = ")),
      ),
    );
  const remark =
    rows.length > MOST_RELATIONS
      ? `These are the first ${MOST_RELATIONS}.`
      : rows.length
        ? ""
        : "There are none.";
  return [
    element("ul", { id: "relations", className: "equations" }, ...items),
    ...(remark ? [note(remark)] : []),
  ];
}

/** @param {Subject} subject */
async function describe(subject) {
  const facts = new Facts(subject);
  const [basics, ...topics] = facts.sections();
  const sets = element("section", {}, element("h3", {}, "Sets"), basics.lastElementChild ?? "");
  /** @type {[string, (subject: Subject) => Promise<Node[]>][]} */
  const parts = [
    ["In the tree", family],
    ["Steps to the MED closure", steps],
    ["A minimal presentation", relations],
  ];
  const places = parts.map(() => element("div"));
  const [figure, graphs] = [element("div"), element("section", {}, element("h3", {}, "Graphs"))];
  const left = element(
    "div",
    {},
    element("h2", { className: "math" }, "S = ", folded(`⟨${spaced(subject.gens)}⟩`)),
    copying(subject),
    basics,
    ...parts.flatMap(([title], i) => [element("h3", {}, title), places[i]]),
  );
  const all = bar(
    button("Compute all the rest", () => facts.computeAll()),
    aside("Click the name of an invariant for its definition."),
  );
  output.replaceChildren(
    element("div", { className: "beside" }, left, figure),
    graphs,
    all,
    sets,
    ...topics,
  );

  const isSmall = await facts.computeFirst();
  figure.append(integersView(subject));
  for (const [i, [, make]] of parts.entries()) {
    const compute = () => fill(places[i], () => make(subject));
    if (isSmall) compute();
    else places[i].append(button("compute", compute, "link"));
  }
  graphs.append(...graphsView(subject, isSmall));
  if (isSmall) await facts.computeCheap();
}

let latest = 0;

/** @param {string} typed */
async function show(typed) {
  const turn = ++latest;
  if (current) current.isCurrent = false;
  if (busy.has(engine)) engine.stop();
  shown = typed;
  output.replaceChildren();
  try {
    const [[gens]] = await engine.ask("rows", "SELECT semigroup(?)", typed);
    current = new Subject(engine, textOf(gens));
    await describe(current);
  } catch (failure) {
    if (turn !== latest) return;
    if (failure instanceof Stopped) output.prepend(warning(`${failure.message} Not all is shown.`));
    else if (failure instanceof Refusal) output.append(error(causeOf(failure)));
    else throw failure;
  }
}

/** @param {string} typed */
export function openSemigroup(typed) {
  if (typed ? typed === shown : shown) return;
  input.value = typed || input.defaultValue;
  scrollTo(0, 0);
  show(input.value);
}

export function startSemigroup() {
  let timer = 0;
  input.oninput = () => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      // A list that is being typed may end in its separator.
      const typed = input.value.replace(/[\s,]+$/, "");
      if (!typed || typed === shown) return;
      record("gens", typed, true);
      show(typed);
    }, PAUSE);
  };
  byId("gens-form").onsubmit = (event) => {
    event.preventDefault();
    clearTimeout(timer);
    record("gens", input.value);
    show(input.value);
  };
}
