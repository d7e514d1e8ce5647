/**
 * A calculator page: sends the form to Python and shows the answer.
 *
 * A tool's own controls write into a named input and fire a bubbling "input" event on it. They hear of changes from
 * elsewhere by the events "calculator:filled" and "calculator:answered" (with the response as detail) on the root.
 * "calculator:published" has the query that a link to these inputs needs.
 */
import { element, fill, fillRegions, on } from "../browser/dom.js";
import { linkLanguages, rememberQuery } from "../browser/navigation.js";
import { ask, isRunning } from "../browser/python.js";
import { EMBED, isAlone, queryString, say } from "../browser/site.js";
import { share } from "../browser/toast.js";
import { classOptions } from "../classes/choice.js";
import { Embedding } from "./embedding.js";
import { openFilledFolds, openFoldsInDemand } from "./folds.js";
import { Inputs } from "./inputs.js";
import { applyLink } from "./link.js";
import { Parts } from "./parts.js";
import { ResultMenu } from "./result_menu.js";
import { helpWithTyping } from "./typing.js";

// A screen reader should hear the answer, not every keystroke on the way to it.
const SPEAKING_DELAY_MS = 700;
// An answer that comes sooner simply replaces the old one; hiding that first would only flicker.
const BLINK_MS = 150;

export class Calculator {
  #latest = 0;
  #speakingTimer = 0;
  #blinkTimer = 0;
  /** @type {[string, string][]} */
  #query = [];
  #edited = false;

