/** Making elements and filling regions. */
import { morphChildren } from "./morph.js";
import { reopenFolds } from "./opened_folds.js";
import { languageRoot } from "./site.js";

/**
 * @param {string} name
 * @param {Record<string, string>} attributes
 * @param {...(Node | string)} children strings become text, never markup
 * @returns {HTMLElement}
 */
export function element(name, attributes, ...children) {
  const made = document.createElement(name);
  for (const [attribute, value] of Object.entries(attributes)) made.setAttribute(attribute, value);
  made.append(...children);
  return made;
}

/** An item of a `.link-list`. @param {string} href @param {string} title @param {string} [detail] */
export const linkItem = (href, title, detail = "") =>
  element("li", {}, element("a", { href }, element("strong", {}, title), element("small", {}, detail)));

/** Shows one message in a box, or none. @param {Element} box @param {string} [text] @param {string} [tone] */
export function tell(box, text = "", tone = "warning") {
  if (box.textContent === text && (!text || box.firstChild.classList.contains(`message--${tone}`))) return;
  box.replaceChildren(text && element("p", { class: `message message--${tone}` }, text));
}

/** @type {WeakMap<Element, string>} */
const shown = new WeakMap();

/** @param {Element} region @param {string} markup from a view, which has escaped all typed text */
export function fill(region, markup) {
  if (shown.get(region) === markup) return;
  shown.set(region, markup);
  const template = document.createElement("template");
  template.innerHTML = markup.replaceAll('href="~/', `href="${languageRoot}`);
  reopenFolds(region, template.content);
  morphChildren(region, template.content);
}

/** Fills each `[data-region]`; one that is not named is emptied. @param {Element} root @param {Record<string, string>} regions */
export function fillRegions(root, regions) {
  for (const region of root.querySelectorAll("[data-region]")) fill(region, regions[region.dataset.region] ?? "");
}

/**
 * Handles an event on anything inside `root` that matches, now or later.
 * @param {EventTarget} root @param {string} type @param {string} selector
 * @param {(target: HTMLElement, event: Event) => void} handler
 */
export function on(root, type, selector, handler) {
  root.addEventListener(type, (event) => {
    const target = event.target.closest?.(selector);
    if (target) handler(target, event);
  });
}
