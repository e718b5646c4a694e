// The semigroup whose page is shown, and the asking of questions about it.

/** @import {Row, Value} from "../shared/values.js" */
/** @import {Engine} from "./engine.js" */
import { element, note, warning } from "./dom.js";
import { Refusal, Stopped } from "./engine.js";

/** @param {Error} refusal */
export const causeOf = (refusal) => refusal.message.replace(/^\w+: /, "");

export class Subject {
  #engine;
  /** Once another is shown, nothing more is asked of this one. */
  isCurrent = true;

  /**
   * @param {Engine} engine
   * @param {string} gens canonical
   */
  constructor(engine, gens) {
    this.#engine = engine;
    this.gens = gens;
    this.generators = gens.split(",");
  }

  /**
   * @param {string} sql in which ?1 is the semigroup
   * @param {string[]} parameters
   * @returns {Promise<Row[]>}
   */
  async rows(sql, ...parameters) {
    if (!this.isCurrent) throw new Stopped("Stopped.");
    return this.#engine.ask("rows", sql, this.gens, ...parameters);
  }

  /**
   * The value of each function, or its refusal. One statement lets them share their work.
   * @param {string[]} names
   * @returns {Promise<(Value | Refusal)[]>}
   */
  async values(names) {
    if (!names.length) return [];
    try {
      return (await this.rows(`SELECT ${names.map((name) => `${name}(?1)`)}`))[0];
    } catch (failure) {
      if (!(failure instanceof Refusal)) throw failure;
      if (names.length === 1) return [failure];
      return (await Promise.all(names.map((name) => this.values([name])))).flat();
    }
  }
}

/** @type {WeakMap<Element, object>} */
const turns = new WeakMap();

/**
 * Shows in a place what `make` gives, or why it gives nothing, unless a later call has the place.
 * @param {Element} place
 * @param {() => Promise<(Node | string)[]>} make
 */
export async function fill(place, make) {
  const turn = {};
  turns.set(place, turn);
  place.replaceChildren(element("span", { className: "note" }, "…"));
  const parts = await make().catch((failure) => {
    if (failure instanceof Refusal) return [note(`Not shown: ${causeOf(failure)}.`)];
    if (failure instanceof Stopped) return [warning(failure.message)];
    throw failure;
  });
  if (turns.get(place) === turn) place.replaceChildren(...parts);
}
