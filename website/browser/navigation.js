/** Moves between the pages of one language without reloading, so that the Python worker survives. */
import { startPage } from "./pages.js";
import { lang, languageRoot, releaseOf, site } from "./site.js";

const SWAPPED = [".md-header", ".md-container"];
const QUERY_DELAY_MS = 250;

let shownAddress = location.pathname + location.search;
let latestVisit = 0;
/** @type {string | null} */
let unwrittenQuery = null;
let queryTimer = 0;

/** Puts the inputs into the address, a little later: Safari limits how often it may change. @param {string} query */
export function rememberQuery(query) {
  unwrittenQuery = query;
  clearTimeout(queryTimer);
  queryTimer = setTimeout(writeQuery, QUERY_DELAY_MS);
}

/** Makes the links to the other languages carry a query. @param {string} query */
export function linkLanguages(query) {
  for (const link of document.querySelectorAll("[data-language]")) link.search = query;
}

/** Brings the address up to date now, as is needed before a reload. */
export function writeQuery() {
  if (unwrittenQuery === null) return;
  shownAddress = location.pathname + unwrittenQuery;
  unwrittenQuery = null;
  history.replaceState(history.state, "", shownAddress + location.hash);
}

/** @param {string} href @param {{replace?: boolean}} [options] */
export function navigate(href, { replace = false } = {}) {
  writeQuery();
  history.replaceState({ ...history.state, scroll: scrollY }, "");
  return visit(new URL(href, location.href), replace ? "replaceState" : "pushState");
}

/** @param {string} path @param {RequestCache} [cache] @returns {Promise<Document | null>} null if it cannot be had */
export async function fetchPage(path, cache) {
  try {
    const response = await fetch(path, { cache });
    return response.ok ? new DOMParser().parseFromString(await response.text(), "text/html") : null;
  } catch {
    return null;
  }
}

/** Whether this script and worker can run a page. @param {Document | null} page */
const canRun = (page) => page?.documentElement.lang === lang && releaseOf(page) === site.release;

/** @param {URL} url @param {"pushState" | "replaceState" | null} record null when going back or forward */
async function visit(url, record) {
  const thisVisit = ++latestVisit;
  document.documentElement.toggleAttribute("data-navigating", true);
  const page = await fetchPage(url.pathname);
  if (thisVisit !== latestVisit) return;
  document.documentElement.toggleAttribute("data-navigating", false);
  if (!canRun(page)) return record ? location[record === "pushState" ? "assign" : "replace"](url) : location.reload();

  unwrittenQuery = null;
  if (record) history[record](null, "", url);
  shownAddress = url.pathname + url.search;
  document.title = page.title;
  // A parsed page has scripting off, so what it keeps for that case would show here.
  for (const unused of page.querySelectorAll("noscript")) unused.remove();
  for (const tag of document.head.querySelectorAll("[data-of-page]")) tag.remove();
  document.head.append(...page.head.querySelectorAll("[data-of-page]"));
  for (const selector of SWAPPED) document.querySelector(selector).replaceWith(page.querySelector(selector));
  startPage();

  focusContent();
  const anchor = url.hash && document.getElementById(url.hash.slice(1));
  if (anchor && record) anchor.scrollIntoView();
  else scrollTo(0, history.state?.scroll ?? 0);
}

/** Tells a screen reader that the page has changed, and starts the keyboard at its content. */
export function focusContent() {
  const heading = document.querySelector("main h1");
  heading.tabIndex = -1;
  heading.focus({ preventScroll: true });
}

export function startNavigation() {
  // Relative addresses in the head would otherwise be read against a later page's address.
  for (const link of document.head.querySelectorAll("link[rel*=icon], link[rel=manifest]")) {
    link.setAttribute("href", link.href);
  }
  document.addEventListener("click", (event) => {
    const link = event.target.closest?.("a[href]");
    const modified = event.button || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey;
    if (!(link instanceof HTMLAnchorElement) || event.defaultPrevented || modified || link.target) return;
    writeQuery();
    const withinPage = link.hash && link.pathname + link.search === shownAddress;
    const ours = link.href.startsWith(languageRoot.href) && link.pathname.endsWith("/") && !link.hreflang;
    if (!ours || withinPage) return;
    event.preventDefault();
    navigate(link.href);
  });
  addEventListener("popstate", () => {
    unwrittenQuery = null;
    if (location.pathname + location.search !== shownAddress) visit(new URL(location.href), null);
  });
}
