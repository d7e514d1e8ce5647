/** What stays on the device. Every record carries the version of its format. */

const PREFIX = "hamcore:";

/** @param {string} name @returns {any} null if there is none, it is damaged, or storage is blocked */
export function load(name) {
  try {
    return JSON.parse(localStorage.getItem(PREFIX + name));
  } catch {
    return null;
  }
}

/** @param {string} name @param {{version: number}} record @returns {boolean} whether it was stored */
export function store(name, record) {
  try {
    localStorage.setItem(PREFIX + name, JSON.stringify(record));
    return true;
  } catch {
    return false;
  }
}
