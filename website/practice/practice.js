/** The practice page: asks Python for tasks and verdicts, and shows them. */
import { element, fill, on } from "../browser/dom.js";
import { linkLanguages, rememberQuery } from "../browser/navigation.js";
import { pageUrl, queryString, say } from "../browser/site.js";
import { loadOwn, store } from "../browser/storage.js";
import { share } from "../browser/toast.js";
import { chooseClass, storedClass } from "../classes/choice.js";
import { askWithProgress } from "./progress.js";
import { ProgressPanel } from "./progress_panel.js";

// The value of the topic list's extra entry while one formula or kind is being practised.
const ONLY = "only";
const LISTS = ["class", "topic", "type", "sheet"];
const loadMode = () =>
  loadOwn("practice-mode", { version: 1, mode: "choose" }, ({ mode }) => mode === "choose" || mode === "type");

export class Practice {
  #latest = 0;
  #retry = () => {};
  /** @type {{item: string, link: [string, string][], typed: boolean, unit: string} | null} */
  #task = null;
  /** The key and value that name the one formula or kind. @type {[string, string] | undefined} */
  #only;
  /** The way of answering that the learner prefers. Some tasks can only be chosen. */
  #mode = loadMode()?.mode ?? "choose";
  /** Whether the task on the page takes an answer. */
  #open = false;
  #helped = false;

  /** @param {HTMLElement} root @param {AbortSignal} signal */
  constructor(root, signal) {
    this.root = root;
    this.signal = signal;
    this.form = root.querySelector("form");
    this.field = this.form.elements.answer;
    /** @type {Record<string, HTMLSelectElement>} */
    this.lists = Object.fromEntries(LISTS.map((name) => [name, root.querySelector(`select[name=${name}]`)]));
    this.panel = new ProgressPanel(root.querySelector("[data-progress]"), signal);
    this.#listen();
    this.#showMode();
    // A link must mean the same on every device, so the stored class fills in only an address without a query.
    const query = new URLSearchParams(location.search || { class: storedClass() });
    for (const list of Object.values(this.lists)) {
      list.value = query.get(list.name) ?? "";
      if (list.selectedIndex < 0) list.value = "";
    }
    linkLanguages(location.search);
    this.#load([...query]);
  }

