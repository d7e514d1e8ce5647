/**
 * Runs the views in Pyodide.
 *
 * The page sends `{start}` once, `{expect}` for each request that waits for the start, and after `{ready}` one request at
 * a time, as text. That ends in `{response}`, `{unloaded}` if a part could not be downloaded, or `{fatal}`. `{loading}`
 * says that bytes are arriving for the start or the request, and `{working}` that the request has all it waited for.
 * `{restoring}` precedes a start from the snapshot. Sent `{makeSnapshot}` instead of `{start}`, it ends in `{saved}`.
 */
import { Parts } from "./python_files.js";
import { showIpadToPyodide, startRuntime } from "./runtime.js";
import { SnapshotStore } from "./snapshot_store.js";

/** @typedef {import("./runtime.js").Loader} Loader */

const IDLE_MS = 200;

/** Whether the page is waiting for a download. */
let awaited = true;
let idleTimer = 0;
const reportBytes = () => awaited && postMessage({ loading: true });
const parts = new Parts(reportBytes);
const snapshots = new SnapshotStore(import.meta.url);

/** @param {unknown} reason */
const giveUp = (reason) => postMessage({ fatal: String(reason) });

// Pyodide only logs a runtime that it could not fetch or compile, and then waits for ever.
const warn = console.warn;
console.warn = (...parts) => (/instantiation failed/.test(parts[0]) ? giveUp(parts[0]) : warn(...parts));
self.onunhandledrejection = (event) => {
  event.preventDefault();
  giveUp(event.reason);
};

/** The parts that the waiting requests need. @type {Set<string>} */
const expected = new Set();
let hasRuntime = false;
let hasRequests = false;

/** Not before the runtime, which would have to share the link: the parts can arrive while Python starts. */
function fetchExpected() {
  if (hasRuntime) parts.fetch([...expected]).catch(() => {});
}

/** @param {string} lang @param {boolean} mayRestore @returns {Promise<Loader>} */
async function startPython(lang, mayRestore) {
  const core = parts.neededFor({ view: "calculator", lang });
  for (const name of core) expected.add(name);
  const allowParts = () => {
    hasRuntime = true;
    fetchExpected();
  };
  const snapshot = mayRestore && (await snapshots.open());
  if (snapshot) {
    postMessage({ restoring: true });
    allowParts();
  }
  return (await startRuntime(parts, core, snapshot ? { _loadSnapshot: snapshot.bytes } : {}, allowParts)).loader;
}

async function makeSnapshot() {
  awaited = false;
  const { pyodide, loader } = await startRuntime(parts, parts.all, { _makeSnapshot: true });
  loader.warm_up();
  await snapshots.save(pyodide.makeMemorySnapshot());
  postMessage({ saved: true });
}

/** @param {string[]} names @returns {Promise<boolean>} whether they are here; if not, the page has been told */
async function waitFor(names) {
  awaited = true;
  reportBytes();
  const failure = await parts.fetch(names).then(() => null, String);
  awaited = false;
  postMessage(failure ? { unloaded: failure } : { working: true });
  return !failure;
}

/** @param {Loader} loader @param {string} message */
async function answer(loader, message) {
  const request = JSON.parse(message);
  let needed = parts.neededFor(request);
  while (parts.areHere(needed) || (await waitFor(needed))) {
    const response = loader.handle(message);
    if (response !== undefined) return postMessage({ response });
    if (parts.areHere([loader.missing])) throw new Error(`The part ${loader.missing} cannot be read`);
    needed = parts.neededWith(loader.missing, request.lang);
  }
}

/** @param {{lang: string, mayRestore: boolean}} page */
async function start({ lang, mayRestore }) {
  const loader = await startPython(lang, mayRestore);
  const fetchRestWhenIdle = () => {
    idleTimer = setTimeout(() => parts.fetchRest(lang), IDLE_MS);
  };
  self.onmessage = ({ data }) => {
    if (typeof data !== "string") return;
    clearTimeout(idleTimer);
    answer(loader, data).then(fetchRestWhenIdle, giveUp);
  };
  awaited = false;
  postMessage({ ready: true });
  if (!hasRequests) fetchRestWhenIdle();
}

self.onmessage = ({ data }) => {
  if ((data.start ?? data.makeSnapshot)?.onIpad) showIpadToPyodide();
  if (data.makeSnapshot) return void makeSnapshot().catch(giveUp);
  if (data.start) return void start(data.start).catch(giveUp);
  hasRequests = true;
  for (const name of parts.neededFor(data.expect)) expected.add(name);
  fetchExpected();
};
