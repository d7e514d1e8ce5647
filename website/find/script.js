/** The page that answers a pasted question. */
import { element, fillRegions, on } from "../browser/dom.js";
import { linkLanguages, rememberQuery } from "../browser/navigation.js";
import { onPage } from "../browser/pages.js";
import { ask } from "../browser/python.js";
import { queryString, say } from "../browser/site.js";

const SPEAKING_DELAY_MS = 700;
// One more than Python takes, so that it refuses a longer text instead of answering its beginning.
const MOST_CHARACTERS = 2001;
const CORRECTIONS = ["roles", "want", "reading"];

/** @param {HTMLFormElement} form @returns {[string, string][]} */
const filled = (form) => [...new FormData(form)].filter(([, text]) => text.trim());

class Finder {
  #latest = 0;
  #speakingTimer = 0;

  /** @param {HTMLElement} root @param {AbortSignal} signal */
  constructor(root, signal) {
    this.root = root;
    this.signal = signal;
    this.form = root.querySelector("form");
    this.text = root.querySelector("textarea");
    // What was typed before this script ran is newer than the link.
    const typed = this.text.value !== this.text.defaultValue;
    const early = typed || this.form.elements.sought.value !== "";
    const query = new URLSearchParams(location.search);
    const linked = !early && ["text", "title", "given", "sought"].some((key) => query.has(key));
    if (linked) this.#applyLink(query);
    if (linked || typed) this.#dropExample();
    this.#listen();
    if (early) this.#changed();
    else this.#update(linked);
  }

  /** @param {URLSearchParams} query */
  #applyLink(query) {
    const { elements } = this.form;
    const kind = (query.get("sought") ?? "").slice(0, 40);
    // A link with `given` lists every calculator for those values. An app that shares may send only a `title`.
    if (query.has("given") && !query.has("text")) this.text.name = "given";
    this.text.value = (query.get(this.text.name) || query.get("title") || "").slice(0, MOST_CHARACTERS);
    for (const name of CORRECTIONS) elements[name].value = (query.get(name) ?? "").slice(0, 600);
    // An unknown kind stays in view, so that Python can say what is wrong with it.
    if (![...elements.sought.options].some((option) => option.value === kind))
      elements.sought.append(element("option", { value: kind }, kind));
    elements.sought.value = kind;
  }

  #listen() {
    const { root, form, text } = this;
    const { roles } = form.elements;
    const uncorrected = { roles: "", want: "", reading: "" };
    text.addEventListener("input", (event) => {
      this.#dropExample();
      // A kind that was chosen for one question would silently hold for the next.
      const isReplaced = event.inputType === "insertFromPaste" || !text.value;
      this.#changed(isReplaced ? { ...uncorrected, sought: "" } : uncorrected);
    });
    text.addEventListener("focus", () => {
      if (text.closest("[data-example]")) text.select();
      // The answer is right below, and so stays above a phone's keyboard.
      if (matchMedia("(pointer: coarse)").matches) form.scrollIntoView();
    });
    on(root, "input", "select", () => this.#changed({ want: "", reading: "" }));
    on(form, "click", "[data-clear]", () => {
      text.value = "";
      this.#dropExample();
      text.focus();
      this.#changed({ ...uncorrected, sought: "" });
    });
    on(root, "click", "[data-reading]", ({ dataset }) => this.#corrected({ reading: dataset.reading }));
    on(root, "click", "[data-want]", ({ dataset }) => this.#corrected({ want: dataset.want, sought: "", reading: "" }));
    on(root, "click", "[data-reset]", () => this.#corrected({ ...uncorrected, sought: "" }));
    on(root, "click", "button[data-role]", ({ dataset: { role } }) => {
      const [index, field] = role.split(":");
      // A value has one role, and a field one value.
      const gives = (/** @type {string} */ other) =>
        other.startsWith(`${index}:`) || (field !== "-" && other.endsWith(`:${field}`));
      const kept = roles.value.split(" ").filter((other) => other && !gives(other));
      this.#corrected({ roles: [...kept, role].join(" "), reading: "" });
    });
    on(root, "click", "[data-retry]", () => this.#update(root.hasAttribute("data-stale")));
    form.addEventListener("submit", (event) => event.preventDefault());
  }

  /** @param {Record<string, string>} values */
  async #corrected(values) {
    this.#dropExample();
    await this.#changed(values);
    // The button that was pressed may be gone, and the new answer is further up.
    const answer = this.root.querySelector("[data-region=answer]");
    if (!this.root.contains(document.activeElement)) answer.focus({ preventScroll: true });
    if (answer.getBoundingClientRect().top < 0) answer.scrollIntoView();
  }

  #dropExample() {
    this.form.querySelector("[data-example]")?.removeAttribute("data-example");
    this.form.querySelector("[data-example-note]").hidden = true;
  }

  /** @param {Record<string, string>} [values] to put into the form first */
  #changed(values = {}) {
    for (const [name, value] of Object.entries(values)) this.form.elements[name].value = value;
    rememberQuery(queryString(filled(this.form)));
    return this.#update(true);
  }

  /** @param {boolean} outdated whether what the page shows no longer belongs to its inputs */
  async #update(outdated) {
    const { root, form } = this;
    const request = ++this.#latest;
    const failure = root.querySelector("[data-failure]");
    root.dataset.state = "loading";
    root.toggleAttribute("data-stale", outdated);
    failure.textContent = "";
    clearTimeout(this.#speakingTimer);
    if (outdated) linkLanguages(queryString(filled(form)));

    const isCurrent = () => request === this.#latest && !this.signal.aborted;
    try {
      const response = await ask({ view: "find", ...Object.fromEntries(new FormData(form)) }, "find");
      if (isCurrent()) this.#show(response, outdated);
    } catch (error) {
      if (!error.reason) throw error;
      if (!isCurrent()) return;
      if (outdated) fillRegions(root, {});
      root.dataset.state = "failed";
      failure.textContent = say(error.reason);
    }
  }

  /** @param {{regions: Record<string, string>, invalid: string | null, spoken: string}} response @param {boolean} isNews */
  #show(response, isNews) {
    const { root } = this;
    fillRegions(root, response.regions);
    for (const [name, control] of Object.entries({ text: this.text, sought: this.form.elements.sought })) {
      const invalid = name === response.invalid;
      control.setAttribute("aria-invalid", String(invalid));
      control.closest(".field").dataset.fieldState = invalid ? "error" : "given";
    }
    root.removeAttribute("data-stale");
    root.dataset.state = "ready";
    const speak = () => root.querySelector("[data-spoken]").replaceChildren(response.spoken);
    if (isNews) this.#speakingTimer = setTimeout(speak, SPEAKING_DELAY_MS);
  }
}

onPage("[data-finder]", (root, signal) => new Finder(root, signal));
