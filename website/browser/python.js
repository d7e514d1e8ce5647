/** The one Python worker: starts it, gives it one request at a time, and restarts it when it crashes or hangs. */
import { assetUrl, lang } from "./site.js";
import { SnapshotStore } from "./snapshot_store.js";

const ANSWER_TIMEOUT_MS = 8000;
// However long a download takes on a slow link, it fails only when nothing has arrived for this long.
const STALL_MS = 60_000;

/** @typedef {{message: string, resolve: (response: any) => void, reject: (error: Error) => void, channel: unknown, retried?: boolean}} Job */

/** @type {Worker | null} */
let worker = null;
let running = false;
/** @type {Job[]} */
let waiting = [];
/** @type {Job | null} */
let current = null;
let watchdog = 0;
/** Whether this worker is from the snapshot. */
let restored = false;
let distrustsSnapshot = false;

export const snapshots = new SnapshotStore(assetUrl("worker.js"));
// An iPad poses as a Mac, and only a page can see its touch points.
export const onIpad = navigator.userAgent.includes("Macintosh") && navigator.maxTouchPoints > 1;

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

/** Whether Python is starting or has a request. */
export const isBusy = () => Boolean(worker && (!running || current));

function isStored() {
  try {
    return Boolean(navigator.serviceWorker.controller);
  } catch {
    return false;
  }
}

export function startPython() {
  if (worker) return;
  // The page's head may have begun already: see website/rendering/policy.py.
  const early = window.earlyPython;
  window.earlyPython = null;
  try {
    worker = early?.worker ?? new Worker(assetUrl("worker.js"), { type: "module" });
  } catch (error) {
    return recover(error);
  }
  const own = worker;
  worker.onerror = worker.onmessage = hear;
  if (early) early.start();
  else worker.postMessage({ start: { lang, onIpad, mayRestore: !distrustsSnapshot && isStored() } });
  watchDownload();
  for (const event of early?.heard ?? []) if (worker === own) hear(event);
  for (const job of waiting) announce(job);
}

/** Takes over the worker that the page's head has started, if any. */
export function adoptEarlyPython() {
  if (window.earlyPython) startPython();
}

/** Lets a worker that is still starting download what a request will need. @param {Job} job */
function announce(job) {
  if (!running) worker?.postMessage({ expect: JSON.parse(job.message) });
}

/** @param {MessageEvent | ErrorEvent} event */
function hear({ data, message }) {
  clearTimeout(watchdog);
  if (!data || data.fatal) return recover(data?.fatal ?? message);
  restored ||= Boolean(data.restoring);
  if (data.loading || data.restoring) return watchDownload();
  if (data.working) return watchAnswer();
  if (data.ready) {
    running = true;
    performance.mark(restored ? "Python restored" : "Python started");
    python.dispatchEvent(new Event("ready"));
  } else if (data.unloaded) {
    console.warn(data.unloaded);
    current.reject(new PythonError("failed"));
  } else {
    current.resolve(JSON.parse(data.response));
  }
  current = null;
  sendNext();
}

function watchDownload() {
  const giveUp = () => {
    current?.reject(new PythonError("failed"));
    current = null;
    recover("Python's files did not arrive");
  };
  watchdog = setTimeout(giveUp, restored && !running ? ANSWER_TIMEOUT_MS : STALL_MS);
}

function watchAnswer() {
  // The second try gets longer, in case the phone is only slow.
  watchdog = setTimeout(recover, ANSWER_TIMEOUT_MS * (current.retried ? 4 : 1), "Python did not answer");
}

function sendNext() {
  if (!running || current) return;
  current = waiting.shift() ?? null;
  if (!current) return void python.dispatchEvent(new Event("idle"));
  worker.postMessage(current.message);
  watchAnswer();
}

/**
 * A worker that had been running is replaced, and its request tried once more. Whatever goes wrong with one from the
 * snapshot is blamed on that, and the next starts without it.
 * @param {unknown} cause
 */
function recover(cause) {
  console.warn(cause);
  clearTimeout(watchdog);
  if (worker) worker.onmessage = worker.onerror = null;
  worker?.terminate();
  const [wasRunning, wasRestored, interrupted] = [running, restored, current];
  [worker, running, restored, current] = [null, false, false, null];
  if (wasRestored) {
    distrustsSnapshot = true;
    snapshots.giveUp();
  }
  if (!wasRunning && !wasRestored) {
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
    if (worker) announce(waiting.at(-1));
    else startPython();
    sendNext();
  });
}
