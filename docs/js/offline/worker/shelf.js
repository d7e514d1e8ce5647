/**
 * The one cache of this site. A file's key is its address and its hash, so releases lie side by side, share what has
 * not changed, and each worker sees only its own.
 */
import { allFiles, filesOf, languages, scope } from "./inventory.js";

// An address has no space, so this begins the name of no other app's cache, nor of a hamcore below another path.
const PREFIX = `hamcore ${scope.pathname} `;
const NAME = `${PREFIX}v1`;

/** Tells later releases which languages they must bring along. @param {string} lang */
const markOf = (lang) => `${scope.href}sw.js?stored=${lang}`;

/** @param {string} key @returns {Promise<Response | undefined>} nothing where storage is blocked, too */
export const take = (key) => caches.match(key, { cacheName: NAME }).catch(() => undefined);

/** @param {string} key @param {Response} response */
export const put = async (key, response) => (await caches.open(NAME)).put(key, response);

/** @returns {Promise<Set<string>>} */
export async function storedKeys() {
  const requests = await (await caches.open(NAME)).keys();
  return new Set(requests.map((request) => request.url));
}

/** @param {string} lang */
export const markStored = async (lang) => (await take(markOf(lang))) ?? put(markOf(lang), new Response());

/** The languages that any release has stored in full. @param {Set<string>} keys */
export const markedLanguages = (keys) => languages.filter((lang) => keys.has(markOf(lang)));

/** The languages that this release has stored in full. @param {Set<string>} keys */
export const completeLanguages = (keys) =>
  markedLanguages(keys).filter((lang) => filesOf(lang).every((file) => keys.has(file.key)));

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
