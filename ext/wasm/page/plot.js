// Plots of a search, by Chart.js. A bar or a point leads to its semigroups.

/** @import {Row} from "../shared/values.js" */
/** @import {Engine} from "./engine.js" */
import { Chart, registerables } from "chart.js/chart.mjs";
import { textOf } from "../shared/values.js";
import { counted, element, note } from "./dom.js";
import { formula } from "./notation.js";
import { entryOf } from "./selection.js";

/** @typedef {{values: string[], count: bigint}} Group the semigroups that share these values */

const MOST_BARS = 200;
const MOST_LINKS = 1000;
const COLOURS = ["#c2410c", "#15803d", "#9333ea", "#0e7490", "#be185d", "#a16207"];

Chart.register(...registerables);
/** @type {Chart | null} */
let chart = null;

/** @param {string} text an integer or a fraction */
const sizeOf = (text) =>
  text
    .split("/")
    .map(Number)
    .reduce((above, below) => above / below);

/** @param {string} name */
const colour = (name) => getComputedStyle(document.documentElement).getPropertyValue(name);

/**
 * @param {string} text
 * @param {string} type
 */
const axis = (text, type = "linear") => ({
  type,
  title: { display: true, text, color: colour("--ink") },
  ticks: {
    precision: 0,
    format: { maximumFractionDigits: 6, minimumFractionDigits: 0 },
    color: colour("--faint"),
  },
  grid: { color: colour("--line") },
});

/**
 * @param {string} column
 * @param {string} value
 */
const nameOf = (column, value) =>
  entryOf(column).kind === "boolean" ? (value === "1" ? "yes" : "no") : value || "none";

/**
 * @param {string} column
 * @param {Group[]} groups
 */
function histogram(column, groups) {
  const { title, kind } = entryOf(column);
  const isLinear = kind === "integer";
  const data = groups.map(({ values: [value], count }) => ({
    x: isLinear ? Number(value) : nameOf(column, value),
    y: Number(count),
  }));
  return {
    type: "bar",
    datasets: [{ data, backgroundColor: colour("--accent"), minBarLength: 2 }],
    scales: {
      x: { ...axis(title, isLinear ? "linear" : "category"), offset: true },
      y: axis("Semigroups"),
    },
  };
}

/**
 * @param {string[]} columns
 * @param {Group[]} groups
 * @param {Row[]} facets
 */
function scatter(columns, groups, facets) {
  /** @param {Group} group */
  const point = ({ values }) => ({ x: sizeOf(values[0]), y: sizeOf(values[1]) });
  const most = groups.reduce((largest, { count }) => Math.max(largest, Number(count)), 1);
  const pointRadius = groups.map(({ count }) => 2.5 + 5 * (Number(count) / most) ** 0.25);
  const lines = facets.map(([, coefficients], i) => {
    const [a, b, c] = textOf(coefficients).slice(1, -1).split(",").map(BigInt);
    const on = groups.filter(({ values: [x, y] }) => a * BigInt(x) + b * BigInt(y) + c === 0n);
    const style = { borderColor: COLOURS[i % COLOURS.length], borderWidth: 1.5, pointRadius: 0 };
    return {
      data: on.map(point),
      showLine: true,
      pointHitRadius: 0,
      pointHoverRadius: 0,
      order: 1,
      ...style,
    };
  });
  const [x, y] = columns.map((column) => ({ ...axis(entryOf(column).title), grace: "3%" }));
  return {
    type: "scatter",
    datasets: [
      { data: groups.map(point), pointRadius, backgroundColor: colour("--accent") },
      ...lines,
    ],
    scales: { x, y },
  };
}

/**
 * @param {Engine} engine
 * @param {string[]} columns
 * @param {Group[]} groups
 */
function facetsOf(engine, columns, groups) {
  if (columns.length < 2 || columns.some((column) => entryOf(column).kind !== "integer")) return [];
  const points = JSON.stringify(groups.map(({ values }) => values));
  const query = `SELECT value ->> 0 AS ${columns[0]}, value ->> 1 AS ${columns[1]} FROM json_each('${points}')`;
  return engine.ask("rows", "SELECT inequality, coefficients FROM sharp_inequalities(?)", query);
}

