/** Ties one of a tool's own controls to the named field that holds its value as text. */

/**
 * @param {HTMLElement} control
 * @param {string} key
 * @returns {{root: HTMLElement, field: HTMLInputElement, write: (text: string, keepExample?: boolean) => void, onAnswer: (show: (control: any) => void) => void}}
 */
export function linkToField(control, key) {
  const root = control.closest("[data-calculator]");
  const field = root.querySelector(`[name="${key}"]`);
  return {
    root,
    field,
    write(text, keepExample = false) {
      field.value = text;
      field.dispatchEvent(new CustomEvent("input", { bubbles: true, detail: { keepExample, control } }));
    },
    onAnswer(show) {
      control.classList.add("follows-answer");
      // What the user has just set on the control itself is not stale while Python catches up.
      const mark = (/** @type {Event} */ event) =>
        control.classList.toggle("follows-answer", !control.contains(event.detail?.control ?? event.target));
      root.addEventListener("input", mark);
      root.querySelector("[data-clear]").addEventListener("click", mark);
      root.addEventListener("calculator:answered", (event) => {
        control.classList.add("follows-answer");
        show(event.detail.control);
      });
    },
  };
}
