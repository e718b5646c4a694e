// Starts the panels, and shows the one that the address names.

import { readAddress } from "./address.js";
import { startData } from "./data.js";
import { byId, error } from "./dom.js";
import { compiled } from "./engine.js";
import { startFiles } from "./files.js";
import { startGallery } from "./gallery.js";
import { loadReference } from "./reference.js";
import { openSearch, startSearch } from "./search.js";
import { engine, openSemigroup, startSemigroup } from "./semigroup.js";
import { openSql, startSql } from "./sql.js";
import { startStatus } from "./status.js";

const PANELS = ["gens", "search", "gallery", "file", "sql"];
const trouble = byId("trouble");

function follow() {
  const { panel: named, query } = readAddress();
  const panel = PANELS.includes(named) ? named : "gens";
  for (const name of PANELS) {
    byId(`${name}-panel`).hidden = name !== panel;
    byId(`${name}-tab`).ariaCurrent = name === panel ? "page" : null;
  }
  const isDamaged = query === null;
  trouble.replaceChildren(isDamaged ? error("This link is damaged, or has lost its end.") : "");
  if (isDamaged) return;
  if (panel === named && query) byId(`${panel}-tab`).setAttribute("href", location.hash);
  if (panel === "gens") openSemigroup(panel === named ? query : "");
  if (panel === "search") openSearch(query);
  if (panel === "sql") openSql(query);
}

async function start() {
  await Promise.all([compiled, loadReference(engine), startData()]);
  startStatus();
  startSemigroup();
  startSearch();
  startGallery();
  startFiles();
  startSql();
  addEventListener("hashchange", follow);
  follow();
  byId("main").inert = false;
}

start().catch(() => {
  const needs = "It needs WebAssembly, and Safari 16.4, Firefox 119, Chrome 109 or later.";
  trouble.replaceChildren(error(`This browser cannot run the page. ${needs}`));
});
