/** The class chooser, and the lists that put a class's entries first. */
import { on } from "../browser/dom.js";
import { onPage } from "../browser/pages.js";
import { chooseClass, linkedClass, onClass, showClass, shownClass, storedClass } from "./choice.js";

onPage("html", () => showClass(linkedClass() || storedClass()));

onPage("[data-class-chooser]", (chooser, signal) => {
  const mark = () => {
    for (const button of chooser.querySelectorAll("button")) {
      button.setAttribute("aria-pressed", String(button.value === shownClass()));
    }
  };
  // A second tap on one's own class takes the choice back.
  on(chooser, "click", "button", ({ value }, event) => {
    if (event.detail < 2) chooseClass(value === shownClass() && value === storedClass() ? "" : value);
  });
  onClass(mark, signal);
  mark();
});

// The styles have already put the entries in this order on the screen; this is for keyboards and screen readers.
onPage("[data-by-class]", (list, signal) => {
  const entries = [...list.children];
  const sort = () => {
    const rank = (/** @type {HTMLElement} */ { dataset: { classes } }) =>
      Number(Boolean(shownClass()) && classes !== undefined && !classes.split(" ").includes(shownClass()));
    const sorted = [...entries].sort((a, b) => rank(a) - rank(b));
    if (sorted.some((entry, place) => entry !== list.children[place])) list.append(...sorted);
  };
  onClass(sort, signal);
  sort();
});
