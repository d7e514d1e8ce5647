/** The search field of the home page, and the dialog that the header opens. */
import { linkItem, on } from "../browser/dom.js";
import { navigate } from "../browser/navigation.js";
import { onPage } from "../browser/pages.js";
import { say } from "../browser/site.js";
import { loadIndex } from "./search.js";
import { hitsFor } from "./search_hits.js";

/** @typedef {import("./search_hits.js").Hit} Hit */

/** @param {Hit} hit */
function item(hit) {
  const made = linkItem(hit.href, hit.title, hit.detail);
  if (hit.answer) made.dataset.answer = hit.answer;
  return made;
}

function openDialog() {
  document.querySelector(".search-dialog").showModal();
}

on(document, "click", "[data-search-button]", openDialog);
on(document, "click", ".search-dialog", (dialog, { target }) => {
  if (target === dialog || target.matches("[data-close]")) dialog.close();
});
document.addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.target.matches("input, select, textarea")) return;
  event.preventDefault();
  openDialog();
});

onPage("[data-search]", (form, signal) => {
  const [input, count, list] = ["input", ".search__count", ".search__results"].map((part) => form.querySelector(part));
  let latest = 0;

  /** @returns {Promise<boolean>} whether the list is complete and still belongs to what is typed */
  async function show() {
    const request = ++latest;
    const isCurrent = () => request === latest && !signal.aborted;
    const index = await loadIndex().catch(() => null);
    if (!isCurrent()) return false;
    const query = input.value.trim();
    const { hits, unknown, withValues } = hitsFor(index ?? [], query);
    const fill = (/** @type {Hit[]} */ found, /** @type {boolean} */ waiting) => {
      list.replaceChildren(...found.map(item));
      const counted = unknown.length ? "search-similar" : "search-count";
      const words = !index ? "search-failed" : waiting ? "search-waiting" : found.length ? counted : "search-none";
      count.textContent = query && say(words, { count: found.length, text: unknown.join(", ") });
    };
    fill(hits, Boolean(withValues));
    if (!withValues) return true;
    const filled = await withValues();
    const distinct = [...filled, ...hits].filter(
      (hit, place, all) => all.findIndex(({ href }) => href === hit.href) === place,
    );
    if (isCurrent()) fill(distinct, false);
    return isCurrent();
  }

  input.addEventListener("focus", show, { once: true });
  input.addEventListener("input", show);
  // The hits are right below, and so stay above a phone's keyboard.
  input.addEventListener(
    "input",
    () => matchMedia("(pointer: coarse)").matches && !form.closest("dialog") && form.scrollIntoView(),
  );
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const first = (await show()) && !form.closest("dialog:not([open])") && list.querySelector("a");
    if (first) navigate(first.href);
  });
  form.addEventListener("keydown", (event) => {
    // These keys then belong to the input method. Safari ends the composition first, and only the 229 tells.
    if (event.isComposing || event.keyCode === 229) {
      if (event.key === "Enter") event.preventDefault();
      return;
    }
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    const stops = [input, ...list.querySelectorAll("a")];
    stops[stops.indexOf(document.activeElement) + step]?.focus();
  });
  if (input.value) show();
});
