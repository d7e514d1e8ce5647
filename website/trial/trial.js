/** The trial test. The stored record is its only state, so that a reload and a second tab show the same. */

import { element, fill, on } from "../browser/dom.js";
import { ask, startPython } from "../browser/python.js";
import { say, withSlots } from "../browser/site.js";
import { onStored } from "../browser/storage.js";
import { publishClass } from "../classes/address.js";
import { linkedClass, onClass, shownClass } from "../classes/choice.js";
import { recordAnswers, storageProblem } from "../practice/progress.js";
import { Aids } from "./aids.js";
import { deadline, timeLeft } from "./clock.js";
import { deleteUnreadable, loadTest, recordProblem, storeTest } from "./record.js";
import { showResult } from "./result.js";

/** @typedef {import("./record.js").Test} Test */

const TICK_MS = 500;

export class Trial {
  /** The test on the page, by the time of its start. @type {number | null} */
  #started = null;
  /** What Python has drawn of it, by place. @type {{check: string, statement: string, options: string}[]} */
  #drawn = [];
  /** Each piece of work with Python ends the one before it. */
  #work = 0;
  #retry = () => {};
  #note = "";

  /** @param {HTMLElement} root @param {AbortSignal} signal */
  constructor(root, signal) {
    this.root = root;
    this.signal = signal;
    this.words = JSON.parse(root.querySelector("[data-words]").textContent);
    this.aids = new Aids(root.querySelector("dialog"));
    this.#listen();
    const test = loadTest();
    if (test?.finished === null && linkedClass() && linkedClass() !== test.class) this.#note = this.#say("other-class");
    // A result that has been seen comes back after a reload, but not to someone who arrives for a new test.
    this.#enter(test?.counted && history.state?.trial !== test.started ? null : test);
  }

