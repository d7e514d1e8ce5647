/** The one Python worker: starts it, gives it one request at a time, and restarts it when it crashes or hangs. */
import { assetUrl, lang } from "./site.js";

const ANSWER_TIMEOUT_MS = 8000;
// However long the start takes on a slow link, it fails only when nothing has arrived for this long.
const START_STALL_MS = 60_000;

/** @typedef {{message: string, resolve: (response: any) => void, reject: (error: Error) => void, channel: unknown, retried?: boolean}} Job */

/** @type {Worker | null} */
let worker = null;
let running = false;
/** @type {Job[]} */
let waiting = [];
/** @type {Job | null} */
let current = null;
let watchdog = 0;

/** Fires "ready" whenever Python has started, and "idle" when it has answered everything or given up. */
export const python = new EventTarget();

export const isRunning = () => running;

/** The error of a request: `reason` is a key of the script's words. */
export class PythonError extends Error {
  /** @param {"failed" | "crashed"} reason */
  constructor(reason) {
    super(reason);
    this.reason = reason;
  }
}

export function startPython() {
  if (worker) return;
  try {
    worker = new Worker(assetUrl("worker.js"), { type: "module" });
  } catch (error) {
    return recover(error);
  }
  worker.onerror = (event) => recover(event.message);
  worker.onmessage = ({ data }) => {
    clearTimeout(watchdog);
    if (data.fatal) return recover(data.fatal);
    if (data.loading) return watchStart();
    if (data.ready) {
      running = true;
      python.dispatchEvent(new Event("ready"));
    } else {
      current.resolve(JSON.parse(data.response));
      current = null;
    }
    sendNext();
  };
  const urls = { runtime: assetUrl("pyodide"), stdlib: assetUrl("stdlib.zip"), bundle: assetUrl("hamcore.zip") };
  // An iPad poses as a Mac, and only a page can see its touch points.
  worker.postMessage({ urls, onIpad: navigator.userAgent.includes("Macintosh") && navigator.maxTouchPoints > 1 });
  watchStart();
}

function watchStart() {
  watchdog = setTimeout(recover, START_STALL_MS, "Python did not start");
}

function sendNext() {
  if (!running || current) return;
  current = waiting.shift() ?? null;
  if (!current) return void python.dispatchEvent(new Event("idle"));
  worker.postMessage(current.message);
  // The second try gets longer, in case the phone is only slow.
  watchdog = setTimeout(recover, ANSWER_TIMEOUT_MS * (current.retried ? 4 : 1), "Python did not answer");
}

/** A worker that had been running is replaced, and its request tried once more. @param {unknown} cause */
function recover(cause) {
  console.warn(cause);
  clearTimeout(watchdog);
  if (worker) worker.onmessage = worker.onerror = null;
  worker?.terminate();
  const [wasRunning, interrupted] = [running, current];
  [worker, running, current] = [null, false, null];
  if (!wasRunning) {
    for (const job of waiting.splice(0)) job.reject(new PythonError("failed"));
  } else if (interrupted?.retried) {
    interrupted.reject(new PythonError("crashed"));
  } else if (interrupted) {
    const outdated = interrupted.channel && waiting.some((job) => job.channel === interrupted.channel);
    if (outdated) interrupted.resolve(null);
    else waiting.unshift({ ...interrupted, retried: true });
  }
  if (waiting.length) startPython();
  else python.dispatchEvent(new Event("idle"));
}

/**
 * @param {{view: string} & Record<string, unknown>} request for `respond` of website/<view>/view.py
 * @param {unknown} [channel] a newer request on the same channel replaces one that is still waiting
 * @returns {Promise<any>} the response, or null if it was replaced; rejects with a PythonError
 */
export function ask(request, channel) {
  return new Promise((resolve, reject) => {
    const replaced = waiting.filter((job) => channel && job.channel === channel);
    for (const job of replaced) job.resolve(null);
    waiting = waiting.filter((job) => !replaced.includes(job));
    waiting.push({ message: JSON.stringify({ lang, ...request }), resolve, reject, channel });
    startPython();
    sendNext();
  });
}
