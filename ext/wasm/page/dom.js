// Finding and making elements. Text enters the page only as text nodes.

/** @typedef {Node | string} Child */

/**
 * @template {HTMLElement} [Kind=HTMLElement]
 * @param {string} id
 * @param {new () => Kind} [kind]
 */
export function byId(id, kind) {
  const found = document.getElementById(id);
  if (!(found instanceof (kind ?? HTMLElement))) throw new Error(`the page lacks #${id}`);
  return /** @type {Kind} */ (found);
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {Child[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/**
 * @param {string} label
 * @param {() => void} onclick
 */
export const button = (label, onclick, className = "") =>
  element("button", { type: "button", className, onclick }, label);

/** @param {Child[]} children */
export const bar = (...children) => element("div", { className: "bar" }, ...children);

/** @param {Child[]} children */
export const aside = (...children) => element("span", { className: "note" }, ...children);

/**
 * Buttons of which one is pressed.
 * @template {string} Key
 * @param {Record<Key, string>} labels
 * @param {Key | null} chosen
 * @param {(key: Key) => void} choose
 */
export function choices(labels, chosen, choose) {
  /** @type {HTMLElement[]} */
  const buttons = /** @type {Key[]} */ (Object.keys(labels)).map((key) => {
    const made = button(labels[key], () => {
      for (const other of buttons) other.ariaPressed = String(other === made);
      choose(key);
    });
    made.ariaPressed = String(key === chosen);
    return made;
  });
  return element("div", { className: "bar choices", role: "group" }, ...buttons);
}

/**
 * A browser may refuse, and the text is then shown to be copied by hand.
 * @param {string} label
 * @param {() => Promise<string> | string} make
 */
export function copyButton(label, make) {
  const made = button(label, async () => {
    const place = made.parentElement;
    place?.querySelector(".copied")?.remove();
    const outcome = element("span", { className: "copied note", role: "status" });
    try {
      const text = await make();
      outcome.append(element("pre", {}, text));
      await navigator.clipboard.writeText(text).then(
        () => outcome.replaceChildren("Copied."),
        () => {},
      );
    } catch (failure) {
      outcome.append(failure instanceof Error ? failure.message : String(failure));
    }
    place?.append(outcome);
  });
  return made;
}

/** @param {Child[]} children */
export const note = (...children) => element("p", { className: "note" }, ...children);

/** @param {Child[]} children */
export const warning = (...children) => element("p", { className: "warning" }, ...children);

/** @param {Child[]} children */
export const error = (...children) =>
  element("p", { className: "error", role: "alert" }, ...children);

/**
 * A box that scrolls, also by keyboard.
 * @param {string} ariaLabel
 * @param {Child} child
 */
export const scroller = (ariaLabel, child) =>
  element("div", { className: "scroller", tabIndex: 0, role: "group", ariaLabel }, child);

/**
 * "1 row", "2,000 rows".
 * @param {number | bigint} count
 * @param {string} noun
 */
export const counted = (count, noun) =>
  `${count.toLocaleString("en")} ${noun}${Number(count) === 1 ? "" : "s"}`;

const LONG = 300;

/**
 * Text that shows only its start, and says so, until it is asked for the rest.
 * @param {string} text
 * @returns {Child}
 */
export function folded(text) {
  if (text.length <= 1.5 * LONG) return text;
  const whole = element("span", { tabIndex: -1 });
  const unfold = () => {
    whole.replaceChildren(text);
    whole.focus();
  };
  const label = `show all ${counted(text.length, "character")}`;
  // A list is cut between its items.
  const end = Math.max(text.lastIndexOf(",", LONG) + 1, 0) || LONG;
  whole.append(`${text.slice(0, end)}… `, button(label, unfold, "link"));
  return whole;
}

/**
 * As an image, in which no script runs and nothing is loaded.
 * @param {string} svg
 * @param {string} alt
 */
export const picture = (svg, alt) =>
  element("img", { alt, src: `data:image/svg+xml,${encodeURIComponent(svg)}` });

/**
 * @param {string} name
 * @param {Blob} content
 */
export function download(name, content) {
  const href = URL.createObjectURL(content);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
