/** The search field of the home page, and the dialog that the header opens. */
import { linkItem, on } from "../dom.js";
import { questionNumber } from "../exam_number.js";
import { navigate } from "../navigation.js";
import { onPage } from "../pages.js";
import { loadIndex, search } from "../search.js";
import { pageUrl, say } from "../site.js";

const MOST_RESULTS = 12;

// A word that begins with a number, and goes on with a unit, a ratio or another value: "56 pF", "U=12V", "SWR 3".
const VALUES = /(^|[\s=;])[-+−]?\d[\d.,]*\s*[^\d\s.,]|[\s=]\d[\d.,]*$/;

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

/** The pages found, with the way to the exam questions or the finder where the query looks like their input.
 * @param {string} query @param {HTMLElement[]} pages @returns {HTMLElement[]} */
function withStudyPages(query, pages) {
  const number = questionNumber(query);
  if (number)
    return [linkItem(pageUrl("exam/", [["number", number]]), say("search-question", { text: number })), ...pages];
  if (!VALUES.test(query)) return pages;
  const finder = linkItem(pageUrl("find/", [["given", query]]), say("search-values", { text: query }));
  // "70 cm" may well be a keyword; two numbers are a question.
  const single = query.match(/\d[\d.,]*/g).length === 1 && !query.includes("=");
  const place = single ? 1 : 0;
  return [...pages.slice(0, place), finder, ...pages.slice(place)];
}

onPage("[data-search]", (form) => {
  const [input, count, list] = ["input", ".search__count", ".search__results"].map((part) => form.querySelector(part));

  async function show() {
    const index = await loadIndex().catch(() => null);
    const query = input.value.trim();
    const found = index && query ? search(index, query).slice(0, MOST_RESULTS) : [];
    const pages = found.map((entry) => linkItem(pageUrl(entry.path), entry.title, entry.description));
    const items = withStudyPages(query, pages);
    list.replaceChildren(...items);
    const words = !index ? "search-failed" : items.length ? "search-count" : "search-none";
    count.textContent = query && say(words, { count: items.length });
  }

  input.addEventListener("focus", show, { once: true });
  input.addEventListener("input", show);
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    await show();
    const first = list.querySelector("a");
    if (first) navigate(first.href);
  });
  form.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    const stops = [input, ...list.querySelectorAll("a")];
    stops[stops.indexOf(document.activeElement) + step]?.focus();
  });
  if (input.value) show();
});
