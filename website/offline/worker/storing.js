/** Stores a language, file by file, so that an interruption loses little. */
import { Arrival } from "./arrival.js";
import { completeLanguages, discardSnapshot, markStored, storedKeys, writeCached } from "./file_cache.js";
import { filesOf, inventory } from "./inventory.js";
import { Mismatch, obtain } from "./obtaining.js";

/** @typedef {import("./inventory.js").SiteFile} SiteFile */
/** @typedef {"absent" | "storing" | "ready" | "interrupted" | "outdated" | "full" | "blocked"} State */

const LANES = 4;

/** The files on their way, by key. @type {Map<string, Arrival>} */
export const arriving = new Map();
/** The keys of the files that are stored, as far as the jobs know. @type {Set<string>} */
const arrived = new Set();
/** By language. @type {Map<string, Promise<State>>} */
const jobs = new Map();
/** How each language's last job ended. @type {Map<string, State>} */
const outcomes = new Map();

export const runningJobs = () => [...jobs.values()];

/** @param {SiteFile} file @param {Set<string>} keys */
function storeFile(file, keys) {
  const store = async (/** @type {import("./downloading.js").Listener} */ report) => {
    try {
      await writeCached(file.key, await obtain(file, keys, report));
      arrived.add(file.key);
    } finally {
      arriving.delete(file.key);
    }
  };
  if (!arriving.has(file.key)) arriving.set(file.key, new Arrival(file.size, store));
  return arriving.get(file.key).stored;
}

/** Stops at the first failure, but lets the files under way arrive. @param {SiteFile[]} files @param {Set<string>} keys */
async function storeFiles(files, keys) {
  const queue = files.filter((file) => !keys.has(file.key)).sort((a, b) => b.size - a.size);
  const errors = [];
  const lane = async () => {
    while (queue.length && !errors.length) await storeFile(queue.shift(), keys).catch((error) => errors.push(error));
  };
  await Promise.all(Array.from({ length: LANES }, lane));
  if (errors.length) throw errors[0];
}

/** @param {string} lang @param {Set<string>} keys */
async function storeAll(lang, keys) {
  const files = filesOf(lang);
  // The shared files first: a stored page must never lack its assets.
  for (const part of [null, lang]) {
    const ofPart = files.filter((file) => file.lang === part);
    await storeFiles(ofPart, keys);
  }
  const stored = await storedKeys();
  if (!files.every((file) => stored.has(file.key))) throw new TypeError("The cache was cleared meanwhile");
  await markStored(lang);
}

/** @param {Error} error @returns {State} */
function failure(error) {
  if (error instanceof Mismatch) return "outdated";
  if (error.name === "QuotaExceededError") return "full";
  return error.name === "SecurityError" ? "blocked" : "interrupted";
}

/** @returns {Promise<Set<string> | null>} null where storage is blocked */
export const readableKeys = () => storedKeys().catch(() => null);

/** @param {string} lang @returns {Promise<State>} how it ended */
export function storeLanguage(lang) {
  const run = async () => {
    const keys = await storedKeys();
    for (const { key } of filesOf(lang)) {
      if (keys.has(key)) arrived.add(key);
      else arrived.delete(key);
    }
    await storeAll(lang, keys);
    return "ready";
  };
  const makeRoom = async (/** @type {Error} */ error) => {
    if (failure(error) === "full" && (await discardSnapshot())) return run();
    throw error;
  };
  const finish = (/** @type {State} */ outcome) => {
    jobs.delete(lang);
    outcomes.set(lang, outcome);
    return outcome;
  };
  if (!jobs.has(lang)) jobs.set(lang, run().catch(makeRoom).catch(failure).then(finish));
  return jobs.get(lang);
}

/** @param {string} lang @returns {Promise<{state: State, percent: number, size: string, complete: string[]}>} */
export async function progress(lang) {
  const wasStoring = jobs.has(lang);
  const keys = await readableKeys();
  const complete = keys ? completeLanguages(keys) : [];
  const outcome = outcomes.get(lang) ?? "ready";
  let state = outcome === "ready" ? "absent" : outcome;
  if (!keys && state !== "full") state = "blocked";
  else if (complete.includes(lang)) state = "ready";
  else if (wasStoring) state = "storing";
  const sum = (/** @type {(file: SiteFile) => number} */ bytes) =>
    filesOf(lang).reduce((total, file) => total + bytes(file), 0);
  const here = sum((file) => (arrived.has(file.key) ? file.size : (arriving.get(file.key)?.bytes.length ?? 0)));
  const percent = Math.floor((100 * here) / sum((file) => file.size));
  return { state, percent, size: inventory.languages[lang].size, complete };
}
