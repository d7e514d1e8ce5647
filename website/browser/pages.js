/** Starts widgets on each page, whether it was loaded or swapped in. */

/** @type {[string, (root: HTMLElement, signal: AbortSignal) => void][]} */
const widgets = [];
let current = new AbortController();

/**
 * @param {string} selector
 * @param {(root: HTMLElement, signal: AbortSignal) => void} start runs for each match; the signal aborts on leaving
 */
export function onPage(selector, start) {
  widgets.push([selector, start]);
}

export function startPage() {
  current.abort();
  current = new AbortController();
  for (const [selector, start] of widgets) {
    for (const root of document.querySelectorAll(selector)) {
      try {
        start(root, current.signal);
      } catch (error) {
        // One broken widget must not take the calculator with it.
        reportError(error);
      }
    }
  }
}
