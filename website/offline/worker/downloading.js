/**
 * Downloads one file. On a slow link that can outlast the worker, whose installation Chromium ends after five minutes,
 * so a long download saves its beginning now and then, and the next attempt asks only for the rest.
 */
import { forgetBeginning, saveBeginning, savedBeginning } from "./file_cache.js";

/** @typedef {import("./inventory.js").SiteFile} SiteFile */
/** @typedef {(bytes: Uint8Array) => void} Listener hears of all that has arrived so far */

const STALL_MS = 30_000;
// Hosts send the rest of a file uncompressed, so after a short download it is cheaper to begin again.
const SAVE_EVERY_MS = 60_000;

/**
 * @param {SiteFile} file @param {RequestCache} cache @param {Listener} report
 * @returns {Promise<{bytes: Uint8Array, headers: Headers} | null>} unchecked; null if it cannot be this file
 */
export async function download(file, cache, report) {
  const beginning = await savedBeginning(file);
  const received = await receive(file, beginning, cache, report);
  // It has served, or is of no use; only a broken connection, which throws, leaves it for the next attempt.
  await forgetBeginning(file);
  return received;
}

/** @param {SiteFile} file @param {Uint8Array | null} beginning @param {RequestCache} cache @param {Listener} report */
async function receive(file, beginning, cache, report) {
  const connection = new AbortController();
  const watch = () => setTimeout(() => connection.abort(), STALL_MS);
  let watchdog = watch();
  try {
    const options = beginning ? { cache: "no-store", headers: { Range: `bytes=${beginning.length}-` } } : { cache };
    const response = await fetch(file.url, { ...options, signal: connection.signal });
    if (response.status >= 500) throw new TypeError(`${file.url}: ${response.status}`);
    // Some hosts send that page with its status even when it is asked for by name.
    if (!response.ok && file.path !== "404.html") return null;
    const [reader, bytes] = [response.body.getReader(), new Uint8Array(file.size)];
    // A host that knows no ranges sends the whole file.
    let filled = response.status === 206 ? beginning.length : 0;
    if (filled) bytes.set(beginning);
    let saveAt = Date.now() + SAVE_EVERY_MS;
    for (let read = await reader.read(); !read.done; read = await reader.read()) {
      if (filled + read.value.length > file.size) return null;
      clearTimeout(watchdog);
      watchdog = watch();
      bytes.set(read.value, filled);
      filled += read.value.length;
      report(bytes.subarray(0, filled));
      if (Date.now() >= saveAt && filled < file.size) {
        await saveBeginning(file, bytes.subarray(0, filled));
        saveAt = Date.now() + SAVE_EVERY_MS;
      }
    }
    return { bytes, headers: response.headers };
  } finally {
    clearTimeout(watchdog);
    connection.abort();
  }
}
