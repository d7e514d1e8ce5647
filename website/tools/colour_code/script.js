/** The drawn resistor: a tap chooses a band, and a tap on the palette gives it its colour. */

import { on } from "../../browser/dom.js";
import { onPage } from "../../browser/pages.js";
import { linkToField } from "../link_to_field.js";

onPage("[data-resistor]", (picker) => {
  const { write, onAnswer } = linkToField(picker, "bands");
  /** @type {Record<number, string[]>} */
  const roles = JSON.parse(picker.dataset.roles);
  /** @type {{bands: string[], layouts: Record<number, string[]>}} */
  let { bands, layouts } = JSON.parse(picker.dataset.resistor);
  let count = bands.length;
  let chosen = 0;
  const all = (/** @type {string} */ selector) => [...picker.querySelectorAll(selector)];
  const swatch = (/** @type {string} */ colour) => picker.querySelector(`[data-colour="${colour}"]`);
  const name = (/** @type {string} */ colour) => swatch(colour)?.querySelector("[data-name]").textContent ?? "?";

  function draw() {
    count = bands.length || count;
    if (chosen >= count) chosen = 0;
    for (const [place, band] of all("[data-band]").entries()) {
      band.hidden = place >= count;
      band.setAttribute("aria-pressed", String(place === chosen));
      band.style.setProperty("--paint", swatch(bands[place])?.style.getPropertyValue("--paint") ?? "");
      band.querySelector("[data-name]").textContent = name(bands[place]);
    }
    for (const button of all("[data-colour]")) {
      const { colour, meanings } = button.dataset;
      const meaning = chosen === 0 && colour === "black" ? undefined : JSON.parse(meanings)[roles[count][chosen]];
      // Not `disabled`, which would take the focus from a colour that the next band cannot have.
      button.setAttribute("aria-disabled", String(!meaning));
      button.setAttribute("aria-pressed", String(colour === bands[chosen]));
      button.querySelector("small").textContent = meaning ?? "–";
    }
    for (const button of all("[data-count]")) {
      button.setAttribute("aria-pressed", String(Number(button.dataset.count) === count));
    }
  }

  /** @param {string[]} colours @param {number} next the band to choose then */
  function paint(colours, next) {
    [bands, chosen] = [colours, next];
    draw();
    write(bands.map(name).join(" "));
  }

  on(picker, "click", "[data-band]", (band) => {
    chosen = Number(band.dataset.band);
    draw();
  });
  on(picker, "click", "[data-colour][aria-disabled=false]", (button) => {
    const before = bands.length ? bands : layouts[count];
    const after = before.map((colour, place) => (place === chosen ? button.dataset.colour : colour));
    paint(after, Math.min(chosen + 1, count - 1));
  });
  on(picker, "click", "[data-count]", (button) => paint(layouts[button.dataset.count], 0));
  onAnswer(({ resistor }) => {
    ({ bands, layouts } = resistor);
    if (!bands.length) chosen = 0;
    draw();
  });
  draw();
});
