/** Starts Pyodide in the worker, with a folder for our parts. */
import { info } from "pyodide/pyodide-lock.json";
import { withRightType } from "./content_types.js";
import { runtimeUrl, stdlibUrl } from "./python_files.js";

const PARTS_FOLDER = "/parts";

/**
 * @typedef {object} Loader of website/views/loader.py
 * @property {(request: string) => string | undefined} handle
 * @property {string} missing
 * @property {() => void} warm_up
 */

/** Pyodide fetches its files itself. @param {() => void} onBytes @param {() => void} onRuntime */
function watchDownloads(onBytes, onRuntime) {
  const plainFetch = fetch;
  const watch = async (/** @type {ReadableStreamDefaultReader} */ reader, /** @type {string} */ url) => {
    while (!(await reader.read()).done) onBytes();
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
export function showIpadToPyodide() {
  Object.defineProperty(navigator, "userAgent", { value: `${navigator.userAgent} iPad` });
}

/**
 * @param {import("./python_files.js").Parts} parts
 * @param {string[]} first the parts to wait for
 * @param {object} options for Pyodide
 * @param {() => void} [onRuntime] called when the largest file has arrived
 * @returns {Promise<{pyodide: import("pyodide").PyodideAPI, loader: Loader}>}
 */
export async function startRuntime(parts, first, options, onRuntime = () => {}) {
  // Only now, because it looks at the user agent as it is imported.
  const { loadPyodide } = await import("pyodide");
  const stopWatching = watchDownloads(parts.onBytes, onRuntime);
  const files = { indexURL: runtimeUrl, stdLibURL: stdlibUrl, lockFileContents: { info, packages: {} } };
  const pyodide = await loadPyodide({ ...files, ...options });
  stopWatching();
  pyodide.FS.mkdir(PARTS_FOLDER);
  parts.deliverTo((name, bytes) => pyodide.FS.writeFile(`${PARTS_FOLDER}/${name}`, bytes, { canOwn: true }));
  await parts.fetch(first);
  return { pyodide, loader: pyodide.pyimport("loader").started(PARTS_FOLDER) };
}
