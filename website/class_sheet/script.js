import { on } from "../browser/dom.js";
import { rememberQuery } from "../browser/navigation.js";
import { onPage } from "../browser/pages.js";
import { queryString } from "../browser/site.js";
import { linkedClass, onClass, storedClass } from "../classes/choice.js";

onPage("[data-class-sheet]", (root, signal) => {
  /** The address names the class, so that it shows the same sheet on any device. @param {string} name */
  const publish = (name) => {
    const query = queryString(name ? [["class", name]] : []);
    rememberQuery(query);
    for (const link of document.querySelectorAll("[data-language]")) link.search = query;
  };
  publish(linkedClass() || storedClass());
  onClass(publish, signal);
  on(root, "click", "[data-print]", () => print());
});
