/** The rows of a signal chain. They and the field `stages` hold the same text. */

import { on } from "../../browser/dom.js";
import { onPage } from "../../browser/pages.js";
import { linkToField } from "../link_to_field.js";

onPage("[data-stages]", (group) => {
  const { root, field, write, onAnswer } = linkToField(group, "stages");
  const list = group.querySelector("ol");
  const addButton = group.querySelector("[data-add-stage]");
  const pattern = list.firstElementChild.cloneNode(true);
  const most = Number(group.dataset.stages);
  const inputs = () => [...list.querySelectorAll("input")];
  const texts = () => inputs().map((input) => input.value.trim());
  const parts = () => field.value.split(";").map((text) => text.trim());
  // Trying another input power should not empty the rows.
  field.toggleAttribute("data-keep-example", true);

  /** @param {string[]} stages */
  function show(stages) {
    const count = Math.min(Math.max(stages.length, 1), most);
    while (list.children.length > count) list.lastElementChild.remove();
    while (list.children.length < count) {
      const row = list.appendChild(pattern.cloneNode(true));
      const number = String(list.children.length);
      row.querySelector("[data-number]").textContent = number;
      row.querySelector(".stage__reading").textContent = "";
      for (const control of row.querySelectorAll("[aria-label]")) {
        control.setAttribute("aria-label", control.getAttribute("aria-label").replace(/\d+$/, number));
      }
    }
    for (const [index, input] of inputs().entries()) input.value = stages[index] ?? "";
    addButton.disabled = count >= most;
  }

  const joined = (/** @type {string[]} */ stages) => stages.join("; ").replace(/[; ]+$/, "");
  const follow = () => joined(parts()) === joined(texts()) || show(parts());

  on(list, "input", "input", (input) => {
    const splits = input.value.includes(";");
    const index = inputs().indexOf(input) + input.value.split(";").length - 1;
    if (splits) show(texts().flatMap((text) => text.split(";").map((part) => part.trim())));
    if (splits) inputs()[index]?.focus();
    write(joined(texts()), true);
  });
  on(list, "click", "[data-remove-stage]", (button) => {
    const removed = [...list.children].indexOf(button.parentElement);
    show(texts().filter((_, index) => index !== removed));
    write(joined(texts()), true);
    addButton.focus();
  });
  addButton.addEventListener("click", () => {
    show([...texts(), ""]);
    inputs().at(-1).focus();
  });
  const typedBeforeStart = inputs().some((input) => input.value !== input.defaultValue);
  if (typedBeforeStart) write(joined(texts()), true);
  field.addEventListener("input", follow);
  root.addEventListener("calculator:filled", follow);
  onAnswer(({ rows }) => {
    for (const [index, reading] of list.querySelectorAll(".stage__reading").entries()) {
      reading.textContent = rows[index + 1]?.join("\n") ?? "";
    }
  });
});
