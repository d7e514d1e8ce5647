/** The form of a station: it turns a record into fields and back, and shows what Python says of each field. */
import { on, tell } from "../browser/dom.js";

/** @typedef {Record<string, any>} Antenna */
/** @typedef {{format: string, version: number, antennas: Antenna[]} & Record<string, any>} Station */
/** @typedef {{state?: string, status?: string, message?: string, placeholder?: string}} FieldState */

// A further antenna begins with these of the one before it. Never with the distance or the mode, which are its own.
const COPIED = ["P_tx", "cable", "l"];

/** @param {Element} part @param {string} name @returns {HTMLInputElement} */
const control = (part, name) => part.querySelector(`[name="${name}"]`);

/** The fields that hold one key each. @param {Element} card @returns {HTMLInputElement[]} */
const plainControls = (card) => [...card.querySelectorAll("[name]:not([name=band], [name=more_bands], [type=radio])")];

export class Editor {
  #cardsMade = 0;

  /** @param {HTMLElement} root @param {Record<string, string>} words @param {() => void} changed */
  constructor(root, words, changed) {
    this.root = root;
    this.form = root.querySelector("[data-editor]");
    this.list = root.querySelector("[data-antennas]");
    this.name = root.querySelector("[data-site] [name=name]");
    const edited = () => {
      this.#arrange();
      changed();
    };
    this.form.addEventListener("input", edited);
    on(this.form, "change", "[name=cable]", (select) => {
      const length = control(select.closest("[data-antenna]"), "l");
      // Not while the arrow keys are still on their way through the list.
      if (select.value && !length.value && matchMedia("(pointer: coarse)").matches) length.focus();
    });
    on(this.form, "keydown", "input[type=text]", (input, event) => event.key === "Enter" && this.#next(input, event));
    on(this.form, "click", "[data-add]", (button) => {
      this.#add(button.dataset.add);
      edited();
    });
    on(this.form, "click", "[data-remove]", (button) => {
      const card = button.closest("[data-antenna]");
      if (!confirm(`${card.querySelector("[data-title]").textContent}\n${words.remove_question}`)) return;
      card.remove();
      edited();
      this.form.querySelector("[data-add]").focus();
    });
    this.form.closest("form").addEventListener("submit", (event) => event.preventDefault());
  }

  /** @returns {Station} */
  get record() {
    const [country, licence] = (this.form.querySelector("[name=licence]:checked")?.value ?? ":").split(":");
    const { format, version } = this.root.dataset;
    const long_hours = control(this.form, "long_hours").checked;
    const antennas = [...this.list.children].map((card) => this.#antennaIn(card));
    return { format, version: Number(version), name: this.name.value, country, licence, long_hours, antennas };
  }

  /** @param {Partial<Station>} record */
  set record({ name = "", country = "", licence = "", long_hours = false, antennas = [] }) {
    const radios = [...this.form.querySelectorAll("[name=licence]")];
    const own = radios.find((each) => licence && each.value.startsWith(country) && each.value.endsWith(`:${licence}`));
    // A class of the other country makes a guest.
    for (const radio of radios) radio.checked = own ? radio === own : radio.value === `${country}:`;
    this.name.value = name;
    control(this.form, "long_hours").checked = long_hours;
    this.list.replaceChildren(...antennas.map((antenna) => this.#card(antenna)));
    this.#arrange();
  }

  /** @param {{title: string, brief: string, tone: string, fields: Record<string, FieldState>}[]} forms */
  show(forms) {
    for (const [position, card] of [...this.list.children].entries()) {
      const { title, brief, tone, fields } = forms[position];
      const shown = JSON.stringify(forms[position]);
      if (card.shown === shown) continue;
      card.shown = shown;
      card.querySelector("[data-title]").textContent = title;
      card.querySelector("[data-brief]").textContent = brief;
      card.dataset.mark = tone;
      // Only typed bands can be unreadable.
      const typedBands = fields.bands?.state === "error" ? { more_bands: fields.bands, bands: {} } : {};
      for (const field of card.querySelectorAll("[data-field]")) {
        this.#showField(field, { ...fields, ...typedBands }[field.dataset.field] ?? {});
      }
    }
  }

  /** @param {HTMLElement} field @param {FieldState} state */
  #showField(field, { state = "", status = "", message = "", placeholder }) {
    field.dataset.fieldState = state;
    field.querySelector(".field__status")?.replaceChildren(status);
    tell(field.querySelector(".field__message"), message, { error: "error", needed: "needed" }[state]);
    const input = field.querySelector("input[type=text]");
    input?.setAttribute("aria-invalid", String(state === "error"));
    if (placeholder) input.placeholder = placeholder;
    if (state === "error" && field.closest("[data-more]")) field.closest("[data-more]").open = true;
  }

  /** @param {string} kind */
  #add(kind) {
    const before = this.record.antennas.at(-1) ?? {};
    const copied = Object.fromEntries(COPIED.filter((key) => before[key]).map((key) => [key, before[key]]));
    const card = this.#card({ ...copied, antenna: kind });
    for (const other of this.list.children) other.open = false;
    card.open = true;
    card.querySelector("[data-copied]").hidden = !(copied.P_tx || copied.cable);
    this.list.append(card);
    card.querySelector("summary").focus({ preventScroll: true });
    card.scrollIntoView();
  }

  /** @param {Antenna} antenna @returns {HTMLDetailsElement} */
  #card(antenna) {
    const card = this.root.querySelector("template").content.firstElementChild.cloneNode(true);
    const number = String(++this.#cardsMade);
    for (const part of card.querySelectorAll("*")) {
      for (const each of part.attributes) each.value = each.value.replaceAll("NUMBER", number);
    }
    for (const input of plainControls(card)) {
      if (input.type === "checkbox") input.checked = antenna[input.name] === true;
      else input.value = antenna[input.name] ?? "";
    }
    const bands = new Set(antenna.bands);
    for (const box of card.querySelectorAll("[name=band]")) box.checked = bands.delete(box.value);
    control(card, "more_bands").value = [...bands].join("; ");
    if (antenna.mode) card.querySelector(`[type=radio][value="${antenna.mode}"]`).checked = true;
    const folded = [...card.querySelectorAll("[data-more] input:not([name=name])")];
    card.querySelector("[data-more]").open = folded.some((each) => (each.type === "text" ? each.value : each.checked));
    return card;
  }

  /** @param {Element} card @returns {Antenna} */
  #antennaIn(card) {
    const typed = control(card, "more_bands").value;
    const bands = [...[...card.querySelectorAll("[name=band]:checked")].map((box) => box.value), typed].filter(Boolean);
    const entries = plainControls(card).map((each) => [
      each.name,
      each.type === "checkbox" ? each.checked : each.value,
    ]);
    const mode = card.querySelector("[type=radio]:checked").value;
    return { ...Object.fromEntries(entries.filter(([, value]) => value)), bands, ...(mode && { mode }) };
  }

  /** Hides the fields that do not apply, but never one that has an entry or is being edited. */
  #arrange() {
    const isSwiss = this.form.querySelector("[name=licence]:checked")?.value.startsWith("ch") ?? false;
    this.form.querySelector("[data-switch=long_hours]").hidden = !isSwiss;
    for (const card of this.list.children) {
      card.querySelector("[data-no-mode]").hidden = Boolean(card.querySelector("[type=radio]:checked").value);
      for (const hint of card.querySelectorAll("[data-gain-hint]")) {
        hint.hidden = hint.dataset.gainHint !== control(card, "antenna").value;
      }
      const hasCable = Boolean(control(card, "cable").value);
      for (const [key, applies] of Object.entries({ l: hasCable, a_cable: !hasCable, a_building: isSwiss })) {
        const input = control(card, key);
        input.closest(".field").hidden = !applies && !input.value && input !== document.activeElement;
      }
    }
    const isFull = this.list.children.length >= Number(this.root.dataset.mostAntennas);
    this.form.querySelector("[data-adding]").hidden = isFull;
    this.form.querySelector("[data-full]").hidden = !isFull;
  }

  /** The key "next" of a phone's keyboard. @param {HTMLInputElement} input @param {Event} event */
  #next(input, event) {
    event.preventDefault();
    const part = input.closest("[data-antenna], [data-site]");
    const inputs = [...part.querySelectorAll("input[type=text]")];
    const next = inputs.slice(inputs.indexOf(input) + 1).find((each) => !each.closest("[hidden], details:not([open])"));
    if (next) next.focus();
    else input.blur();
  }
}
