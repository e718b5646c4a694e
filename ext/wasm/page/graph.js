// Draws a graph of semigroup_graph. dagre lays it out, and a node that is a semigroup is a link.

import dagre from "dagre/dist/dagre.min.js";
import { addressOf } from "./address.js";

/**
 * @typedef {object} GraphNode
 * @property {string} label
 * @property {string} [gens]
 * @property {boolean} dark
 * @property {boolean} bold
 * @property {() => void} [unfold] what a button below it does
 *
 * @typedef {object} Graph
 * @property {string} legend
 * @property {"up" | "down" | "none"} direction
 * @property {GraphNode[]} nodes
 * @property {{from: number, to: number, label: string}[]} edges
 */

const [LETTER, LINE, PADDING, BUTTON] = [7.2, 16, 9, 11];

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children
 */
function shape(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

/**
 * @param {string} label
 * @param {number} padding
 */
function sizeOf(label, padding) {
  const lines = label ? label.split("\n") : [];
  const letters = Math.max(0, ...lines.map((line) => line.length));
  return { width: letters * LETTER + 2 * padding, height: lines.length * LINE + padding };
}

/**
 * @param {string} label
 * @param {{x: number, y: number}} middle
 * @param {number} padding
 */
function boxed(label, { x, y }, padding) {
  const { width, height } = sizeOf(label, padding);
  const lines = label.split("\n");
  return [
    shape("rect", { x: x - width / 2, y: y - height / 2, width, height, rx: 6 }),
    ...lines.map((line, i) =>
      shape("text", { x, y: y + (i - lines.length / 2) * LINE + 12 }, line),
    ),
  ];
}

/**
 * @param {GraphNode} node
 * @param {{x: number, y: number, height: number}} at
 */
function nodeView({ label, gens, dark, bold, unfold }, at) {
  const marks = { class: `node${dark ? " dark" : ""}${bold ? " bold" : ""}` };
  const parts = boxed(label, at, PADDING);
  const box = gens
    ? shape("a", { ...marks, href: addressOf("gens", gens) }, ...parts)
    : shape("g", marks, ...parts);
  if (!unfold) return [box];
  const y = at.y + at.height / 2 + BUTTON;
  const more = shape(
    "g",
    { class: "unfold", role: "button", tabindex: 0, "aria-label": `Unfold ${label}` },
    shape("circle", { cx: at.x, cy: y, r: BUTTON }),
    shape("text", { x: at.x, y: y + 4 }, "+"),
  );
  more.onclick = unfold;
  more.onkeydown = (event) => {
    if (!["Enter", " "].includes(event.key)) return;
    event.preventDefault();
    unfold();
  };
  return [box, more];
}

/** @param {Graph} graph */
export function graphView({ legend, direction, nodes, edges }) {
  const layout = new dagre.graphlib.Graph().setGraph({
    rankdir: direction === "up" ? "BT" : "TB",
    nodesep: 14,
    edgesep: 8,
    ranksep: 40,
    marginx: 8,
    marginy: 2 * BUTTON + 4,
  });
  for (const [i, { label }] of nodes.entries()) layout.setNode(`n${i}`, sizeOf(label, PADDING));
  for (const { from, to, label } of edges) {
    layout.setEdge(`n${from}`, `n${to}`, { ...sizeOf(label, 0), labelpos: "c" });
  }
  dagre.layout(layout);
  const routes = edges.map(({ from, to }) => layout.edge(`n${from}`, `n${to}`));
  const arrow = direction === "none" ? "none" : "url(#arrow)";
  const head = {
    id: "arrow",
    viewBox: "0 0 8 6",
    refX: 8,
    refY: 3,
    markerWidth: 8,
    orient: "auto",
  };
  const { width, height } = layout.graph();
  return shape(
    "svg",
    { class: "graph", width, height, viewBox: `0 0 ${width} ${height}`, "aria-label": legend },
    shape("marker", { ...head, markerHeight: 6 }, shape("path", { d: "M0 0L8 3L0 6z" })),
    ...routes.map(({ points }) =>
      shape("polyline", {
        points: points.map(({ x, y }) => `${x},${y}`).join(" "),
        "marker-end": arrow,
      }),
    ),
    ...edges.flatMap(({ label }, i) =>
      label ? shape("g", { class: "label" }, ...boxed(label, routes[i], 0)) : [],
    ),
    ...nodes.flatMap((node, i) => nodeView(node, layout.node(`n${i}`))),
  );
}
