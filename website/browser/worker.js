/** Runs the views in Pyodide. The first message says what to load; each later one is a request. */
import { info } from "pyodide/pyodide-lock.json";
import { withRightType } from "./content_types.js";

const BUNDLE_PATH = "/hamcore.zip";

/** Tells the page whenever bytes arrive, until the returned function is called. Pyodide fetches its files itself. */
function watchDownloads() {
  const plainFetch = fetch;
  const watch = async (/** @type {ReadableStreamDefaultReader} */ reader) => {
    // A piece may be heard of after the start has ended, when the page no longer expects it.
    while (!(await reader.read()).done && self.fetch !== plainFetch) postMessage({ loading: true });
  };
  self.fetch = async (url, options) => {
    const response = await plainFetch(url, options);
    watch(response.clone().body.getReader()).catch(() => {});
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

/** @param {string} url @returns {Promise<Uint8Array>} */
async function download(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url}: ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

/** @param {{runtime: string, stdlib: string, bundle: string}} urls @returns {Promise<(request: string) => string>} */
async function start(urls) {
  // Only now, because it looks at the user agent as it is imported.
  const { loadPyodide } = await import("pyodide");
  const stopWatching = watchDownloads();
  const [pyodide, bundle] = await Promise.all([
    loadPyodide({ indexURL: urls.runtime, stdLibURL: urls.stdlib, lockFileContents: { info, packages: {} } }),
    download(urls.bundle),
  ]);
  stopWatching();
  pyodide.FS.writeFile(BUNDLE_PATH, bundle);
  pyodide.pyimport("sys").path.insert(0, BUNDLE_PATH);
  return pyodide.pyimport("website.views.bridge").handle;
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

self.onmessage = async ({ data: { urls, onIpad } }) => {
  try {
    if (onIpad) showIpadToPyodide();
    const handle = await start(urls);
    self.onmessage = ({ data: request }) => {
      try {
        postMessage({ response: handle(request) });
      } catch (error) {
        giveUp(error);
      }
    };
    postMessage({ ready: true });
  } catch (error) {
    giveUp(error);
  }
};
