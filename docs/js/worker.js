/** Runs hamview in Pyodide. The first message holds the addresses to load; each later one is a request. */
import { loadPyodide } from "pyodide";
import { info } from "pyodide/pyodide-lock.json";

const BUNDLE_PATH = "/hamcore.zip";

/** @param {string} url @returns {Promise<Uint8Array>} */
async function download(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url}: ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

/** @param {{runtime: string, stdlib: string, bundle: string}} urls @returns {Promise<(request: string) => string>} */
async function start(urls) {
  const [pyodide, bundle] = await Promise.all([
    loadPyodide({ indexURL: urls.runtime, stdLibURL: urls.stdlib, lockFileContents: { info, packages: {} } }),
    download(urls.bundle),
  ]);
  pyodide.FS.writeFile(BUNDLE_PATH, bundle);
  pyodide.pyimport("sys").path.insert(0, BUNDLE_PATH);
  return pyodide.pyimport("hamview.bridge").handle;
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

self.onmessage = async ({ data: urls }) => {
  try {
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
