// The pictures of a semigroup: its integers, the factorizations of one of them, and its graphs.

/** @import {Graph} from "./graph.js" */
/** @import {Subject} from "./subject.js" */
import { textOf } from "../shared/values.js";
import {
  bar,
  button,
  choices,
  copyButton,
  counted,
  download,
  element,
  note,
  scroller,
} from "./dom.js";
import { graphView } from "./graph.js";
import { formula, sumOf } from "./notation.js";
import { fill } from "./subject.js";

const GRAPHS = {
  apery: "Apéry poset",
  kunz: "Kunz poset",
  med_steps: "MED steps",
  oversemigroups: "Oversemigroups",
  factorizations: "Factorizations",
  tree: "Tree",
};
const MOST_FACTORIZATIONS = 30;
/** The layout runs on the page's own thread, where nothing can stop it. */
const MOST_EDGES = 600;
/** @type {keyof GRAPHS} */
let chosen = "apery";

/**
 * @param {Subject} subject
 * @param {string[]} kind and its number, if it has one
 */
function saving(subject, ...kind) {
  /** @param {string} format */
  const draw = async (format) => {
    const places = kind.map((_, i) => `, ?${i + 2}`).join("");
    return textOf((await subject.rows(`SELECT semigroup_${format}(?1${places})`, ...kind))[0][0]);
  };
  const trouble = element("span");
  const save = () =>
    fill(trouble, async () => {
      download(`${kind[0]}.svg`, new Blob([await draw("svg")], { type: "image/svg+xml" }));
      return [];
    });
  return bar(
    button("Download SVG", save),
    copyButton("Copy TikZ", () => draw("tikz")),
    trouble,
  );
}

/**
 * @param {Subject} subject
 * @param {string[]} kind
 * @returns {Promise<Graph>}
 */
async function graphOf(subject, ...kind) {
  const sql = `SELECT semigroup_graph(?1, ?2${kind.length > 1 ? ", ?3" : ""})`;
  return JSON.parse(textOf((await subject.rows(sql, ...kind))[0][0]));
}

/** @param {Graph} graph */
function framed(graph) {
  if (graph.edges.length > MOST_EDGES) {
    return [note(`With ${counted(graph.edges.length, "edge")}, it is too large to show here.`)];
  }
  const box = scroller("The graph", graphView(graph));
  requestAnimationFrame(() => box.scrollTo((box.scrollWidth - box.clientWidth) / 2, 0));
  return [box, note(graph.legend.replace("\n", " "))];
}

/**
 * Each node that has children unfolds them on a click.
 * @param {Subject} subject
 */
async function tree(subject) {
  const place = element("div");
  /** @type {Graph} */
  const whole = { ...(await graphOf(subject, "tree", "0")) };
  /** @param {number} parent */
  async function unfold(parent) {
    const sql = "SELECT semigroup_graph(?2, 'tree', 1) WHERE ?1 NOT NULL";
    const node = whole.nodes[parent];
    node.unfold = undefined;
    /** @type {Graph} */
    const { nodes, edges } = JSON.parse(textOf((await subject.rows(sql, node.gens ?? ""))[0][0]));
    for (const { to, label } of edges) {
      const child = whole.nodes.push(nodes[to]) - 1;
      whole.edges.push({ from: parent, to: child, label });
      if (!nodes[to].bold) nodes[to].unfold = () => unfoldOnClick(child);
    }
    return framed(whole);
  }
  /** @param {number} parent */
  async function unfoldOnClick(parent) {
    place.style.setProperty("min-height", `${place.offsetHeight}px`);
    await fill(place, () => unfold(parent));
    const opened = /** @type {SVGElement} */ (place.querySelectorAll(".node")[parent]);
    requestAnimationFrame(() => opened?.focus());
  }
  place.append(...(await unfold(0)));
  return [place];
}

/**
 * @param {Subject} subject
 * @param {boolean} isSmall or else nothing is drawn until it is asked for
 */
export function graphsView(subject, isSmall) {
  const place = element("div", { id: "graph" });
  /** @param {keyof GRAPHS} kind */
  const show = (kind) =>
    fill(place, async () => {
      chosen = kind;
      const parts = kind === "tree" ? await tree(subject) : framed(await graphOf(subject, kind));
      return [...parts, saving(subject, kind)];
    });
  if (isSmall) show(chosen);
  return [choices(GRAPHS, isSmall ? chosen : null, show), place];
}

/**
 * @param {Subject} subject
 * @param {string} x
 */
async function factorizations(subject, x) {
  const sql = `SELECT factorization, exact_length FROM factorizations(?1, ?2) LIMIT ${MOST_FACTORIZATIONS + 1}`;
  const rows = await subject.rows(sql, x);
  if (!rows.length) return [element("p", {}, `${x} is not in S.`)];
  const items = rows
    .slice(0, MOST_FACTORIZATIONS)
    .map(([factorization, length]) =>
      element(
        "li",
        {},
        formula(`${x} = ${sumOf(factorization, subject.generators)}`),
        element("span", { className: "note" }, ` length ${length}`),
      ),
    );
  const list = element("ul", { className: "equations" }, ...items);
  if (rows.length > MOST_FACTORIZATIONS)
    return [list, note(`These are the first ${MOST_FACTORIZATIONS}.`)];
  return rows.length > 1 ? [list, ...framed(await graphOf(subject, "factorizations", x))] : [list];
}

/**
 * The picture is the extension's own, with no text of the user's, so it may stand in the page.
 * @param {Subject} subject
 */
export function integersView(subject) {
  const [figure, answer] = [
    element("div"),
    element("div", { id: "factorizations", ariaLive: "polite" }),
  ];
  const field = element("input", {
    id: "integer",
    inputMode: "numeric",
    autocomplete: "off",
    size: 8,
  });
  const factor = () => {
    const x = field.value.trim();
    figure.querySelector(".chosen")?.classList.remove("chosen");
    figure.querySelector(`[data-integer="${CSS.escape(x)}"]`)?.classList.add("chosen");
    fill(answer, async () =>
      /^\d+$/.test(x) ? factorizations(subject, x) : x ? [note("Type a natural number.")] : [],
    );
  };
  field.oninput = factor;
  figure.onclick = ({ target }) => {
    const cell = target instanceof Element && target.closest("[data-integer]");
    if (!cell) return;
    field.value = cell.getAttribute("data-integer") ?? "";
    factor();
    answer.parentElement?.querySelector("label")?.scrollIntoView({ block: "nearest" });
  };
  fill(figure, async () => {
    const [[svg]] = await subject.rows("SELECT semigroup_svg(?1)");
    const picture = new DOMParser().parseFromString(textOf(svg), "image/svg+xml").documentElement;
    const box = scroller("The picture", picture);
    const tools = saving(subject, "integers");
    const zoom = button("Actual size", () => {
      zoom.ariaPressed = String(box.classList.toggle("actual"));
    });
    tools.prepend(zoom);
    return [box, tools];
  });
  const label = element("label", {}, "Click an integer, or type one, to factor it: ", field);
  return element("div", { className: "figure" }, figure, bar(label), answer);
}
