/** The page that stands in for a language that is not stored. */
import { on } from "../browser/dom.js";
import { languageRoot } from "../browser/site.js";
import { isOurs, tell, workers } from "./connection.js";

/** Offers the wanted page in the languages that are stored. @param {HTMLElement} root @param {AbortSignal} signal */
export async function startMissingPage(root, signal) {
  const wanted = location.pathname.slice(languageRoot.pathname.length) + location.search;
  on(root, "click", "[data-reload]", () => location.reload());
  addEventListener("online", () => location.reload(), { signal });
  for (const link of document.querySelectorAll("a[hreflang]")) {
    link.href = link.href.replace(/offline\/missing\/$/, "") + wanted;
  }
  if (!isOurs(workers?.controller)) return;
  const { complete = [] } = await tell(workers.controller, "report");
  for (const link of root.querySelectorAll("a[hreflang]")) link.hidden = !complete.includes(link.hreflang);
}
