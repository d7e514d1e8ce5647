/**
 * The one cache of this site. A file's key is its address and its hash, so releases lie side by side, share what has
 * not changed, and each worker sees only its own.
 */
import { cacheName, cachePrefix, snapshotKey } from "../../browser/cache_names.js";
import { withRightType } from "../../browser/content_types.js";
import { allFiles, filesOf, languages, scope } from "./inventory.js";

/** @typedef {import("./inventory.js").SiteFile} SiteFile */

const PREFIX = cachePrefix(scope);
const NAME = cacheName(scope);

/** Tells later releases which languages they must bring along. @param {string} lang */
const markOf = (lang) => `${scope.href}sw.js?stored=${lang}`;

/** @param {SiteFile} file */
const beginningOf = (file) => `${scope.href}sw.js?begun=${file.hash}`;

/** @param {string} key @returns {Promise<Response | undefined>} nothing where storage is blocked, too */
const read = (key) => caches.match(key, { cacheName: NAME }).catch(() => undefined);

/** @param {string} key of a file @returns {Promise<Response | undefined>} */
export async function readCached(key) {
  const response = await read(key);
  return response && withRightType(response, key);
}

/** @param {string} key @param {Response} response */
export const writeCached = async (key, response) => (await caches.open(NAME)).put(key, response);

/** Without room for it the download simply goes on. @param {SiteFile} file @param {Uint8Array} bytes */
export const saveBeginning = (file, bytes) => writeCached(beginningOf(file), new Response(bytes)).catch(() => {});

/** @param {SiteFile} file @returns {Promise<Uint8Array | null>} */
export async function savedBeginning(file) {
  const saved = await read(beginningOf(file));
  return saved ? new Uint8Array(await saved.arrayBuffer()) : null;
}

/** @param {SiteFile} file */
export const forgetBeginning = async (file) => (await caches.open(NAME)).delete(beginningOf(file));

/** @returns {Promise<Set<string>>} */
export async function storedKeys() {
  const requests = await (await caches.open(NAME)).keys();
  return new Set(requests.map((request) => request.url));
}

/** @param {string} lang */
export const markStored = async (lang) => (await read(markOf(lang))) ?? writeCached(markOf(lang), new Response());

/** The languages that any release has stored in full. @param {Set<string>} keys */
export const markedLanguages = (keys) => languages.filter((lang) => keys.has(markOf(lang)));

/** The languages that this release has stored in full. @param {Set<string>} keys */
export const completeLanguages = (keys) =>
  markedLanguages(keys).filter((lang) => filesOf(lang).every((file) => keys.has(file.key)));

/** Python's snapshot only saves time, so it gives way to files. @returns {Promise<boolean>} whether there was one */
export const discardSnapshot = async () => (await caches.open(NAME)).delete(snapshotKey(scope));

export async function discardOtherReleases() {
  for (const name of await caches.keys()) {
    if (name.startsWith(PREFIX) && name !== NAME) await caches.delete(name);
  }
  const [cache, keys] = [await caches.open(NAME), await storedKeys()];
  // A successor is already putting its files here, and will tidy up in its turn.
  if (self.registration.installing || self.registration.waiting?.state === "installed") return;
  const own = new Set([...allFiles.map((file) => file.key), ...languages.map(markOf)]);
  await Promise.all([...keys].filter((key) => !own.has(key)).map((key) => cache.delete(key)));
}
