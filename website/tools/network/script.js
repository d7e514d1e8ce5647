/** Keys for the signs of a network's expression, which a phone's keyboard hides. */

import { on } from "../../browser/dom.js";
import { onPage } from "../../browser/pages.js";
import { linkToField } from "../link_to_field.js";

onPage("[data-sign-keys]", (keys) => {
  const { field, write } = linkToField(keys, "expression");
  field.setSelectionRange(field.value.length, field.value.length);
  // The field keeps the focus, so that the phone's keyboard stays open.
  on(keys, "mousedown", "[data-insert]", (_, event) => event.preventDefault());
  on(keys, "click", "[data-insert]", (key) => {
    const { value, selectionStart, selectionEnd } = field;
    const sign = key.dataset.insert;
    // Only a bracket can start a new expression; the other signs continue what is there.
    const before = value.slice(0, sign === "(" ? selectionStart : selectionEnd) + sign;
    write(before + value.slice(selectionEnd));
    field.focus();
    field.setSelectionRange(before.length, before.length);
  });
});
