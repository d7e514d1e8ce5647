/** The menu drawer, the language list and the skip link. */
import { on } from "../browser/dom.js";
import { focusContent } from "../browser/navigation.js";
import { onPage } from "../browser/pages.js";

// Material's styles open the drawer by this checkbox, and its overlay unticks it.
const drawer = document.getElementById("__drawer");

/** @param {boolean} open */
function setDrawer(open) {
  drawer.checked = open;
  document.querySelector(".header__menu").setAttribute("aria-expanded", String(open));
  for (const covered of document.querySelectorAll(".md-header, .md-content, .footer")) covered.inert = open;
}

/** @param {boolean} open */
function moveDrawer(open) {
  setDrawer(open);
  document.querySelector(open ? ".menu__close" : ".header__menu").focus({ preventScroll: true });
}

on(document, "click", "[data-menu-button]", () => moveDrawer(!drawer.checked));
on(document, "click", ".skip", (_, event) => {
  event.preventDefault();
  focusContent();
});
drawer.addEventListener("change", () => moveDrawer(drawer.checked));
matchMedia("(min-width: 76.25em)").addEventListener("change", () => setDrawer(false));
document.addEventListener("click", (event) => {
  if (!event.target.closest?.(".languages")) document.querySelector(".languages").open = false;
});
document.addEventListener("keydown", (event) => {
  if (event.key !== "Escape") return;
  document.querySelector(".languages").open = false;
  if (drawer.checked) moveDrawer(false);
});

onPage(".menu", (menu) => {
  setDrawer(false);
  const current = menu.querySelector("[aria-current]");
  // After the next paint, so that measuring does not hold up the page.
  if (current)
    requestAnimationFrame(() => setTimeout(() => menu.scrollTo(0, current.offsetTop - menu.clientHeight / 2)));
});
