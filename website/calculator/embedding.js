/** A calculator inside a written page. The address is the page's, so its inputs go into the link to its own page. */
import { queryString } from "../browser/site.js";

export class Embedding {
  /** @type {[string, string][] | null} */
  #unsaved = null;

  /** @param {HTMLElement} root */
  constructor(root) {
    this.number = root.dataset.embedded;
    /** @type {HTMLAnchorElement} */
    this.link = root.querySelector("[data-own-page]");
    // Not on each keystroke, since Safari limits how often the history may change.
    for (const event of ["focusout", "click"]) root.addEventListener(event, () => this.#save());
  }

  /** The inputs from before a reload, or a visit to another page. @returns {[string, string][]} */
  get remembered() {
    return history.state?.embedded?.[this.number + this.link.pathname] ?? [];
  }

  /** @param {[string, string][]} query @param {boolean} edited */
  publish(query, edited) {
    this.link.search = queryString(query);
    if (edited) this.#unsaved = query;
  }

  #save() {
    if (!this.#unsaved) return;
    const embedded = { ...history.state?.embedded, [this.number + this.link.pathname]: this.#unsaved };
    history.replaceState({ ...history.state, embedded }, "");
    this.#unsaved = null;
  }
}
