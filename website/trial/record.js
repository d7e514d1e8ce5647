/** The stored trial test; docs/manual/stored-data.md describes it. */

import { loadOwn, loadText, store, storeText } from "../browser/storage.js";
import { isClass } from "../classes/choice.js";

/** @typedef {{item: string, seed: number, check: string, answer: number | null, outcome?: string}} TrialTask */
/**
 * @typedef {{class: string, started: number, minutes: number | null, finished: number | null, counted: boolean,
 *   place: number, tasks: TrialTask[]}} Test
 */

const RECORD = "trial";
const EMPTY = { version: 1, test: null };
const OUTCOMES = [undefined, "right", "wrong", "blank", "changed"];

/** A test that could not be stored. It lasts until a reload. @type {{test: Test | null} | null} */
let unsaved = null;

/** @param {unknown} value */
const isCount = (value) => Number.isSafeInteger(value) && value >= 0;
/** @param {unknown} value */
const isCountOrNull = (value) => value === null || isCount(value);

/** @param {any} task */
const isTask = (task) =>
  typeof task?.item === "string" &&
  typeof task.check === "string" &&
  isCount(task.seed) &&
  isCountOrNull(task.answer) &&
  OUTCOMES.includes(task.outcome);

/** @param {any} test */
const isTest = (test) =>
  isClass(test?.class) &&
  [test.started, test.place].every(isCount) &&
  [test.minutes, test.finished].every(isCountOrNull) &&
  typeof test.counted === "boolean" &&
  Array.isArray(test.tasks) &&
  test.place < test.tasks.length &&
  test.tasks.every(isTask);

const loadRecord = () => loadOwn(RECORD, EMPTY, ({ test }) => test === null || isTest(test));

/** @returns {Test | null} */
export const loadTest = () => (unsaved ?? loadRecord())?.test ?? null;

/** @param {Test | null} test */
export function storeTest(test) {
  const record = loadRecord();
  unsaved = record && store(RECORD, { ...record, test }) ? null : { test };
}

/** @returns {"unreadable" | "unsaved" | ""} why a test would not survive a reload */
export const recordProblem = () =>
  loadText(RECORD) !== null && !loadRecord() ? "unreadable" : unsaved ? "unsaved" : "";

/** Makes room for the test of this visit, if there is one. */
export function deleteUnreadable() {
  storeText(RECORD, null);
  if (unsaved) storeTest(unsaved.test);
}
