/**
 * The licence class. It is never required.
 *
 * `<html data-class>` is the class that the page is shown for: the one in its link, or else the stored one. An inline
 * script sets it before the first paint, and styles do the rest, so that nothing moves.
 */
import { loadOwn, store } from "../browser/storage.js";

const RECORD = "class";
/** Each class, and the sheet whose constants apply. A test holds this equal to hamcore.study.classes. */
const SHEETS = { N: "bnetza", E: "bnetza", A: "bnetza", HB3: "bakom", HB9: "bakom" };

/** @param {unknown} name */
export const isClass = (name) => typeof name === "string" && Object.hasOwn(SHEETS, name);
/** @param {unknown} name @returns {string} */
const known = (name) => (isClass(name) ? name : "");
const loadRecord = () => loadOwn(RECORD, { version: 1, class: null }, () => true);

/** A choice that could not be stored. It lasts until a reload. @type {string | null} */
let unsaved = null;

/** @returns {string} N, E, A, HB3 or HB9; empty if none has been chosen */
export const storedClass = () => unsaved ?? known(loadRecord()?.class);

/** @returns {string} the class that this page's address names, if it does */
export const linkedClass = () => known(new URLSearchParams(location.search).get("class")?.trim().toUpperCase());

/** @returns {string} */
export const shownClass = () => document.documentElement.dataset.class ?? "";

/**
 * What the stored class fills into a calculator. An address with a query gets nothing: it must mean the same everywhere.
 * @returns {[string, string][]} keys and options
 */
export function classOptions() {
  const name = location.search ? "" : storedClass();
  return name ? Object.entries({ licence: name, sheet: SHEETS[name] }) : [];
}

/** Shows the page for a class, without storing it. @param {string} name empty for none */
export function showClass(name) {
  if (name === shownClass()) return;
  if (name) document.documentElement.dataset.class = name;
  else delete document.documentElement.dataset.class;
  document.dispatchEvent(new Event("class:shown"));
}

/** Stores a class and shows the page for it. @param {string} name empty for none */
export function chooseClass(name) {
  const record = loadRecord();
  unsaved = record && store(RECORD, { ...record, class: known(name) || null }) ? null : known(name);
  showClass(known(name));
}

/** @param {(name: string) => void} listener hears when the page is shown for another class @param {AbortSignal} signal */
export function onClass(listener, signal) {
  document.addEventListener("class:shown", () => listener(shownClass()), { signal });
}