  /** @param {HTMLElement} root @param {AbortSignal} signal */
  constructor(root, signal) {
    this.root = root;
    this.signal = signal;
    this.embedding = root.dataset.embedded ? new Embedding(root) : null;
    this.form = root.querySelector("form.calculator");
    this.inputs = new Inputs(this.form);
    this.menu = new ResultMenu(root);
    const list = root.querySelector("[data-parts]");
    const parts = list && new Parts(list, this.inputs, () => this.#changed());
    this.#listen();

    const pairs = this.embedding?.remembered ?? [...new URLSearchParams(location.search)];
    parts?.makeRoomFor(pairs.map(([key]) => key));
    const problems = applyLink(this.inputs, pairs).map((text) =>
      element("p", { class: "message message--warning" }, text),
    );
    root.querySelector("[data-link-problems]").replaceChildren(...problems);
    const chosen = [...(this.embedding ? [] : classOptions().filter(this.#wouldChange, this)), ...this.inputs.early];
    for (const [key, text] of chosen) {
      this.inputs.set(key, text);
      this.#took(this.inputs.controls(key)[0]);
    }
    this.#edited = chosen.length > 0;
    // The field may have taken the focus before this script ran.
    if (this.form.contains(document.activeElement)) this.inputs.lift(document.activeElement);
    openFilledFolds(root);
    root.toggleAttribute("data-live", true);
    this.#announceFilling();
    this.#update(this.inputs.order.length > 0);
  }

  /** @param {[string, string]} entry */
  #wouldChange([key, text]) {
    return this.inputs.keys.includes(key) && this.inputs.get(key) !== text;
  }

  #listen() {
    const { root, form, inputs } = this;
    const refill = (/** @type {() => void} */ change) => {
      change();
      this.#announceFilling();
      this.#changed();
    };
    on(form, "input", "[name]", (control, event) => {
      if (this.#took(control, event.detail?.keepExample)) this.#announceFilling();
      this.#changed();
    });
    on(form, "input", "[data-unit]", () => this.#update(true));
    helpWithTyping(form, inputs);
    on(form, "click", "[data-preset]", (button) => {
      const key = button.closest("[data-field]").dataset.field;
      inputs.touch(key);
      refill(() => inputs.set(key, button.dataset.preset));
    });
    on(root, "click", "[data-clear]", () => refill(() => inputs.clear()));
    on(root, "click", "[data-restore]", () => {
      refill(() => inputs.restoreExample());
      // The button gives way to the example's note.
      root.querySelector("[data-share]").focus();
    });
    on(root, "click", "[data-retry]", () => this.#update(root.hasAttribute("data-stale")));
    on(root, "click", "[data-share]", () =>
      share(this.embedding?.link.href ?? location.origin + location.pathname + queryString(this.#query)),
    );
    form.addEventListener("submit", (event) => event.preventDefault());
  }

  /**
   * Choosing an option explores the example; typing a value starts a question of one's own.
   * @param {HTMLInputElement} control @param {boolean} [keepExample] @returns {boolean} whether other fields changed
   */
  #took(control, keepExample = false) {
    this.inputs.release(control);
    this.inputs.touch(control.name);
    this.inputs.byHand.add(control.name);
    const drops = control.type === "text" && !keepExample && this.inputs.leftovers.size > 0;
    if (drops) this.inputs.dropExample();
    return drops;
  }

  #announceFilling() {
    this.root.dispatchEvent(new Event("calculator:filled"));
  }

  #changed() {
    this.#edited = true;
    this.root.querySelector("[data-link-problems]").replaceChildren();
    this.#update(true);
  }

  /** @param {boolean} outdated whether what the page shows no longer belongs to its inputs */
  async #update(outdated) {
    const { root, inputs } = this;
    const request = ++this.#latest;
    const entries = inputs.entries;
    root.dataset.state = "loading";
    root.querySelector(".summary__failed").replaceChildren();
    if (outdated && isRunning()) this.#blinkTimer ||= setTimeout(() => root.setAttribute("data-stale", ""), BLINK_MS);
    else if (outdated) this.#withdrawResults();
    this.#markExample();
    this.#publish(entries.filter(([key]) => inputs.isFilled(key)));

    const units = [...root.querySelectorAll("[data-unit]")].filter((select) => select.value);
    const { calculator: id, topic } = root.dataset;
    const unitsByKey = Object.fromEntries(
      units.map((unit) => [unit.closest("[data-field]").dataset.field, unit.value]),
    );
    const origins = { by_hand: [...inputs.byHand], kept: [...inputs.kept] };
    const isCurrent = () => request === this.#latest && !this.signal.aborted;
    const asked = root.querySelector(".field--asked")?.dataset.field;
    try {
      const response = await ask(
        { view: "calculator", id, topic, entries, units: unitsByKey, asked, ...origins },
        this.embedding ?? "calculator",
      );
      if (isCurrent()) this.#show(response);
    } catch (error) {
      if (!error.reason) throw error;
      if (!isCurrent()) return;
      if (outdated) this.#withdrawResults();
      root.dataset.state = "failed";
      root.querySelector(".summary__failed").textContent = say(error.reason);
    }
  }

  #withdrawResults() {
    this.root.setAttribute("data-stale", "");
    for (const region of this.root.querySelectorAll("[data-region]:is([data-region*=':'], :has([data-result]))")) {
      fill(region, "");
    }
    for (const field of this.root.querySelectorAll("[data-field-state]")) field.dataset.fieldState = "empty";
    this.menu.close();
  }

  #markExample() {
    const { root, inputs } = this;
    for (const field of root.querySelectorAll("[data-example]")) {
      field.toggleAttribute("data-example", inputs.leftovers.has(field.dataset.field));
    }
    const [example, shows] = [root.querySelector(".example").dataset, inputs.isExample ? "note" : "button"];
    if (example.shows !== shows) example.shows = shows;
  }

  /** Keeps the address and the language links in step with the inputs. @param {[string, string][]} query */
  #publish(query) {
    if (this.embedding) return this.embedding.publish(query, this.#edited);
    this.#query = query;
    if (this.#edited) rememberQuery(queryString(isAlone ? [...query, EMBED] : query));
    this.root.dispatchEvent(new CustomEvent("calculator:published", { detail: query }));
    const ownValues = this.#edited || this.inputs.order.length > 0;
    linkLanguages(ownValues ? queryString(query) : "");
  }

  /** @param {{regions: Record<string, string>, states: Record<string, string>, query: [string, string][], carry: Record<string, string>, spoken: string}} response */
  #show(response) {
    const { root } = this;
    // What was hidden is replaced whole, so that none of it is seen to move.
    if (root.hasAttribute("data-stale")) fillRegions(root, {});
    fillRegions(root, response.regions);
    for (const field of root.querySelectorAll("[data-field]")) {
      const state = response.states[field.dataset.field] ?? "empty";
      if (field.dataset.fieldState === state) continue;
      field.dataset.fieldState = state;
      field.querySelector("[name]:not([type=radio])")?.setAttribute("aria-invalid", String(state === "error"));
    }
    openFoldsInDemand(root);
    this.menu.update(response.carry);
    this.#publish(response.query);
    clearTimeout(this.#blinkTimer);
    this.#blinkTimer = 0;
    root.removeAttribute("data-stale");
    root.dataset.state = "ready";
    root.dispatchEvent(new CustomEvent("calculator:answered", { detail: response }));

    clearTimeout(this.#speakingTimer);
    const speak = () => root.querySelector("[data-spoken]").replaceChildren(response.spoken);
    if (this.#edited) this.#speakingTimer = setTimeout(speak, SPEAKING_DELAY_MS);
  }
}
