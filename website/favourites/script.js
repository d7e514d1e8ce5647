/** Favourites and recently used pages: kept by path, so that they are the same in every language. */
import { element, on } from "../browser/dom.js";
import { focusContent } from "../browser/navigation.js";
import { onPage } from "../browser/pages.js";
import { isAlone, pageUrl } from "../browser/site.js";
import { loadOwn, onStored, store, storeText } from "../browser/storage.js";
import { toast } from "../browser/toast.js";

const RECENT_KEPT = 20;
const RECENT_SHOWN = 6;

/** @param {string} name "favourites" or "recent" @returns {{version: number, paths: string[]} | null} */
const loadList = (name) =>
  loadOwn(
    name,
    { version: 1, paths: [] },
    ({ paths }) => Array.isArray(paths) && paths.every((path) => typeof path === "string"),
  );

/** @param {string} name @param {(paths: string[]) => string[]} change @returns {boolean} whether it was stored */
function changeList(name, change) {
  const list = loadList(name);
  return list !== null && store(name, { ...list, paths: change(list.paths) });
}

onPage("[data-favourite]", (button, signal) => {
  const path = button.dataset.favourite;
  const without = (/** @type {string[]} */ paths) => paths.filter((other) => other !== path);
  const show = () => {
    const chosen = loadList("favourites")?.paths.includes(path) ?? false;
    button.setAttribute("aria-pressed", String(chosen));
    button.className = chosen ? "button icon icon-star" : "button icon icon-star-outline";
  };
  button.addEventListener("click", () => {
    const adds = button.getAttribute("aria-pressed") !== "true";
    const stored = changeList("favourites", (paths) => (adds ? [...without(paths), path] : without(paths)));
    if (!stored) toast(button.dataset.unsaved);
    show();
  });
  onStored(show, signal);
  show();
  if (!isAlone) changeList("recent", (paths) => [path, ...without(paths)].slice(0, RECENT_KEPT));
});

onPage("[data-mine]", (root, signal) => {
  const base = pageUrl("");
  const titles = new Map([...document.querySelectorAll(".group-card a")].map((link) => [link.href, link.textContent]));
  const show = () => {
    for (const section of root.querySelectorAll("[data-list]")) {
      const list = loadList(section.dataset.list);
      // A path that this release does not have stays stored, and is only not shown.
      const known = [...new Set(list?.paths)].map((path) => base + path).filter((url) => titles.has(url));
      const urls = section.dataset.list === "recent" ? known.slice(0, RECENT_SHOWN) : known;
      const links = urls.map((href) => element("a", { class: "chip", href }, titles.get(href)));
      section.querySelector(".chips").replaceChildren(...links);
      section.querySelector("[data-unreadable]").hidden = list !== null;
      section.hidden = list !== null && !links.length;
    }
  };
  on(root, "click", "[data-discard]", (button) => {
    const { list, question } = button.closest("[data-list]").dataset;
    if (!confirm(question)) return;
    storeText(list, null);
    show();
    focusContent();
  });
  onStored(show, signal);
  show();
});
