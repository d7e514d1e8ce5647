/** The light and dark switch. Until it is used, the page follows the device. */
import { on } from "../browser/dom.js";
import { load, loadOwn, store } from "../browser/storage.js";

const device = matchMedia("(prefers-color-scheme: dark)");

/** @param {boolean} dark */
function apply(dark) {
  document.body.dataset.mdColorScheme = dark ? "slate" : "default";
}

on(document, "click", "[data-theme-button]", () => {
  const dark = document.body.dataset.mdColorScheme !== "slate";
  apply(dark);
  const theme = dark === device.matches ? null : dark ? "dark" : "light";
  const settings = loadOwn("settings", { version: 1 }, () => true);
  if (settings) store("settings", { ...settings, theme });
});
device.addEventListener("change", () => load("settings")?.theme || apply(device.matches));
