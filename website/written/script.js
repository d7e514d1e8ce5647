/** Opens the tab or fold of a written page that holds what an anchor or a search leads to. */
import { on } from "../browser/dom.js";
import { onPage } from "../browser/pages.js";
import { words } from "../search/search.js";

/** What was in the search field when it led away, until the next page has started. */
let searched = "";

const noteSearch = (/** @type {HTMLElement} */ part) => {
  searched = part.closest("[data-search]").querySelector("input").value;
};
on(document, "submit", "[data-search]", noteSearch);
on(document, "click", "[data-search] a", noteSearch);

/** A tab is a radio button, its label and its content, in a row. @param {Element} content @returns {HTMLInputElement} */
const switchOf = (content) => content.previousElementSibling.control;

/** @param {Element} target @returns {boolean} whether anything had hidden it */
function reveal(target) {
  const hidden = !target.getClientRects().length || Boolean(target.closest("details:not([open])"));
  for (let part = target; part; part = part.parentElement) {
    if (part instanceof HTMLDetailsElement) part.open = true;
    else if (part.matches("label + .tabbed-content")) switchOf(part).checked = true;
  }
  return hidden;
}

/** @param {Element} root @param {string} hash */
function revealAnchor(root, hash) {
  const target = [...root.querySelectorAll("[id]")].find(({ id }) => [`#${id}`, `#${encodeURI(id)}`].includes(hash));
  if (target && reveal(target)) target.scrollIntoView();
}

/** Of each set, opens the tab with most of the words. Those of the title mean the whole page. @param {Element} root @param {string} query */
function revealWords(root, query) {
  const isIn = (/** @type {string} */ text) => {
    const all = words(text).join(" ");
    return (/** @type {string} */ word) => all.includes(word);
  };
  const inTitle = isIn(root.querySelector("h1").textContent);
  const sought = words(query).filter((word) => !inTitle(word));
  const score = (/** @type {Element} */ tab) =>
    sought.filter(isIn(`${tab.previousElementSibling.textContent} ${tab.textContent}`)).length;
  const opened = [];
  for (const set of root.querySelectorAll(".tabbed-set")) {
    const tabs = [...set.querySelectorAll(":scope > label + .tabbed-content")];
    const best = tabs.reduce((first, other) => (score(other) > score(first) ? other : first), tabs[0]);
    if (best && score(best) && reveal(best)) opened.push(set);
  }
  // After the navigation has scrolled to the top.
  requestAnimationFrame(() => opened[0]?.scrollIntoView());
}

onPage("main", (main, signal) => {
  const [root, query] = [main.querySelector(".written"), searched];
  searched = "";
  if (!root) return;
  if (query) revealWords(root, query);
  if (location.hash) revealAnchor(root, location.hash);
  addEventListener("hashchange", () => revealAnchor(root, location.hash), { signal });
  // A link to the anchor that the address already has changes no hash.
  on(root, "click", "a[href^='#']", (link) => revealAnchor(root, link.hash));
});
