/** The what-if section of a formula's page. While it is closed, it asks Python nothing. */
import { element, fill, on } from "../browser/dom.js";
import { onPage } from "../browser/pages.js";
import { ask } from "../browser/python.js";
import { say } from "../browser/site.js";

/** @typedef {{options: [string, string][], chosen: string}} Menu */

/** @param {HTMLSelectElement} select @param {Menu} [menu] */
function showMenu(select, menu) {
  select.closest("[data-menu-field]").hidden = !menu || (select.dataset.menu === "keep" && menu.options.length < 2);
  if (!menu) return;
  const options = menu.options.map(([value, label]) => element("option", { value }, label));
  const isSame = options.length === select.length && options.every((option, at) => option.isEqualNode(select[at]));
  if (!isSame) select.replaceChildren(...options);
  select.value = menu.chosen;
}

onPage("[data-what-if]", (section, signal) => {
  const root = section.closest("[data-calculator]");
  const field = section.querySelector("[data-by]");
  const chosen = { change: "", watch: "", keep: "" };
  /** The form's entries, as Python last read them. @type {[string, string][] | null} */
  let entries = null;
  let latest = 0;

  /** @param {{menus?: Record<string, Menu>, by?: string, error?: string, verdict?: string, working?: string}} response */
  function show(response) {
    for (const select of section.querySelectorAll("[data-menu]"))
      showMenu(select, response.menus?.[select.dataset.menu]);
    for (const part of section.querySelectorAll("[data-part]")) fill(part, response[part.dataset.part] ?? "");
    if (!field.value.trim()) field.placeholder = response.by ?? "";
    field.setAttribute("aria-invalid", String(Boolean(response.error)));
    section.removeAttribute("data-outdated");
  }

  async function update() {
    const request = ++latest;
    section.toggleAttribute("data-outdated", true);
    if (!section.open || !entries) return;
    const { calculator: id, topic } = root.dataset;
    try {
      const response = await ask({ view: "what_if", id, topic, entries, ...chosen, by: field.value }, "what-if");
      if (request === latest && !signal.aborted) show(response);
    } catch (error) {
      if (!error.reason) throw error;
      if (request === latest)
        show({ verdict: element("p", { class: "message message--error" }, say(error.reason)).outerHTML });
    }
  }

  root.addEventListener("calculator:answered", (event) => {
    entries = event.detail.query;
    if (section.open) update();
  });
  section.addEventListener("toggle", update);
  field.addEventListener("input", update);
  on(section, "input", "[data-menu]", (select) => {
    // What is on show stays, so that one choice does not move the others.
    for (const each of section.querySelectorAll("[data-menu]")) chosen[each.dataset.menu] = each.value;
    if (select.dataset.menu !== "keep") chosen.keep = "";
    update();
  });
  on(section, "click", "[data-sample]", (chip) => {
    field.value = chip.textContent;
    update();
  });
});
