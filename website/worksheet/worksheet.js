/** The worksheet: asks Python for its tasks, and keeps them in the address. */
import { element, fill, on } from "../browser/dom.js";
import { linkLanguages, rememberQuery } from "../browser/navigation.js";
import { ask } from "../browser/python.js";
import { pageUrl, queryString, say } from "../browser/site.js";
import { share } from "../browser/toast.js";
import { storedClass } from "../classes/choice.js";

export class Worksheet {
  #latest = 0;
  /** The link's text for the tasks; empty while new ones are being drawn. */
  #tasks = "";

  /** @param {HTMLElement} root @param {AbortSignal} signal */
  constructor(root, signal) {
    this.root = root;
    this.signal = signal;
    this.form = root.querySelector("form");
    this.fields = this.form.elements;
    const query = new URLSearchParams(location.search || { class: storedClass() });
    for (const key of ["class", "topic", "count", "options", "show"]) this.#set(key, query.get(key));
    this.#tasks = query.get("tasks") ?? "";
    this.#listen();
    linkLanguages(location.search);
    this.#load([...query]);
  }

  /** A value that the control does not offer is left for Python to name. @param {string} key @param {string | null} value */
  #set(key, value) {
    const control = this.fields[key];
    if ([...control].some((option) => option.value === value)) control.value = value;
  }

  #listen() {
    const { root, fields } = this;
    const renew = () => {
      this.#tasks = "";
      this.#offerTopics();
      if (fields.topic.selectedOptions[0].disabled) fields.topic.value = "";
      this.#load(this.#query);
    };
    on(root, "change", "[name=class], [name=topic], [name=count]", renew);
    on(root, "click", "[data-new]", renew);
    on(root, "change", "[name=options]", () => this.#load(this.#query));
    on(root, "click", "[data-retry]", () => this.#load(this.#query));
    on(root, "change", "[name=show]", () => this.#publish());
    on(root, "click", "[data-print]", () => print());
    on(root, "click", "[data-share]", () => share(pageUrl("worksheet/", this.#query)));
  }

  /** The tasks come last, so that a link that is cut short loses nothing else. @returns {[string, string][]} */
  get #query() {
    const settings = ["class", "topic", "count", "options", "show"].map((key) => [key, this.fields[key].value]);
    return [...settings, ["tasks", this.#tasks]].filter(([, text]) => text);
  }

  #offerTopics() {
    const name = this.fields.class.value;
    for (const option of this.fields.topic.querySelectorAll("[data-for]")) {
      option.disabled = Boolean(name) && !option.dataset.for.split(" ").includes(name);
    }
  }

  #publish() {
    const { root, fields } = this;
    const isDrawn = root.dataset.state === "ready" && Boolean(this.#tasks);
    for (const paper of root.querySelectorAll("[data-paper]")) {
      paper.hidden = !isDrawn || !["", paper.dataset.paper].includes(fields.show.value);
    }
    for (const button of root.querySelectorAll("[data-print], [data-share]")) button.disabled = !isDrawn;
    if (root.dataset.state !== "ready") return;
    rememberQuery(queryString(this.#query));
    linkLanguages(queryString(this.#query));
  }

  /** @param {[string, string][]} query a sheet, or the settings of a new one */
  async #load(query) {
    const { root } = this;
    const number = ++this.#latest;
    const isCurrent = () => number === this.#latest && !this.signal.aborted;
    root.dataset.state = "loading";
    this.#publish();
    try {
      const sheet = await this.#draw(query, isCurrent);
      if (sheet && isCurrent()) this.#show(sheet);
    } catch (error) {
      if (!error.reason) throw error;
      if (!isCurrent()) return;
      root.dataset.state = "failed";
      root.querySelector(".summary__failed").textContent = say(error.reason);
    }
  }

  /** @param {[string, string][]} query @param {() => boolean} isCurrent @returns {Promise<any>} nothing once outdated */
  async #draw(query, isCurrent) {
    const plan = await ask({ view: "worksheet", action: "plan", query, seed: Math.random() });
    const common = { view: "worksheet", class: plan.settings.class, options: Boolean(this.fields.options.value) };
    const drawn = [];
    const checks = () => drawn.map((task) => task.check);
    for (const slip of plan.slips) {
      if (!isCurrent()) return;
      drawn.push(await ask({ ...common, action: "task", slip, others: checks() }));
    }
    const name = await ask({ ...common, action: "name", slips: drawn.map((task) => task.slip), checks: checks() });
    return { ...plan, ...name, drawn };
  }

  /** @param {{settings: Record<string, string | number>, problems: string[], tasks: string, code: string, drawn: {task: string, solution: string}[]}} sheet */
  #show({ settings, problems, tasks, code, drawn }) {
    const { root, fields } = this;
    this.#tasks = tasks;
    for (const [key, value] of Object.entries(settings)) this.#set(key, String(value));
    this.#offerTopics();
    const messages = problems.map((text) => element("p", { class: "message message--warning" }, text));
    root.querySelector("[data-problems]").replaceChildren(...messages);
    const scope = [fields.class, fields.topic].map((list) => list.selectedOptions[0].dataset.heading);
    const about = [...scope, code].filter(Boolean).join(" · ");
    for (const paper of root.querySelectorAll("[data-paper]")) {
      paper.querySelector("[data-about]").textContent = about;
      const entries = drawn.map(({ task, solution }) => {
        const entry = element("li", {});
        fill(entry, paper.dataset.paper === "tasks" ? task : solution);
        return entry;
      });
      paper.querySelector("ol").replaceChildren(...entries);
    }
    root.dataset.state = "ready";
    this.#publish();
  }
}
