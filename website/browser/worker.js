/**
 * Runs the views in Pyodide.
 *
 * The page sends `{start}` once, `{expect}` for each request that waits for the start, and after `{ready}` one request at
 * a time, as text. That ends in `{response}`, `{unloaded}` if a part could not be downloaded, or `{fatal}`. `{loading}`
 * says that bytes are arriving for the start or the request, and `{working}` that the request has all it waited for.
 */
import { info } from "pyodide/pyodide-lock.json";
import { withRightType } from "./content_types.js";
import { Parts, runtimeUrl, stdlibUrl } from "./python_files.js";

const PARTS_FOLDER = "/parts";
const IDLE_MS = 200;

/** Whether the page is waiting for a download. */
let awaited = true;
let idleTimer = 0;
const reportBytes = () => awaited && postMessage({ loading: true });
const parts = new Parts(reportBytes);

/** Pyodide fetches its files itself. @param {() => void} onRuntime called when the largest has arrived */
function watchDownloads(onRuntime) {
  const plainFetch = fetch;
  const watch = async (/** @type {ReadableStreamDefaultReader} */ reader, /** @type {string} */ url) => {
    while (!(await reader.read()).done) reportBytes();
    if (url.endsWith(".wasm")) onRuntime();
  };
  self.fetch = async (url, options) => {
    const response = await plainFetch(url, options);
    watch(response.clone().body.getReader(), String(url)).catch(() => {});
    return withRightType(response, String(url));
  };
  return () => {
    self.fetch = plainFetch;
  };
}

/**
 * Pyodide avoids WebAssembly's garbage collection on iOS, where it can crash (github.com/pyodide/pyodide/issues/5670).
 * It knows an iPad by its name or its touch points, and a worker has neither.
 */
function showIpadToPyodide() {
  Object.defineProperty(navigator, "userAgent", { value: `${navigator.userAgent} iPad` });
}

/** @param {unknown} reason */
const giveUp = (reason) => postMessage({ fatal: String(reason) });

// Pyodide only logs a runtime that it could not fetch or compile, and then waits for ever.
const warn = console.warn;
console.warn = (...parts) => (/instantiation failed/.test(parts[0]) ? giveUp(parts[0]) : warn(...parts));
self.onunhandledrejection = (event) => {
  event.preventDefault();
  giveUp(event.reason);
};

/** @typedef {{handle: (request: string) => string | undefined, missing: string}} Loader of website/views/loader.py */

/** The parts that the waiting requests need. @type {Set<string>} */
const expected = new Set();
let hasRuntime = false;
let hasRequests = false;

/** Not before the runtime, which would have to share the link: the parts can arrive while Python starts. */
function fetchExpected() {
  if (hasRuntime) parts.fetch([...expected]).catch(() => {});
}

/** @param {string} lang @returns {Promise<Loader>} */
async function startPython(lang) {
  // Only now, because it looks at the user agent as it is imported.
  const { loadPyodide } = await import("pyodide");
  const core = parts.neededFor({ view: "calculator", lang });
  for (const name of core) expected.add(name);
  const stopWatching = watchDownloads(() => {
    hasRuntime = true;
    fetchExpected();
  });
  const pyodide = await loadPyodide({
    indexURL: runtimeUrl,
    stdLibURL: stdlibUrl,
    lockFileContents: { info, packages: {} },
  });
  stopWatching();
  pyodide.FS.mkdir(PARTS_FOLDER);
  parts.deliverTo((name, bytes) => pyodide.FS.writeFile(`${PARTS_FOLDER}/${name}`, bytes, { canOwn: true }));
  await parts.fetch(core);
  return pyodide.pyimport("loader").Loader(PARTS_FOLDER);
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

/** @param {{lang: string, onIpad: boolean}} page */
async function start({ lang, onIpad }) {
  if (onIpad) showIpadToPyodide();
  const loader = await startPython(lang);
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
  if (data.start) return void start(data.start).catch(giveUp);
  hasRequests = true;
  for (const name of parts.neededFor(data.expect)) expected.add(name);
  fetchExpected();
};