  /** @param {string} selector @returns {HTMLElement} */
  #find(selector) {
    return this.root.querySelector(selector);
  }

  #listen() {
    const { root, form, field } = this;
    on(root, "change", "select", ({ name, value }) => {
      if (name === "class") {
        chooseClass(value);
        this.lists.sheet.value = "";
      }
      this.#load(this.#scope());
    });
    // The second click of a double click would act on whatever has just appeared.
    on(form, "click", "[data-next]", (_, event) => event.detail < 2 && this.#load(this.#scope(), true));
    on(form, "click", "[data-option]", (button, event) => {
      if (event.detail < 2) this.#answer({ option: Number(button.dataset.option) });
    });
    on(form, "click", "[data-reveal]", () => this.#answer({}));
    on(form, "click", "[data-hint]", (button) => this.#showHint(button.getAttribute("aria-expanded") !== "true"));
    on(form, "click", "[data-share]", () => share(pageUrl("practice/", this.#task.link)));
    on(form, "click", "[data-retry]", () => this.#retry());
    on(form, "change", "[name=mode]", ({ value: mode }) => {
      this.#mode = mode;
      this.#showMode();
      const stored = loadMode();
      if (stored) store("practice-mode", { ...stored, mode });
    });
    field.addEventListener("input", () => field.removeAttribute("aria-invalid"));
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      if (form.elements.mode.value === "type") this.#answer({ text: field.value });
    });
  }

  #showMode() {
    const canBeTyped = this.#task?.typed ?? true;
    const mode = canBeTyped ? this.#mode : "choose";
    this.#find("[data-modes]").hidden = !canBeTyped;
    this.form.elements.mode.value = mode;
    for (const part of this.form.querySelectorAll("[data-mode]")) part.hidden = part.dataset.mode !== mode;
  }

  /** @returns {[string, string][]} */
  #scope() {
    return Object.values(this.lists).map(({ name, value }) => (value === ONLY ? this.#only : [name, value]));
  }

  /** @param {Record<string, unknown>} request @param {(response: any) => void} show only if nothing newer was asked */
  async #send(request, show) {
    const { root } = this;
    const number = ++this.#latest;
    const isCurrent = () => number === this.#latest && !this.signal.aborted;
    const failure = this.#find(".summary__failed");
    root.dataset.state = "loading";
    failure.textContent = "";
    try {
      const response = await askWithProgress(request);
      this.panel.show(response);
      if (!isCurrent()) return;
      for (const [name, markup] of Object.entries(response.regions)) fill(this.#find(`[data-region=${name}]`), markup);
      root.dataset.state = "ready";
      show(response);
    } catch (error) {
      if (!error.reason) throw error;
      if (!isCurrent()) return;
      // With a new seed, in case it was the task that failed.
      this.#retry = () => this.#send({ ...request, seed: Math.random() }, show);
      root.dataset.state = "failed";
      failure.textContent = say(error.reason);
    }
  }

  /** @param {[string, string][]} query a task, or the scope of a new one @param {boolean} [focus] */
  #load(query, focus = false) {
    this.#open = false;
    this.root.toggleAttribute("data-outdated", true);
    const request = { action: "open", query, seed: Math.random(), previous: this.#task?.item };
    this.#send(request, (response) => {
      this.#showTask(response);
      if (focus && this.#task) this.#focusTask();
    });
  }

  /** @param {{task: any, scope: Record<string, string>, only?: any, query: [string, string][]}} response */
  #showTask({ task, scope, only, query }) {
    const { field, lists } = this;
    this.#task = task;
    this.#only = only?.pair;
    this.#showMode();
    this.#helped = false;
    this.root.removeAttribute("data-outdated");
    this.#find("[data-task]").hidden = !task;
    this.#showHint(false);
    this.#setFinished(false);
    fill(this.#find("[data-region=feedback]"), "");
    field.value = "";
    field.placeholder = task?.unit ?? "";
    field.removeAttribute("aria-invalid");

    lists.topic.querySelector(`[value=${ONLY}]`)?.remove();
    if (only) lists.topic.prepend(element("option", { value: ONLY }, only.label));
    const shown = { ...scope, class: scope.class_name, topic: only ? ONLY : scope.topic };
    for (const name of LISTS) lists[name].value = shown[name];
    rememberQuery(queryString(query));
    linkLanguages(queryString(query));
  }

  #focusTask() {
    // A phone's keyboard would cover the task before it has been read.
    const types = this.form.elements.mode.value === "type" && matchMedia("(pointer: fine)").matches;
    const statement = this.#find("#task");
    (types ? this.field : statement).focus({ preventScroll: true });
    statement.scrollIntoView({ block: "nearest" });
  }

  /** @param {boolean} shown */
  #showHint(shown) {
    this.#helped ||= shown;
    this.#find("[data-hint]").setAttribute("aria-expanded", String(shown));
    this.#find("[data-region=hint]").hidden = !shown;
  }

  /** @param {boolean} finished */
  #setFinished(finished) {
    this.#open = !finished;
    this.field.readOnly = finished;
    this.#find("[data-region=solution]").hidden = !finished;
    this.#find("[data-next]").classList.toggle("button--primary", finished);
    for (const button of this.form.querySelectorAll("[data-check], [data-reveal]")) button.disabled = finished;
  }

  /** @param {{text?: string, option?: number}} answer neither, to give up */
  #answer(answer) {
    if (!this.#open) return;
    // Only a typed answer can be followed by another.
    this.#open = "text" in answer;
    fill(this.#find("[data-region=feedback]"), "");
    const about = { query: this.#task.link, helped: this.#helped };
    this.#send({ action: "answer", ...about, ...answer }, (response) => {
      this.field.setAttribute("aria-invalid", String("text" in answer && !response.finished));
      this.#setFinished(response.finished);
      if (response.finished) this.#find("[data-next]").focus();
    });
  }
}
