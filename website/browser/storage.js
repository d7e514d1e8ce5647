/** What stays on the device. Every record carries the version of its format. */

const PREFIX = "hamcore:";

/** @param {string} name @returns {string | null} null if there is none, or storage is blocked */
export function loadText(name) {
  try {
    return localStorage.getItem(PREFIX + name);
  } catch {
    return null;
  }
}

/** @param {string} name @param {string | null} text null removes the record @returns {boolean} whether it worked */
export function storeText(name, text) {
  try {
    if (text === null) localStorage.removeItem(PREFIX + name);
    else localStorage.setItem(PREFIX + name, text);
    return true;
  } catch {
    return false;
  }
}

/** @param {string} name @returns {any} null if there is none, it is damaged, or storage is blocked */
export function load(name) {
  try {
    return JSON.parse(loadText(name));
  } catch {
    return null;
  }
}

/** @param {string} name @param {{version: number}} record @returns {boolean} whether it was stored */
export const store = (name, record) => storeText(name, JSON.stringify(record));

/**
 * A record that may be changed and stored again, with any keys that this release does not know.
 * @template {{version: number}} T
 * @param {string} name @param {T} empty stands in while there is none @param {(record: any) => boolean} isSound
 * @returns {T | null} null if it is damaged or of another version, and so must be left alone
 */
export function loadOwn(name, empty, isSound) {
  if (loadText(name) === null) return empty;
  const record = load(name);
  return record?.version === empty.version && isSound(record) ? record : null;
}

/** Hears of what another tab stores. @param {() => void} listener @param {AbortSignal} signal */
export function onStored(listener, signal) {
  addEventListener("storage", listener, { signal });
  // A page that comes back from the browser's cache has missed those events.
  addEventListener("pageshow", (event) => event.persisted && listener(), { signal });
}
