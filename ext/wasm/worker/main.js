// The worker. Its first message starts a session, and each later one is a job that gets one reply.
// Before that it may send numbers, which say how far the job has come.

/** @import {Jobs} from "./session.js" */
import { SqlError } from "./memory.js";
import { openSession } from "./session.js";

/**
 * @typedef {{module: WebAssembly.Module, image: Uint8Array}} Start
 * @typedef {{job: keyof Jobs, parameters: unknown[]}} Request
 * @typedef {{value?: unknown, error?: string, image: Uint8Array<ArrayBuffer> | null}} Reply
 */

/**
 * Any other exception than a SqlError reaches the page as the worker's failure.
 * @param {ReturnType<typeof openSession>} session
 * @param {Request} request
 * @returns {Reply}
 */
function answer({ jobs, settle }, { job, parameters }) {
  try {
    return { value: Reflect.apply(jobs[job], null, parameters), image: settle() };
  } catch (failure) {
    if (!(failure instanceof SqlError)) throw failure;
    return { error: failure.message, image: settle() };
  }
}

self.onmessage = (/** @type {MessageEvent<Start>} */ { data: { module, image } }) => {
  const session = openSession(module, image, (progress) => self.postMessage(progress));
  self.onmessage = (/** @type {MessageEvent<Request>} */ { data }) => {
    const reply = answer(session, data);
    self.postMessage(reply, { transfer: reply.image ? [reply.image.buffer] : [] });
  };
};
