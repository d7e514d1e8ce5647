/** What makes typing with a thumb easy: an example that gets out of the way, Enter to move on, and units to tap. */
import { on } from "../browser/dom.js";

/** @param {HTMLInputElement} control */
const announce = (control) => control.dispatchEvent(new Event("input", { bubbles: true }));

/** @param {HTMLFormElement} form @param {import("./inputs.js").Inputs} inputs */
export function helpWithTyping(form, inputs) {
  on(form, "focusin", "input[type=text][name]", (control) => inputs.lift(control));
  on(form, "focusout", "input[type=text][name]", (control) => inputs.release(control, true));
  on(form, "keydown", "input[type=text]", (control, event) => {
    // Safari ends a composition before its Enter arrives, and marks that key with 229.
    if (event.isComposing || event.keyCode === 229) return;
    if (event.key === "Enter") moveOn(form, control, event);
    // A field that is already empty reports no input for these.
    if (["Backspace", "Delete"].includes(event.key) && inputs.isLifted(control)) announce(control);
  });
  // The field keeps the focus, and with it the keyboard.
  on(form, "mousedown", "[data-insert-unit]", (_, event) => event.preventDefault());
  on(form, "click", "[data-insert-unit]", (button) => insertUnit(button, inputs));
}

/** @param {HTMLFormElement} form @param {HTMLInputElement} control @param {Event} event */
function moveOn(form, control, event) {
  event.preventDefault();
  const fields = [...form.querySelectorAll("input[type=text]:not([readonly], [hidden])")];
  const next = fields.slice(fields.indexOf(control) + 1).find((field) => !field.closest("details:not([open])"));
  if (next) next.focus();
  else control.blur();
}

/** Puts the unit in the place of whatever follows the last digit. @param {HTMLElement} button @param {import("./inputs.js").Inputs} inputs */
function insertUnit(button, inputs) {
  const control = button.closest("[data-field]").querySelector("input[name]");
  const text = inputs.get(control.name).trimEnd();
  const offered = [...button.parentElement.children].find((each) => text.endsWith(` ${each.textContent}`));
  const number = text.slice(0, text.length - (offered?.textContent.length ?? 0)).replace(/[^0-9)¼-¾⅐-⅞]*$/, "");
  inputs.set(control.name, `${number} ${button.textContent}`);
  announce(control);
  control.focus();
  if (!number) control.setSelectionRange(0, 0);
}
