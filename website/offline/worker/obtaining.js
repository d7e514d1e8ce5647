/** Gets one file in exactly the version that the inventory names, by the cheapest way. */
import { download } from "./downloading.js";
import { readCached } from "./file_cache.js";
import { inventory } from "./inventory.js";

/** @typedef {import("./inventory.js").SiteFile} SiteFile */
/** @typedef {import("./downloading.js").Listener} Listener */

const SITE_DATA = /<script id="site"[^>]*>(.*?)<\/script>/s;

/** The host has another version of a file: it is being deployed to, or has a newer release. */
export class Mismatch extends Error {}

/** @param {SiteFile} file @param {Uint8Array} bytes @param {Headers} received @returns {Promise<Response | null>} */
async function verified(file, bytes, received) {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
  const hash = [...digest].map((byte) => byte.toString(16).padStart(2, "0")).join("");
  if (!hash.startsWith(file.hash)) return null;
  const headers = new Headers(received);
  for (const name of ["Content-Encoding", "Content-Length", "Content-Range", "Transfer-Encoding", "Vary"])
    headers.delete(name);
  return new Response(bytes, { headers });
}

/**
 * Every page names the assets by their hashes, so one new asset changes all pages, but only in those names.
 * @param {SiteFile} file @param {string} earlierKey @returns {Promise<Response | null>}
 */
async function renamed(file, earlierKey) {
  const earlier = await readCached(earlierKey);
  let html = await earlier.text();
  const { release, paths } = JSON.parse(
    (file.url.endsWith(".json") ? JSON.parse(html).frame : html).match(SITE_DATA)[1],
  );
  for (const [name, path] of Object.entries(paths)) html = html.replaceAll(path, inventory.paths[name]);
  return verified(file, new TextEncoder().encode(html.replaceAll(release, inventory.release)), earlier.headers);
}

/** @param {SiteFile} file @param {RequestCache} cache @param {Listener} report */
async function downloaded(file, cache, report) {
  const received = await download(file, cache, report);
  return received && verified(file, received.bytes, received.headers);
}

/**
 * @param {SiteFile} file
 * @param {Set<string>} keys what is stored, of any release
 * @param {Listener} report
 * @returns {Promise<Response>}
 */
export async function obtain(file, keys, report) {
  const earlierKey =
    /(\/|\.html|\/series\.json)$/.test(file.url) && [...keys].find((key) => key.startsWith(`${file.url}?`));
  const response =
    (earlierKey && (await renamed(file, earlierKey).catch(() => null))) ||
    // However old the browser's own copy is, the hash tells whether it will do.
    (await downloaded(file, "force-cache", report)) ||
    (await downloaded(file, "reload", report));
  if (!response) throw new Mismatch(file.url);
  return response;
}
