/** Gets one file in exactly the version that the inventory names, by the cheapest way. */
import { inventory } from "./inventory.js";
import { take } from "./shelf.js";

/** @typedef {import("./inventory.js").SiteFile} SiteFile */

const STALL_MS = 30_000;
const SITE_DATA = /<script id="site"[^>]*>(.*?)<\/script>/s;

/** The host has another version of a file: it is being deployed to, or has a newer release. */
export class Mismatch extends Error {}

/** @param {SiteFile} file @param {Uint8Array} bytes @param {Headers} received @returns {Promise<Response | null>} */
async function verified(file, bytes, received) {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
  const hash = [...digest].map((byte) => byte.toString(16).padStart(2, "0")).join("");
  if (!hash.startsWith(file.hash)) return null;
  const headers = new Headers(received);
  for (const name of ["Content-Encoding", "Content-Length", "Transfer-Encoding", "Vary"]) headers.delete(name);
  return new Response(bytes, { headers });
}

/**
 * Every page names the assets by their hashes, so one new asset changes all pages, but only in those names.
 * @param {SiteFile} file @param {string} earlierKey @returns {Promise<Response | null>}
 */
async function renamed(file, earlierKey) {
  const earlier = await take(earlierKey);
  let html = await earlier.text();
  const { release, paths } = JSON.parse(html.match(SITE_DATA)[1]);
  for (const [name, path] of Object.entries(paths)) html = html.replaceAll(path, inventory.paths[name]);
  return verified(file, new TextEncoder().encode(html.replaceAll(release, inventory.release)), earlier.headers);
}

/** @param {SiteFile} file @param {RequestCache} cache @param {(bytes: number) => void} report */
async function downloaded(file, cache, report) {
  const download = new AbortController();
  const watch = () => setTimeout(() => download.abort(), STALL_MS);
  let watchdog = watch();
  try {
    const response = await fetch(file.url, { cache, signal: download.signal });
    if (response.status >= 500) throw new TypeError(`${file.url}: ${response.status}`);
    const [reader, bytes] = [response.body.getReader(), new Uint8Array(file.size)];
    let filled = 0;
    for (let read = await reader.read(); !read.done; read = await reader.read()) {
      if (filled + read.value.length > file.size) return null;
      clearTimeout(watchdog);
      watchdog = watch();
      bytes.set(read.value, filled);
      filled += read.value.length;
      report(filled);
    }
    return await verified(file, bytes, response.headers);
  } finally {
    clearTimeout(watchdog);
    download.abort();
  }
}

/**
 * @param {SiteFile} file
 * @param {Set<string>} keys what is stored, of any release
 * @param {(bytes: number) => void} report how much of it has arrived
 * @returns {Promise<Response>}
 */
export async function obtain(file, keys, report) {
  const earlierKey = /(\/|\.html)$/.test(file.url) && [...keys].find((key) => key.startsWith(`${file.url}?`));
  const response =
    (earlierKey && (await renamed(file, earlierKey).catch(() => null))) ||
    // However old the browser's own copy is, the hash tells whether it will do.
    (await downloaded(file, "force-cache", report)) ||
    (await downloaded(file, "reload", report));
  if (!response) throw new Mismatch(file.url);
  return response;
}