  /** @param {string} selector @returns {HTMLElement} */
  #find(selector) {
    return this.root.querySelector(selector);
  }

  /** @param {string} key @param {Record<string, string | number>} [slots] */
  #say = (key, slots) => withSlots(this.words[key], slots);

  /** @returns {Test | null} the test on the page, as it is stored now */
  get #test() {
    const test = loadTest();
    return test?.started === this.#started ? test : null;
  }

  /** @param {(test: Test) => unknown} change */
  #change(change) {
    const test = this.#test;
    if (!test) return;
    change(test);
    storeTest(test);
  }

  #listen() {
    const { root, signal } = this;
    const click = (/** @type {string} */ name, /** @type {(button: HTMLElement) => unknown} */ act) =>
      on(root, "click", `[data-${name}]`, act);
    click("start", () => this.#start());
    click("previous", () => this.#goTo(this.#test.place - 1));
    click("next", () => this.#goTo(this.#test.place + 1));
    click("go-to", (button) => this.#goTo(Number(button.dataset.goTo)));
    click("open-aids", () => this.aids.open(this.#test.class));
    click("hand-in", () => {
      const count = this.#test.tasks.filter((task) => task.answer === null).length;
      if (confirm(this.#say(count ? "ask-hand-in-early" : "ask-hand-in", { count }))) this.#handIn();
    });
    click("abandon", () => {
      if (!confirm(this.#say("ask-abandon"))) return;
      storeTest(null);
      this.#enter(null, true);
    });
    click("again", () => this.#enter(null, true));
    click("last-result", () => this.#enter(loadTest(), true));
    click("retry", () => this.#retry());
    click("delete", () => {
      if (confirm(this.#say("ask-delete"))) deleteUnreadable();
      this.#showNotice();
    });
    on(root, "change", "[name=answer]", (radio) => {
      this.#tick();
      this.#change((test) => {
        if (test.finished === null) test.tasks[test.place].answer = Number(radio.value);
      });
      this.#showTask();
    });
    this.#find("form").addEventListener("submit", (event) => event.preventDefault());
    onClass(() => this.#publish(), signal);
    onStored(() => this.#followOtherTab(), signal);
    const timer = setInterval(() => this.#tick(), TICK_MS);
    signal.addEventListener("abort", () => clearInterval(timer));
  }

  #followOtherTab() {
    const [test, { phase }] = [loadTest(), this.root.dataset];
    const runs = test?.finished === null;
    if (phase === "running" && runs && this.#test) this.#showTask();
    else if (runs || phase === "running" || (phase === "result" && !this.#test)) this.#enter(test);
  }

  /** Shows a test as far as it has come. @param {Test | null} test null for the start @param {boolean} [focus] */
  #enter(test, focus = false) {
    const { root } = this;
    const phase = !test ? "start" : test.finished === null ? "running" : "result";
    if (focus) this.#note = "";
    [this.#started, this.#drawn] = [test?.started ?? null, []];
    this.#work++;
    Object.assign(root.dataset, { phase, state: "ready" });
    for (const part of root.querySelectorAll("[data-in]")) part.hidden = part.dataset.in !== phase;
    this.#find("[data-class-name]").textContent = test ? ` ${test.class}` : "";
    this.#find("[data-last-result]").hidden = !loadTest();
    this.#find("[data-marked]").hidden = true;
    this.aids.dialog.close();
    history.replaceState({ ...history.state, trial: this.#started }, "");
    this.#publish();
    this.#showNotice();
    if (focus) scrollTo(0, 0);

    if (phase === "start") {
      startPython();
      if (focus) this.#find("[data-start]").focus({ preventScroll: true });
    } else if (phase === "result") {
      this.#withPython((request) => this.#mark(request, focus));
    } else {
      const places = test.tasks.map((_, place) =>
        element("button", { type: "button", "data-go-to": place }, place + 1),
      );
      this.#find("[data-places]").replaceChildren(...places);
      this.#showTask();
      if (focus) this.#find("[data-place]").focus({ preventScroll: true });
      this.#withPython((request) => this.#drawAll(request));
      this.#tick();
    }
  }

  #publish() {
    publishClass(this.#test?.class ?? shownClass());
  }

  #showNotice() {
    const [problem, notice] = [recordProblem(), this.#find("[data-notice]")];
    const text = [problem && this.#say(problem), this.#note].filter(Boolean).join(" ");
    if (notice.textContent !== text) notice.textContent = text;
    notice.hidden = !text;
    this.#find("[data-delete]").hidden = problem !== "unreadable";
  }

  /**
   * Runs `job`, whose `request` gives null once the page has moved on. A failure can be tried again.
   * @param {(request: (fields: Record<string, unknown>) => Promise<any>) => Promise<void>} job
   */
  async #withPython(job) {
    const { root } = this;
    const work = ++this.#work;
    const isCurrent = () => work === this.#work && !this.signal.aborted;
    root.dataset.state = "loading";
    try {
      await job(async (fields) => {
        const response = await ask({ view: "trial", ...fields });
        return isCurrent() && (this.#started === null || this.#test) ? response : null;
      });
      if (isCurrent()) root.dataset.state = "ready";
    } catch (error) {
      if (!error.reason) throw error;
      if (!isCurrent()) return;
      this.#retry = () => this.#withPython(job);
      root.dataset.state = "failed";
      this.#find(".summary__failed").textContent = say(error.reason);
    }
  }

  #start() {
    const name = shownClass();
    const minutes = this.#find("[name=timed]").checked ? JSON.parse(this.root.dataset.minutes)[name] : null;
    this.#withPython(async (request) => {
      const plan = await request({ action: "plan", class: name, seed: Math.random() });
      if (!plan) return;
      // Only now, so that the wait for Python costs no time on the clock.
      storeTest({ class: name, started: Date.now(), minutes, finished: null, counted: false, place: 0, ...plan });
      this.#enter(loadTest(), true);
    });
  }

  /** The task on the page comes first. @param {(fields: Record<string, unknown>) => Promise<any>} request */
  async #drawAll(request) {
    for (let test = this.#test; test; test = this.#test) {
      const place = [test.place, ...test.tasks.keys()].find((each) => !this.#drawn[each]);
      if (place === undefined) return;
      const others = test.tasks.map((task) => task.check);
      const drawn = await request({ action: "show", class: test.class, task: test.tasks[place], others });
      if (!drawn) return;
      this.#drawn[place] = drawn;
      this.#change(({ tasks: { [place]: task }, finished }) => {
        if (task.check === drawn.check || finished !== null) return;
        // Another release drew other figures, and its answer must not stand beside these.
        if (task.answer !== null) this.#note = this.#say("redrawn");
        Object.assign(task, { seed: drawn.seed, check: drawn.check, answer: null });
      });
      this.#showTask();
    }
  }

  /** @param {number} place */
  #goTo(place) {
    this.#change((test) => Object.assign(test, { place }));
    this.#showTask();
    const heading = this.#find("[data-place]");
    heading.focus({ preventScroll: true });
    heading.scrollIntoView({ block: "nearest" });
  }

  #showTask() {
    if (!this.#test) return;
    const { place, tasks } = this.#test;
    const [task, count] = [tasks[place], tasks.length];
    // A tab of another release may have drawn it anew, and an answer here would then belong to other figures.
    const drawn = this.#drawn[place]?.check === task.check ? this.#drawn[place] : null;
    this.#note ||= this.#drawn[place] && !drawn ? this.#say("other-tab") : "";
    this.#find("form").toggleAttribute("data-drawn", Boolean(drawn));
    this.#find("[data-place]").textContent = this.#say("place", { number: place + 1, count });
    fill(this.#find("[data-statement]"), drawn?.statement ?? "");
    fill(this.#find("[data-options]"), drawn?.options ?? "");
    for (const radio of this.root.querySelectorAll("[name=answer]"))
      radio.checked = Number(radio.value) === task.answer;
    this.#find("[data-previous]").disabled = place === 0;
    this.#find("[data-next]").disabled = place === count - 1;

    const answered = tasks.filter(({ answer }) => answer !== null).length;
    this.#find("[data-answered]").textContent = this.#say("answered", { answered, count });
    this.#find("[data-hand-in]").classList.toggle("button--primary", answered === count || place === count - 1);
    for (const [each, button] of [...this.#find("[data-places]").children].entries()) {
      const isAnswered = tasks[each].answer !== null;
      button.toggleAttribute("data-filled", isAnswered);
      button.setAttribute("aria-label", this.#say(isAnswered ? "place-filled" : "place-open", { number: each + 1 }));
      button.setAttribute("aria-current", String(each === place));
    }
    this.#showNotice();
  }

  #tick() {
    const test = this.root.dataset.phase === "running" && this.#test;
    if (!test) return;
    const clock = this.#find("[data-clock]");
    clock.hidden = test.minutes === null;
    if (Date.now() >= deadline(test)) this.#handIn();
    else if (!clock.hidden) clock.textContent = timeLeft(test);
  }

  #handIn() {
    this.#change((test) => {
      test.finished ??= Math.min(Date.now(), deadline(test));
    });
    this.#enter(loadTest(), true);
  }

  /** @param {(fields: Record<string, unknown>) => Promise<any>} request @param {boolean} focus */
  async #mark(request, focus) {
    const { tasks, class: name } = this.#test;
    /** @type {import("./result.js").Marking[]} */
    const markings = [];
    for (const task of tasks) {
      markings.push(await request({ action: "mark", class: name, task }));
      if (!markings.at(-1)) return;
    }
    // The first marking stands, whatever a later release makes of the tasks.
    this.#change((test) => {
      for (const [place, task] of test.tasks.entries()) task.outcome ??= markings[place].outcome;
    });
    if (!this.#test.counted) await this.#count(markings);
    if (!this.#test) return;
    showResult(this.root, this.#test, markings, this.#say);
    this.#find("[data-marked]").hidden = false;
    this.#showNotice();
    if (focus) this.#find("[data-score]").focus({ preventScroll: true });
  }

  /** @param {import("./result.js").Marking[]} markings */
  async #count(markings) {
    await recordAnswers(markings.flatMap(({ counts }) => counts ?? []));
    if (storageProblem()) this.#note = this.#say("progress-unsaved");
    else this.#change((test) => Object.assign(test, { counted: true }));
  }
}
