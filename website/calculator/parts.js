/** The rows R1 … Rn of a formula with any number of parts. */
import { on } from "../browser/dom.js";

const FEWEST = 2;
// The number that the build wrote into the row to copy.
const ANY_PART = /([A-Z >])99(?=[" <])/g;

export class Parts {
  /** @param {HTMLElement} list @param {import("./inputs.js").Inputs} inputs @param {() => void} changed */
  constructor(list, inputs, changed) {
    this.list = list;
    this.inputs = inputs;
    this.letter = list.dataset.parts;
    this.most = Number(list.dataset.most);
    this.addButton = inputs.form.querySelector("[data-add-part]");
    this.addButton.addEventListener("click", () => {
      this.#grow(this.count + 1);
      this.list.lastElementChild.querySelector("input").focus();
      changed();
    });
    on(list, "click", "[data-remove-part]", (button) => {
      this.#remove([...list.children].indexOf(button.closest(".field")) + 1);
      changed();
    });
  }

  get count() {
    return this.list.children.length;
  }

  /** Adds the rows that these keys need. @param {string[]} keys */
  makeRoomFor(keys) {
    const numbers = keys.map((key) => Number(key.match(`^${this.letter}([1-9][0-9]?)$`)?.[1] ?? 0));
    this.#grow(Math.max(0, ...numbers.filter((number) => number <= this.most)));
  }

  /** @param {number} count */
  #grow(count) {
    const row = this.inputs.form.querySelector("[data-new-part]").innerHTML;
    while (this.count < Math.min(count, this.most)) {
      this.list.insertAdjacentHTML(
        "beforeend",
        row.replace(ANY_PART, (_, before) => before + (this.count + 1)),
      );
    }
    this.addButton.disabled = this.count >= this.most;
  }

  /** The later parts move up. @param {number} number */
  #remove(number) {
    if (this.count <= FEWEST) return;
    const { inputs, letter, count } = this;
    const numberOf = (/** @type {string} */ key) => Number(key.slice(letter.length));
    inputs.leftovers.clear();
    for (let each = number; each < count; each++) inputs.set(letter + each, inputs.get(letter + (each + 1)));
    const movedUp = (/** @type {string[]} */ keys) =>
      keys
        .filter((key) => key !== letter + number)
        .map((key) => (numberOf(key) > number ? letter + (numberOf(key) - 1) : key));
    inputs.order = movedUp(inputs.order);
    inputs.byHand = new Set(movedUp([...inputs.byHand]));
    this.list.lastElementChild.remove();
    this.addButton.disabled = false;
    this.addButton.focus();
  }
}
