/** The folded parts of a form open by themselves where something in them must be seen. */

/** @param {HTMLInputElement | HTMLSelectElement} control @returns {boolean} */
const isSet = (control) =>
  (control.type !== "radio" || control.checked) && control.value.trim() !== (control.dataset.default ?? "");

/** For the values that a link has filled in. @param {HTMLElement} root */
export function openFilledFolds(root) {
  for (const fold of root.querySelectorAll("[data-fold]")) {
    if ([...fold.querySelectorAll("[name]")].some(isSet)) fold.open = true;
  }
}

/** For an error, a question, or what an exam question asks for. @param {HTMLElement} root */
export function openFoldsInDemand(root) {
  const inDemand = "[data-field-state=error], [data-field-state=unsettled], [data-warning], .field--asked";
  for (const fold of root.querySelectorAll("[data-fold]")) if (fold.querySelector(inDemand)) fold.open = true;
}
