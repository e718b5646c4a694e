// Semigroups, formulas and descriptions as the page shows them.

/** @import {Value} from "../shared/values.js" */
import katex from "katex/katex.mjs";
import { textOf } from "../shared/values.js";
import { addressOf } from "./address.js";
import { element, folded } from "./dom.js";

const LONGEST_LINK = 200;

/** @param {Value} list */
export const spaced = (list) => textOf(list).replaceAll(",", ", ");

/**
 * A long one is folded, and its link stands before it.
 * @param {Value} gens
 */
export function semigroupLink(gens, text = `⟨${spaced(gens)}⟩`) {
  const link = element("a", { href: addressOf("gens", textOf(gens)), className: "semigroup" });
  if (text.length <= LONGEST_LINK) return Object.assign(link, { textContent: text });
  link.append(text.slice(0, text.indexOf(",") + 1 || 1));
  return element("span", {}, link, folded(text.slice(link.text.length)));
}

/**
 * As MathML, which needs no fonts of its own.
 * @param {string} tex
 */
export function formula(tex) {
  const made = element("span", { className: "formula" });
  katex.render(tex, made, { output: "mathml", throwOnError: false, strict: false });
  made.querySelector("annotation")?.remove();
  return made;
}

/**
 * A description is Markdown with code and links. Those lead to the manual, so they are left as text.
 * @param {string} text
 */
export const prose = (text) =>
  text
    .replace(/ See \[[^\]]*\]\([^)]*\.md[^)]*\)\./g, "")
    .replace(/\[([^\]]*)\]\([^)]*\.md[^)]*\)/g, "$1")
    .split("`")
    .flatMap((part, i) => (i % 2 ? element("code", {}, part) : withSubscripts(part)));

/** @param {string} text such as "a_j ≤_S b" or "t^s" */
const withSubscripts = (text) =>
  text
    .split(/([_^](?:\([^)]*\)|\w))/)
    .map((part, i) =>
      i % 2
        ? element(part[0] === "_" ? "sub" : "sup", {}, part.slice(1).replace(/^\(|\)$/g, ""))
        : part,
    );

/**
 * "3·7 + 24", in LaTeX.
 * @param {Value} factorization a JSON array, whose numbers may be too large for JSON.parse
 * @param {string[]} generators
 */
export const sumOf = (factorization, generators) =>
  textOf(factorization)
    .slice(1, -1)
    .split(",")
    .flatMap((k, i) =>
      k === "0" ? [] : k === "1" ? generators[i] : `${k} \\cdot ${generators[i]}`,
    )
    .join(" + ") || "0";
