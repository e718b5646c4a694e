// Semigroups that matter, each with its source.

import { byId, element, note } from "./dom.js";
import { semigroupLink } from "./notation.js";

const MANUAL = "M. Delgado, P. A. García-Sánchez and J. Morais, the manual of numericalsgps";
const HERE = "A search of all semigroups, which this page can repeat";

const GALLERY = [
  {
    title: "Two steps to the MED closure",
    gens: "7,24,33",
    text: "One Apéry saturation is not enough, and the second gives all seven generators.",
    source:
      "J. Jiménez-Urroz and J. M. Tornero, On the computation of the MED closure of a numerical semigroup",
  },
  {
    title: "Buchweitz's semigroup",
    gens: "13,14,15,16,17,18,20,22,23",
    text: "Its 16 gaps have 46 sums of two, and a curve allows 45. So it is no Weierstrass semigroup.",
    source: "R.-O. Buchweitz, 1980, as given in Macaulay2's package NumericalSemigroups",
  },
  {
    title: "A near miss for Wilf's conjecture",
    gens: "14,22,23,57,61,62,63",
    text: "Its Eliahou number is −1, for the first time at genus 43. Its Wilf number is still 35.",
    source: `${MANUAL}, on Wilf's conjecture`,
  },
  {
    title: "A Hilbert function that decreases",
    gens: "13,14,17,29,32,33,35,36,37,38",
    text: "No semigroup of genus below 22 has one.",
    source: HERE,
  },
  {
    title: "A tangent cone that is not Cohen–Macaulay",
    gens: "4,5,11",
    text: "Adding 4 to the generator 11 gives 15 = 3·5, so the order jumps from 1 to 3. No smaller genus has an example.",
    source: HERE,
  },
  {
    title: "MED, and not Arf",
    gens: "3,7,11",
    text: "It has as many generators as its multiplicity allows, and yet 7 + 7 − 6 is a gap.",
    source: HERE,
  },
  {
    title: "Ten generators in two groups",
    gens: "30,35,42,47,148,153,157,169,181,193",
    text: "A running example for the blowup, the tangent cone and the microinvariants.",
    source: `${MANUAL}, on ideals`,
  },
];

export function startGallery() {
  const cards = GALLERY.map(({ title, gens, text, source }) =>
    element(
      "article",
      {},
      element("h2", {}, title),
      semigroupLink(gens),
      element("p", {}, text),
      note(`${source}.`),
    ),
  );
  byId("gallery-panel").append(element("div", { className: "gallery" }, ...cards));
}
