/** The finder's page, and the forms on the home page that lead to it and to the exam questions. */
import { element, fillRegions, on } from "../browser/dom.js";
import { navigate, rememberQuery } from "../browser/navigation.js";
import { onPage } from "../browser/pages.js";
import { ask } from "../browser/python.js";
import { queryString, say } from "../browser/site.js";

const SPEAKING_DELAY_MS = 700;
// One more than Python takes, so that it refuses a longer text instead of answering its beginning.
const MOST_CHARACTERS = 201;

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
    const { given, sought } = this.form.elements;
    // What was typed before this script ran is newer than the link.
    const early = given.value !== given.defaultValue || sought.value !== "";
    const query = new URLSearchParams(location.search);
    const linked = !early && (query.has("given") || query.has("sought"));
    if (linked) this.#applyLink(query);
    if (linked || given.value !== given.defaultValue) this.#dropExample();
    this.#listen();
    if (early) this.#changed();
    else this.#update(linked);
  }

  /** @param {URLSearchParams} query */
  #applyLink(query) {
    const { given, sought } = this.form.elements;
    const kind = (query.get("sought") ?? "").slice(0, 40);
    given.value = (query.get("given") ?? "").slice(0, MOST_CHARACTERS);
    // An unknown kind stays in view, so that Python can say what is wrong with it.
    if (![...sought.options].some((option) => option.value === kind))
      sought.append(element("option", { value: kind }, kind));
    sought.value = kind;
  }

  #listen() {
    const { root, form } = this;
    const { given } = form.elements;
    on(form, "input", "[name]", (control) => {
      if (control === given) this.#dropExample();
      this.#changed();
    });
    on(form, "focusin", "[data-example] input", () => given.select());
    on(form, "click", "[data-clear]", () => {
      given.value = "";
      this.#dropExample();
      given.focus();
      this.#changed();
    });
    on(root, "click", "[data-retry]", () => this.#update(root.hasAttribute("data-stale")));
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      // A phone's keyboard covers the results.
      if (matchMedia("(pointer: coarse)").matches) given.blur();
    });
  }

  #dropExample() {
    this.form.querySelector("[data-example]")?.removeAttribute("data-example");
    this.form.querySelector("[data-example-note]").hidden = true;
  }

  #changed() {
    rememberQuery(queryString(filled(this.form)));
    this.#update(true);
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
    if (outdated)
      for (const link of document.querySelectorAll("[data-language]")) link.search = queryString(filled(form));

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
    for (const control of this.form.querySelectorAll("[name]")) {
      const invalid = control.name === response.invalid;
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

onPage("[data-entrance]", (form) => {
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    navigate(form.action + queryString(filled(form)));
  });
});
