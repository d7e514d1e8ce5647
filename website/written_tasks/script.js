/** A task in a written page: sends the answer to Python, and shows what it says. */
import { element, fill, on } from "../browser/dom.js";
import { onPage } from "../browser/pages.js";
import { ask, startPython } from "../browser/python.js";
import { say } from "../browser/site.js";
import { recordAnswers } from "../practice/progress.js";

onPage("[data-written-task]", (form, signal) => {
  const task = JSON.parse(form.dataset.writtenTask);
  const field = form.querySelector("input");
  const region = (/** @type {string} */ name) => form.querySelector(`[data-region=${name}]`);
  let latest = 0;

  /** What was said belongs to the answer before, and so does a reply that is still on its way. */
  function withdraw() {
    latest += 1;
    fill(region("feedback"), "");
    form.dataset.outcome = "open";
    field?.removeAttribute("aria-invalid");
  }

  /** @param {{text?: string, option?: number}} answer empty to ask for the solution */
  async function send(answer) {
    if (form.hasAttribute("data-finished")) return;
    withdraw();
    const request = latest;
    const isCurrent = () => request === latest && !signal.aborted;
    form.dataset.outcome = "waiting";
    try {
      const response = await ask({ view: "written_tasks", task, choice: !field, ...answer }, form);
      if (!isCurrent()) return;
      show(response);
      // The verdict stands, even if Python fails before it is counted.
      if (response.answer) recordAnswers([response.answer]).catch(console.warn);
    } catch (error) {
      if (!error.reason) throw error;
      if (!isCurrent()) return;
      form.dataset.outcome = "failed";
      fill(region("feedback"), element("p", { class: "message message--error" }, say(error.reason)).outerHTML);
    }
  }

  /** @param {{outcome: string, finished: boolean, regions: Record<string, string>}} response */
  function show({ outcome, finished, regions }) {
    // The control that has the focus is about to go.
    if (finished && form.contains(document.activeElement)) form.querySelector("[role=status]").focus();
    for (const [name, markup] of Object.entries(regions)) fill(region(name), markup);
    form.dataset.outcome = outcome;
    form.toggleAttribute("data-finished", finished);
    if (!field) return;
    field.readOnly = finished;
    field.setAttribute("aria-invalid", String(!finished));
  }

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    send({ text: field.value });
  });
  form.addEventListener("focusin", startPython);
  field?.addEventListener("input", withdraw);
  on(form, "click", "[data-option]", (option) => send({ option: Number(option.dataset.option) }));
  on(form, "click", "[data-reveal]", () => send({}));
  // Until now, Enter would have reloaded the page and lost the answer.
  for (const button of form.querySelectorAll("button")) button.disabled = false;
});
