/** A fold that the user has opened in a region stays open while the region changes, even if it is empty in between. */

/** @type {WeakMap<Element, Map<number, string>>} by region, the classes of the opened folds by their position */
const opened = new WeakMap();

// Not "toggle", which comes later than an answer may, and also for a fold that is open of itself.
document.addEventListener("click", (event) => {
  const fold = event.target.closest?.("summary")?.parentElement;
  const region = fold?.closest("[data-region]");
  if (!region) return;
  if (!opened.has(region)) opened.set(region, new Map());
  const position = [...region.querySelectorAll("details")].indexOf(fold);
  if (fold.open) opened.get(region).delete(position);
  else opened.get(region).set(position, fold.className);
});

/** @param {Element} region @param {DocumentFragment} content what it is about to show */
export function reopenFolds(region, content) {
  for (const [position, classes] of opened.get(region) ?? []) {
    const fold = content.querySelectorAll("details")[position];
    if (fold?.className === classes) fold.open = true;
  }
}
