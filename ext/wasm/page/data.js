// The user's database, which files and SQL share, and the ways to take things out of the page.

import { aside, button, byId, download, error, warning } from "./dom.js";
import { Engine, Refusal, Stopped } from "./engine.js";
import { load, save } from "./storage.js";

export const data = new Engine();
/** Whether the user has it as a file, and whether the browser has it. */
let [isSaved, isKept] = [true, true];

export const hasUnsavedData = () => !isSaved;

export function markSaved() {
  isSaved = true;
}

export const catalogButton = () =>
  button("Download the catalog", () => {
    download("catalog.db", new Blob([data.image], { type: "application/vnd.sqlite3" }));
    markSaved();
  });

/**
 * Why a job on the user's database has no answer.
 * @param {unknown} failure
 */
export function explanation(failure) {
  if (failure instanceof Refusal) return error(failure.message);
  if (!(failure instanceof Stopped)) return error(String(failure));
  return warning(
    `${failure.message} Your tables are as they were before this run.`,
    " Temporary tables, attached databases and settings do not outlast a stop.",
  );
}

/**
 * @param {string} name
 * @param {() => Promise<Blob>} make
 */
export function csvButton(name, make) {
  /** @type {Element | undefined} */
  let message;
  const made = button("Download CSV", async () => {
    message?.remove();
    try {
      download(name, await make());
    } catch (failure) {
      message = explanation(failure);
      made.parentElement?.after(message);
    }
  });
  return made;
}

function forget() {
  if (!isSaved && !confirm("Delete your catalog and tables? You have not downloaded them.")) return;
  data.stop();
  data.image = new Uint8Array();
  data.dispatchEvent(new Event("change"));
  byId("cards").replaceChildren();
}

function offerData() {
  const hasData = data.image.length > 0;
  isSaved = !hasData;
  byId("sql-save").replaceChildren(hasData ? catalogButton() : "");
  const kept = [
    aside("Your data stays in this browser."),
    catalogButton(),
    button("Forget it", forget),
  ];
  byId("kept").replaceChildren(...(hasData ? kept : []));
}

async function keep() {
  const { image } = data;
  isKept = false;
  offerData();
  try {
    await save(image);
    isKept = image === data.image;
    byId("unkept").replaceChildren();
  } catch (failure) {
    const cause = failure instanceof Error ? failure.message : failure;
    byId("unkept").replaceChildren(
      warning(`Your data will not outlast this tab (${cause}). `, catalogButton()),
    );
  }
}

export async function startData() {
  // A browser that keeps nothing is reported at the first change.
  data.image = await load().catch(() => data.image);
  offerData();
  data.addEventListener("change", keep);
  addEventListener("beforeunload", (event) => isSaved || isKept || event.preventDefault());
}
