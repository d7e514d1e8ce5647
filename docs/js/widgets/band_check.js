/** The band check's folds open when a link fills one of their fields, or when one holds an error. */
import { onPage } from "../pages.js";

/** @param {HTMLInputElement | HTMLSelectElement} control @returns {boolean} */
const isSet = (control) =>
  (control.type !== "radio" || control.checked) && control.value.trim() !== (control.dataset.default ?? "");

onPage('[data-calculator="band-check"]', (root) => {
  const openWhere = (/** @type {(fold: Element) => unknown} */ test) => {
    for (const fold of root.querySelectorAll("[data-fold]")) if (test(fold)) fold.open = true;
  };
  const openFilled = () => openWhere((fold) => [...fold.querySelectorAll("[name]")].some(isSet));
  root.addEventListener("calculator:filled", openFilled, { once: true });
  root.addEventListener("calculator:answered", () =>
    openWhere((fold) => fold.querySelector("[data-field-state=error]")),
  );
});
