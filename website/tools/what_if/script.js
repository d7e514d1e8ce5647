/** What was said about one formula or key makes way when another is chosen. */
import { on } from "../../browser/dom.js";
import { onPage } from "../../browser/pages.js";

onPage("[data-what-if-formula]", (select) => {
  const clear = (/** @type {string[]} */ ...keys) => {
    for (const key of keys) select.form.elements[key].value = "";
  };
  // These run before the form hears of the choice, so that the old entries never meet the new one.
  select.addEventListener("input", () => clear("change", "watch", "keep", "before", "values"));
  on(select.closest(".calculator__body"), "click", "[data-preset][aria-pressed=false]", (chip) => {
    const { field } = chip.closest("[data-field]").dataset;
    clear("keep");
    if (field === "watch" && select.form.querySelector("[data-field=before][data-example]")) clear("before");
  });
});
