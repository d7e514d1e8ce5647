/** The page learn/: asks Python for the learner's state in the class that is shown. */

import { fillRegions, on } from "../browser/dom.js";
import { writeQuery } from "../browser/navigation.js";
import { onPage } from "../browser/pages.js";
import { say } from "../browser/site.js";
import { onStored } from "../browser/storage.js";
import { publishClass } from "../classes/address.js";
import { onClass, shownClass } from "../classes/choice.js";
import { askWithProgress } from "../practice/progress.js";

/** Puts the class into the address and the page's links. @param {HTMLElement} root @param {string} name */
function publish(root, name) {
  publishClass(name);
  writeQuery();
  for (const link of root.querySelectorAll("[data-with-class]")) {
    const url = new URL(link.href);
    url.searchParams.set("class", name);
    link.href = url.href;
  }
}

onPage("[data-learn]", (root, signal) => {
  const failure = root.querySelector(".summary__failed");
  let latest = 0;

  async function update() {
    const [request, name] = [++latest, shownClass()];
    const isCurrent = () => request === latest && !signal.aborted;
    failure.textContent = "";
    root.dataset.state = name ? "loading" : "ready";
    if (!name) return;
    try {
      const { regions } = await askWithProgress({ view: "learn" });
      if (!isCurrent()) return;
      fillRegions(root, regions);
      root.dataset.state = "ready";
    } catch (error) {
      if (!error.reason) throw error;
      if (!isCurrent()) return;
      fillRegions(root, {});
      root.dataset.state = "failed";
      failure.textContent = say(error.reason);
    }
  }

  function showClass() {
    // One class's figures must not stand under another's name.
    fillRegions(root, {});
    publish(root, shownClass());
    update();
  }

  on(root, "click", "[data-retry]", update);
  onClass(showClass, signal);
  onStored(update, signal);
  // An app that was left open overnight has new things due.
  document.addEventListener("visibilitychange", () => document.hidden || update(), { signal });
  showClass();
});
