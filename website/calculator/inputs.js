/** A calculator's inputs: their text, the order in which they were entered, and which still hold the example. */

/** @typedef {HTMLInputElement | HTMLSelectElement} Control */

/** What the page's HTML put into a control. @param {Control} control @returns {boolean} */
function isUnchanged(control) {
  if (control instanceof HTMLSelectElement) {
    return control.value === (control.querySelector("option[selected]") ?? control.options[0]).value;
  }
  const ticked = control.type === "radio" || control.type === "checkbox";
  return ticked ? control.checked === control.defaultChecked : control.value === control.defaultValue;
}

export class Inputs {
  /** The example's text while its field has the focus. @type {{control: HTMLInputElement, text: string, placeholder: string} | null} */
  #lifted = null;

  /** @param {HTMLFormElement} form */
  constructor(form) {
    this.form = form;
    /** The keys that the user or a link has set, oldest first. @type {string[]} */
    this.order = [];
    /** What was typed before this script ran. */
    this.early = this.keys.filter((key) => !this.controls(key).every(isUnchanged)).map((key) => [key, this.get(key)]);
    for (const [key] of this.early) this.#reset(key);
    this.example = new Map(this.keys.map((key) => [key, this.get(key)]).filter(([key]) => this.isFilled(key)));
    this.leftovers = new Set(this.example.keys());
    /** The example's settings, once the rest of it has made way for the user's values. @type {Set<string>} */
    this.kept = new Set();
    /** The keys that were typed into, as against those that a link filled. @type {Set<string>} */
    this.byHand = new Set();
  }

  /** @returns {string[]} */
  get keys() {
    return [...new Set([...this.form.querySelectorAll("[name]")].map((control) => control.name))];
  }

  /** @param {string} key @returns {Control[]} several for radio buttons */
  controls(key) {
    return [...this.form.querySelectorAll(`[name="${CSS.escape(key)}"]`)];
  }

  /** @param {string} key @returns {string} */
  get(key) {
    const [first, ...others] = this.controls(key);
    if (first === this.#lifted?.control) return this.#lifted.text;
    if (first.type !== "radio" && first.type !== "checkbox") return first.value;
    return [first, ...others].find((control) => control.checked)?.value ?? this.#blank(key);
  }

  /** @param {string} key @param {string} text @returns {boolean} false if it is no option of this key */
  set(key, text) {
    const controls = this.controls(key);
    const [first] = controls;
    this.release(first);
    const same = (/** @type {string} */ option) => option.toLowerCase() === text.trim().toLowerCase();
    if (first instanceof HTMLSelectElement) {
      const option = [...first.options].find((each) => same(each.value) || same(each.text));
      first.value = option?.value ?? this.#blank(key);
      return Boolean(option) || !text;
    }
    if (first.type !== "radio" && first.type !== "checkbox") {
      first.value = text;
      return true;
    }
    const chosen = controls.find((control) => same(control.value));
    for (const control of controls) control.checked = control.value === (chosen?.value ?? this.#blank(key));
    return Boolean(chosen) || !text || same(this.#blank(key));
  }

  /** @param {string} key @returns {boolean} */
  isFilled(key) {
    return this.get(key).trim() !== this.#blank(key);
  }

  /** Makes the key the newest entry, and the user's own. @param {string} key */
  touch(key) {
    this.order = [...this.order.filter((other) => other !== key), key];
    this.leftovers.delete(key);
    this.kept.delete(key);
  }

  /**
   * Makes an example's text the placeholder, so that typing replaces it wherever the caret lands. Selecting the text
   * would not do: WebKit drops a selection made while a field takes the focus.
   * @param {HTMLInputElement} control
   */
  lift(control) {
    if (this.isLifted(control) || !(this.leftovers.has(control.name) || this.kept.has(control.name))) return;
    this.#lifted = { control, text: control.value, placeholder: control.placeholder };
    control.placeholder = control.value;
    control.value = "";
    control.toggleAttribute("data-lifted", true);
  }

  /** @param {Control} control @returns {boolean} */
  isLifted(control) {
    return control === this.#lifted?.control;
  }

  /** Ends `lift`; with `restore` the example's text comes back. @param {Control} control @param {boolean} [restore] */
  release(control, restore = false) {
    if (!this.isLifted(control)) return;
    if (restore) control.value = this.#lifted.text;
    control.placeholder = this.#lifted.placeholder;
    control.removeAttribute("data-lifted");
    this.#lifted = null;
  }

  /** Empties the example's values, so that they cannot mix with the user's. Its settings stay, and say so. */
  dropExample() {
    for (const key of this.leftovers) {
      if (this.controls(key)[0].closest("[data-keep-example]")) this.kept.add(key);
      else this.set(key, "");
    }
    this.leftovers.clear();
  }

  /** Puts the example into those of its fields that are empty; if none is, into all of them. */
  restoreExample() {
    if ([...this.example.keys()].every((key) => this.isFilled(key))) this.clear();
    const empty = [...this.example.keys()].filter((key) => !this.isFilled(key));
    for (const key of empty) this.set(key, this.example.get(key));
    this.order = [...empty, ...this.order.filter((key) => !empty.includes(key))];
    // Filled in around the user's own values it is meant to stay; on its own it is the example again.
    if (!this.isExample) return;
    this.leftovers = new Set(this.example.keys());
    this.kept.clear();
  }

  get isExample() {
    return this.keys.every((key) => this.get(key) === (this.example.get(key) ?? this.#blank(key)));
  }

  clear() {
    for (const key of this.keys) this.set(key, "");
    this.order = [];
    for (const keys of [this.leftovers, this.kept, this.byHand]) keys.clear();
  }

  /** Every key with its text, oldest first. @returns {[string, string][]} */
  get entries() {
    const keys = this.keys.sort((a, b) => this.order.indexOf(a) - this.order.indexOf(b));
    return keys.map((key) => [key, this.get(key)]);
  }

  /** @param {string} key @returns {string} */
  #blank(key) {
    return this.controls(key)[0].dataset.default ?? "";
  }

  /** @param {string} key */
  #reset(key) {
    for (const control of this.controls(key)) {
      if (control instanceof HTMLSelectElement) control.value = control.querySelector("option[selected]")?.value ?? "";
      else if (control.type === "radio" || control.type === "checkbox") control.checked = control.defaultChecked;
      else control.value = control.defaultValue;
    }
  }
}
