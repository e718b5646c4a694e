// The Stop button, and the word beside it that says that work goes on.

import { byId } from "./dom.js";
import { activity, busy } from "./engine.js";

const stopButton = byId("stop", HTMLButtonElement);
const status = byId("status");
const meter = byId("meter", HTMLProgressElement);

function stop() {
  for (const engine of busy) engine.stop();
}

export function startStatus() {
  stopButton.onclick = stop;
  addEventListener("keydown", ({ key, target }) => {
    // In a search field, Escape clears it.
    if (key === "Escape" && !(target instanceof HTMLInputElement && target.type === "search"))
      stop();
  });
  function report() {
    // It is not `disabled`, which would lose the place of someone who came to it by keyboard.
    stopButton.ariaDisabled = String(!busy.size);
    const known = [...busy].flatMap(({ progress }) => progress ?? []);
    const share = known.length ? ` ${Math.floor(100 * Math.min(...known))}%` : "";
    const text = busy.size ? `Working…${share}` : "";
    // A screen reader speaks each change.
    if (status.textContent !== text) status.textContent = text;
    meter.hidden = !known.length;
    meter.value = Math.min(1, ...known);
  }
  activity.addEventListener("change", report);
  report();
}
