/** A calculator in another site's frame, and the snippet that puts it there. */
import { element, on } from "../browser/dom.js";
import { onPage } from "../browser/pages.js";
import { EMBED, isAlone, queryString } from "../browser/site.js";
import { copy } from "../browser/toast.js";

// The frame is one column wide, in which these lie below each other.
const STACKED = ":scope > :is(h1, .equations), :scope > .workbench > *";
const [MARGINS_PX, STEP_PX, TALLEST_PX] = [160, 50, 1400];

/** @param {HTMLElement} root @returns {number} */
function frameHeight(root) {
  const content = [...root.querySelectorAll(STACKED)].reduce((sum, part) => sum + part.offsetHeight, MARGINS_PX);
  return Math.min(Math.ceil(content / STEP_PX) * STEP_PX, TALLEST_PX);
}

onPage("[data-embed-snippet]", (section) => {
  const root = section.closest("[data-calculator]");
  const [code, preview] = section.querySelectorAll("code, a");
  const show = () => {
    if (!section.open) return;
    code.textContent = element("iframe", {
      src: preview.href,
      title: section.dataset.title,
      height: String(frameHeight(root)),
      style: "width:100%;max-width:560px;border:0",
      loading: "lazy",
      allow: "clipboard-write",
    }).outerHTML;
  };
  root.addEventListener("calculator:published", ({ detail: query }) => {
    root.querySelector("[data-whole-page]").search = queryString(query);
    preview.search = queryString([...query, EMBED]);
    show();
  });
  section.addEventListener("toggle", show);
  on(section, "click", "button", () => copy(code.textContent, section.dataset.copied));
});

/** The frame keeps its calculator, so a link opens a whole page beside it. @param {Event} event */
function leadOutside(event) {
  const link = event.target.closest?.("a[href]");
  if (!(link instanceof HTMLAnchorElement)) return;
  link.target = "_blank";
  // A link within the page has taken on the frame's query.
  const pairs = [...new URLSearchParams(link.search)];
  if (pairs.some(([key]) => key === EMBED[0])) link.search = queryString(pairs.filter(([key]) => key !== EMBED[0]));
}

if (isAlone) document.addEventListener("click", leadOutside, { capture: true });
