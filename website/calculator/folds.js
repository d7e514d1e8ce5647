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

/** The folds of the answer that are open stay so, although `refill` replaces them. @param {HTMLElement} root @param {() => void} refill */
export function keepingFoldsOpen(root, refill) {
  const folds = () => [...root.querySelectorAll("[data-region] details")];
  const opened = folds().map((fold) => (fold.open ? fold.className : null));
  refill();
  for (const [position, fold] of folds().entries()) if (opened[position] === fold.className) fold.open = true;
}
