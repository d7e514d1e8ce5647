/** The panel below a result: copy it, or carry it on to a related calculator. */
import { element, linkItem, on } from "../browser/dom.js";
import { pageUrl, say } from "../browser/site.js";
import { copy } from "../browser/toast.js";

export class ResultMenu {
  /** Each result as text for a link. @type {Record<string, string>} */
  carried = {};

  /** @param {HTMLElement} root */
  constructor(root) {
    this.root = root;
    /** @type {Record<string, [string, string, string, string][]>} */
    this.targets = JSON.parse(root.querySelector("[data-carry]").textContent);
    on(root, "click", "[data-more]", (button) => {
      const wasOpen = button.getAttribute("aria-expanded") === "true";
      this.close();
      if (!wasOpen) this.#open(button);
    });
  }

  close() {
    this.root.querySelector(".result-menu")?.remove();
    this.root.querySelector("[data-more][aria-expanded=true]")?.setAttribute("aria-expanded", "false");
  }

  /** Refreshes an open panel, whose links hold the value. @param {Record<string, string>} carried */
  update(carried) {
    this.carried = carried;
    const button = this.root.querySelector("[data-more][aria-expanded=true]");
    this.close();
    if (button?.closest("[data-field]").querySelector("[data-result]")) this.#open(button);
  }

  /** @param {HTMLElement} button */
  #open(button) {
    const field = button.closest("[data-field]");
    const key = field.dataset.field;
    const copyButton = element("button", { type: "button", class: "button icon icon-content-copy" }, say("copy"));
    copyButton.onclick = () =>
      copy(field.querySelector("[data-result]").textContent.replaceAll("−", "-"), say("copied"));
    const panel = element("div", { class: "result-menu" }, copyButton);
    // An added part goes where the first one does.
    const targets = this.targets[key] ?? this.targets[key.replace(/\d+$/, "1")] ?? [];
    if (key in this.carried && targets.length) {
      const links = targets.map(([path, role, title, label]) =>
        linkItem(pageUrl(path, [[role, this.carried[key]]]), title, label),
      );
      panel.append(element("p", {}, say("use-in")), element("ul", { class: "link-list" }, ...links));
    }
    field.append(panel);
    button.setAttribute("aria-expanded", "true");
  }
}
