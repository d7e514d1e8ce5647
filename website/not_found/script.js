/** On the 404 page: keeps the language of the address, and suggests the pages that it may have meant. */
import { linkItem } from "../browser/dom.js";
import { onPage } from "../browser/pages.js";
import { siteRoot } from "../browser/site.js";
import { questionNumber } from "../exam/exam_number.js";
import { loadIndex, search } from "../search/search.js";

const SUGGESTIONS = 4;

onPage("[data-not-found]", async (root) => {
  const path = location.pathname.slice(siteRoot.pathname.length);
  const sections = [...root.querySelectorAll("section")];
  const own = sections.findLast((section) => path.startsWith(section.dataset.root));
  for (const section of sections) section.hidden = section !== own;
  const languageRoot = new URL(own.dataset.root, siteRoot);
  const name = path.split("/").filter(Boolean).at(-1) ?? "";
  // That page knows a number in lower case, and says why a question has no page.
  const number = path.includes("exam/") && questionNumber(name);
  if (number) return location.replace(`${languageRoot}exam/?number=${number}`);
  const found = search(await loadIndex(languageRoot).catch(() => []), name.slice(0, 100)).slice(0, SUGGESTIONS);
  const links = found.map((entry) =>
    linkItem(languageRoot + entry.path + location.search, entry.title, entry.description),
  );
  own.querySelector("ul").replaceChildren(...links);
});