/** @param {Row[]} facets */
function facetsView(facets) {
  const items = facets.map(([inequality], i) => {
    const tex = textOf(inequality)
      .replace(
        /[a-z_]+/g,
        (column) => ` ${entryOf(column).symbol || `\\text{${entryOf(column).title}}`} `,
      )
      .replaceAll("*", "\\,")
      .replace("<=", "\\le")
      .replace(">=", "\\ge");
    const item = element("li", { title: textOf(inequality) }, formula(tex));
    item.style.setProperty("border-color", COLOURS[i % COLOURS.length]);
    return item;
  });
  const caution = note("The sharp inequalities of these points. They suggest, and do not prove.");
  return items.length ? [caution, element("ul", { id: "facets" }, ...items)] : [];
}

/**
 * @param {Engine} engine
 * @param {string[]} columns one or two
 * @param {Row[]} tally
 * @param {(values: string[]) => string} addressOfGroup
 */
export async function plotView(engine, columns, tally, addressOfGroup) {
  const all = tally
    .filter(([value]) => value !== null)
    .map(([value, count]) => ({ values: textOf(value).split(" "), count: BigInt(textOf(count)) }));
  if (!all.length) return [note("There is nothing to plot.")];
  const isNumeric = ["integer", "boolean", "fraction"].includes(entryOf(columns[0]).kind);
  all.sort((a, b) =>
    isNumeric
      ? sizeOf(a.values[0]) - sizeOf(b.values[0]) ||
        sizeOf(a.values[1] ?? "") - sizeOf(b.values[1] ?? "")
      : Number(b.count - a.count),
  );
  const groups = isNumeric ? all : all.slice(0, MOST_BARS);
  const facets = await facetsOf(engine, columns, groups);
  const { type, datasets, scales } = columns[1]
    ? scatter(columns, groups, facets)
    : histogram(columns[0], groups);
  /** @param {Group} group */
  const caption = ({ values, count }) =>
    `${values.map((value, i) => nameOf(columns[i], value)).join(", ")}: ${counted(count, "semigroup")}`;
  /** @typedef {{datasetIndex: number, index: number, dataIndex: number}} Hit */
  const isGroup = (/** @type {Hit} */ hit) => !hit.datasetIndex;
  const ariaLabel = `A plot of ${columns.map((column) => entryOf(column).title).join(" and ")}`;
  const canvas = element("canvas", { role: "img", ariaLabel });
  const frame = element("div", { className: "chart" }, canvas);
  chart?.destroy();
  chart = new Chart(canvas, {
    type,
    data: { datasets },
    options: {
      scales,
      animation: false,
      maintainAspectRatio: false,
      interaction: { mode: "point" },
      plugins: {
        legend: { display: false },
        tooltip: {
          filter: isGroup,
          callbacks: {
            title: () => "",
            label: (/** @type {Hit} */ hit) => caption(groups[hit.dataIndex]),
          },
        },
      },
      onClick(/** @type {Event} */ _, /** @type {Hit[]} */ hits) {
        const hit = hits.find(isGroup);
        if (hit) location.hash = addressOfGroup(groups[hit.index].values);
      },
    },
  });
  const links = groups
    .slice(0, MOST_LINKS)
    .map((group) =>
      element("li", {}, element("a", { href: addressOfGroup(group.values) }, caption(group))),
    );
  const summary =
    links.length < all.length ? `${links.length} of the ${all.length} values` : "The values";
  return [
    frame,
    ...(groups.length < all.length
      ? [note(`The plot has the ${groups.length} commonest values.`)]
      : []),
    ...facetsView(facets),
    element(
      "details",
      {},
      element("summary", {}, `${summary}, as links`),
      element("ul", { id: "groups" }, ...links),
    ),
  ];
}
