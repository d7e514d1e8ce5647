/** The exam's aid sheets beside the test: our reference pages, without their calculators and links. */
import { element, on } from "../browser/dom.js";
import { fetchPage } from "../browser/navigation.js";
import { pageUrl } from "../browser/site.js";

const LEFT_OUT = "h1, .lead, .link-list, .sheet-entry__also, [data-about-links]";

/** @param {Document} page @returns {Element[]} */
function referenceIn(page) {
  const calculator = page.querySelector(".calculator-page");
  // A tool's tables lie between its form and the heading of its explanation.
  const parts = calculator
    ? calculator.querySelectorAll(":scope > .workbench ~ :has(~ * ~ .explanation)")
    : page.querySelectorAll("article > :not(#content)");
  const content = element("div", {}, ...parts);
  for (const unwanted of content.querySelectorAll(LEFT_OUT)) unwanted.remove();
  for (const link of content.querySelectorAll("a[href]:not([href^='#'])")) {
    if (link.matches(".chip")) link.remove();
    link.removeAttribute("href");
    link.classList.remove("icon");
  }
  return [...content.children];
}

export class Aids {
  #path = "";
  /** Each page that has been shown, and how far down. @type {Map<string, {content?: Element[], top: number}>} */
  #pages = new Map();

  /** @param {HTMLDialogElement} dialog */
  constructor(dialog) {
    this.dialog = dialog;
    this.box = dialog.querySelector(".aids__page");
    on(dialog, "click", "[data-for] button", (button) => this.#show(button.value));
    on(dialog, "click", "[data-close]", () => dialog.close());
    dialog.addEventListener("click", (event) => event.target === dialog && dialog.close());
    on(this.box, "click", "a[href]", (link, event) => {
      event.preventDefault();
      this.box.querySelector(`#${CSS.escape(link.hash.slice(1))}`)?.scrollIntoView();
    });
    this.box.addEventListener("scroll", () => {
      const page = this.#pages.get(this.#path);
      if (dialog.open && page.content) page.top = this.box.scrollTop;
    });
  }

  /** @param {string} name the class */
  open(name) {
    const groups = [...this.dialog.querySelectorAll("[data-for]")];
    for (const group of groups) group.hidden = !group.dataset.for.split(" ").includes(name);
    const paths = [...groups.find((group) => !group.hidden).children].map((button) => button.value);
    this.dialog.showModal();
    this.#show(paths.includes(this.#path) ? this.#path : paths[0]);
  }

  /** @param {string} path */
  async #show(path) {
    this.#path = path;
    for (const button of this.dialog.querySelectorAll("[data-for] button")) {
      button.setAttribute("aria-pressed", String(button.value === path));
    }
    const page = this.#pages.get(path) ?? { top: 0 };
    this.#pages.set(path, page);
    if (!page.content) {
      this.box.replaceChildren();
      const fetched = await fetchPage(pageUrl(path));
      page.content = fetched ? referenceIn(fetched) : undefined;
      if (path !== this.#path) return;
    }
    const failure = element("p", { class: "message message--error", role: "alert" }, this.dialog.dataset.failed);
    this.box.replaceChildren(...(page.content ?? [failure]));
    this.box.scrollTop = page.top;
  }
}
