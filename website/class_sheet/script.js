import { on } from "../browser/dom.js";
import { onPage } from "../browser/pages.js";
import { publishClass } from "../classes/address.js";
import { linkedClass, onClass, storedClass } from "../classes/choice.js";

onPage("[data-class-sheet]", (root, signal) => {
  publishClass(linkedClass() || storedClass());
  onClass(publishClass, signal);
  on(root, "click", "[data-print]", () => print());
});
