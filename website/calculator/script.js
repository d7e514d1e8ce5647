import { onPage } from "../browser/pages.js";
import { Calculator } from "./calculator.js";

onPage("[data-calculator]", (root, signal) => new Calculator(root, signal));

// An iPhone's keyboard slides the visible area down the page; the summary must follow it to stay in view.
for (const type of ["resize", "scroll"]) {
  window.visualViewport?.addEventListener(type, () => {
    const offset = visualViewport.scale > 1.01 ? 0 : visualViewport.offsetTop;
    for (const summary of document.querySelectorAll(".summary"))
      summary.style.setProperty("--visible-top", `${offset}px`);
  });
}
