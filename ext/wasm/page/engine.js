// A database in a worker.
//
// A static page can stop a busy worker only by ending it. So the worker sends the database's bytes
// after each job that changes them, and the next worker starts from those.

/** @import {Reply} from "../worker/main.js" */
/** @import {Jobs} from "../worker/session.js" */
import { byId } from "./dom.js";

/** SQL's refusal of a job. */
export class Refusal extends Error {}

/** The end of a worker, by the Stop button or by a failure. */
export class Stopped extends Error {}

async function compile() {
  const packed = Uint8Array.from(atob(byId("module").textContent), (byte) => byte.charCodeAt(0));
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(stream).arrayBuffer());
}

export const compiled = compile();
const program = URL.createObjectURL(
  new Blob([byId("worker").textContent], { type: "text/javascript" }),
);

/** The engines that have work. `activity` has a "change" event whenever that may have changed. */
export const busy = /** @type {Set<Engine>} */ (new Set());
export const activity = new EventTarget();

/** It has a "change" event whenever its `image` does. */
export class Engine extends EventTarget {
  /** @type {Worker | null} */
  #worker = null;
  /** @type {{resolve: (value: any) => void, reject: (reason: Error) => void}[]} */
  #waiting = [];
  /** How far the job at hand has come, from 0 to 1, if it has said. @type {number | null} */
  progress = null;

  /** @param {Uint8Array<ArrayBuffer>} image the database as a file */
  constructor(image = new Uint8Array()) {
    super();
    this.image = image;
  }

  /**
   * @template {keyof Jobs} Job
   * @param {Job} job
   * @param {Parameters<Jobs[Job]>} parameters
   * @returns {Promise<ReturnType<Jobs[Job]>>}
   */
  ask(job, ...parameters) {
    return new Promise((resolve, reject) => {
      const waiter = { resolve, reject };
      this.#waiting.push(waiter);
      this.#announce();
      compiled
        .then((module) => {
          if (!this.#waiting.includes(waiter)) return;
          this.#worker ??= this.#start(module);
          this.#worker.postMessage({ job, parameters });
        })
        .catch((failure) => this.#fail(String(failure)));
    });
  }

  /** Ends the worker, with all its jobs. */
  stop(reason = "Stopped.") {
    this.#worker?.terminate();
    this.#worker = null;
    for (const { reject } of this.#waiting.splice(0)) reject(new Stopped(reason));
    this.#announce();
  }

  /** @param {string} cause */
  #fail(cause) {
    this.stop(`The browser could not do this work (${cause}).`);
  }

  /** @param {WebAssembly.Module} module */
  #start(module) {
    const worker = new Worker(program);
    worker.onmessage = ({ data }) => {
      if (worker !== this.#worker) return;
      if (typeof data === "number") this.#announce(data);
      else this.#receive(data);
    };
    worker.onerror = (event) => {
      event.preventDefault();
      if (worker === this.#worker) this.#fail(event.message ?? "it starts no worker");
    };
    worker.onmessageerror = () => worker === this.#worker && this.#fail("out of memory");
    worker.postMessage({ module, image: this.image });
    return worker;
  }

  /** @param {Reply} reply */
  #receive({ value, error, image }) {
    const waiter = this.#waiting.shift();
    if (image) {
      this.image = image;
      this.dispatchEvent(new Event("change"));
    }
    if (error === undefined) waiter?.resolve(value);
    else waiter?.reject(new Refusal(error));
    this.#announce();
  }

  /** @param {number | null} progress */
  #announce(progress = null) {
    this.progress = progress;
    if (this.#waiting.length) busy.add(this);
    else busy.delete(this);
    activity.dispatchEvent(new Event("change"));
  }
}
