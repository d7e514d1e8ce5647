/** The switches for the lowest bits of a binary number. */

import { on } from "../../browser/dom.js";
import { onPage } from "../../browser/pages.js";
import { linkToField } from "../link_to_field.js";

const BYTE = 8;

onPage("[data-bits]", (group) => {
  const { write, onAnswer } = linkToField(group, "binary");
  /** The lowest bit first. @type {string[]} */
  let bits = [...group.dataset.bits].reverse();

  /** @param {string} binary */
  function show(binary) {
    bits = [...binary].reverse();
    for (const button of group.querySelectorAll("[data-place]")) {
      const place = Number(button.dataset.place);
      button.setAttribute("aria-pressed", String(bits[place] === "1"));
      button.parentElement.hidden = place >= BYTE && bits.length <= BYTE;
    }
  }

  on(group, "click", "[data-place]", (button) => {
    const place = Number(button.dataset.place);
    while (bits.length < Math.max(BYTE, place + 1)) bits.push("0");
    bits[place] = bits[place] === "1" ? "0" : "1";
    const binary = bits.reverse().join("");
    show(binary);
    write(binary.replace(/\B(?=(.{4})+$)/g, " "));
  });
  onAnswer(({ binary }) => show(binary));
});
