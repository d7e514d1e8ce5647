/** The buttons that switch a call sign's additions. Python says what each would make of the call sign. */
import { on } from "../../browser/dom.js";
import { onPage } from "../../browser/pages.js";

onPage('[data-calculator="callsign"]', (root) => {
  const field = root.querySelector("[name=call]");
  /** @type {Record<string, {pressed: boolean, text: string}>} */
  let toggles = {};
  /** Taps wait here while the answer to the latest text is on its way. @type {string[]} */
  const waiting = [];

  const switchNext = () => {
    const toggle = toggles[waiting.shift()];
    if (!toggle) return;
    field.value = toggle.text;
    field.dispatchEvent(new Event("input", { bubbles: true }));
  };
  on(root, "click", "[data-addition]", (button) => {
    waiting.push(button.dataset.addition);
    if (root.dataset.state === "ready") switchNext();
  });
  root.addEventListener("calculator:answered", (event) => {
    toggles = event.detail.control;
    for (const button of root.querySelectorAll("[data-addition]")) {
      const toggle = toggles[button.dataset.addition];
      button.setAttribute("aria-pressed", String(toggle?.pressed ?? false));
      button.disabled = !toggle;
      if (!toggle) waiting.length = 0;
    }
    switchNext();
  });
});
