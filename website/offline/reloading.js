/** Reloads the page without losing what was typed. */
import { writeQuery } from "../browser/navigation.js";

// A calculator's fields travel in the address; all others travel in the entry of the history.
const looseFields = () =>
  [...document.querySelectorAll("input:is([type=text], [type=search], :not([type])), textarea")].filter(
    (field) => !field.matches("[data-calculator] [name]"),
  );

/** @param {HTMLInputElement} field @param {number} position */
const identity = (field, position) => `${position} ${field.id} ${field.name}`;

export function reloadKeepingInputs() {
  writeQuery();
  const typed = Object.fromEntries(looseFields().map((field, position) => [identity(field, position), field.value]));
  history.replaceState({ ...history.state, typed }, "");
  location.reload();
}

export function restoreInputs() {
  const { typed, ...rest } = history.state ?? {};
  if (!typed) return;
  history.replaceState(rest, "");
  for (const [position, field] of looseFields().entries()) {
    const text = typed[identity(field, position)];
    if (!text || field.value) continue;
    field.value = text;
    field.dispatchEvent(new Event("input", { bubbles: true }));
  }
}
