/** The part of the practice page that shows, exports, imports and resets the progress. */
import { element, fill, on } from "../browser/dom.js";
import { say } from "../browser/site.js";
import { onStored } from "../browser/storage.js";
import { askWithProgress, progressText, replaceProgress, storageProblem } from "./progress.js";

/** @param {Element} box @param {string} [text] @param {string} [tone] */
function tell(box, text = "", tone = "warning") {
  if (box.textContent === text) return;
  box.replaceChildren(text && element("p", { class: `message message--${tone}` }, text));
}

export class ProgressPanel {
  /** @param {HTMLElement} root @param {AbortSignal} signal */
  constructor(root, signal) {
    this.root = root;
    this.signal = signal;
    this.words = root.dataset;
    this.message = root.querySelector("[data-file-message]");
    const picker = root.querySelector("input[type=file]");
    on(root, "click", "button", () => tell(this.message));
    on(root, "click", "[data-export]", () => this.#export());
    on(root, "click", "[data-import]", () => picker.click());
    on(root, "click", "[data-reset]", () => {
      if (confirm(this.words.resetQuestion)) this.#replace(null, this.words.resetDone);
    });
    picker.addEventListener("change", async () => {
      const [file] = picker.files;
      if (file) await this.#import(file);
      // Or choosing the same file again would do nothing.
      picker.value = "";
    });
    onStored(() => this.#ask({ action: "overview" }), signal);
  }

  /** @param {{regions: Record<string, string>}} response */
  show({ regions }) {
    const problem = storageProblem();
    fill(this.root.querySelector("[data-region=overview]"), regions.overview);
    tell(this.root.querySelector("[data-storage-problem]"), problem ? (problem.unreadable ?? this.words.blocked) : "");
  }

  /** @param {Record<string, unknown>} request @returns {Promise<any>} nothing if it failed or the page was left */
  async #ask(request) {
    try {
      const response = await askWithProgress(request);
      this.show(response);
      return this.signal.aborted ? null : response;
    } catch (error) {
      if (!error.reason) throw error;
      if (request.action === "import") tell(this.message, say(error.reason), "error");
    }
  }

  #export() {
    const text = progressText();
    if (text === null) return tell(this.message, this.words.nothing);
    const href = URL.createObjectURL(new Blob([text], { type: "application/json" }));
    element("a", { href, download: `hamcore-practice-${new Date().toLocaleDateString("sv")}.json` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  /** @param {File} file */
  async #import(file) {
    tell(this.message);
    // One byte too many is enough for Python to refuse the file.
    const start = file.slice(0, Number(this.words.mostBytes) + 1);
    const bytes = await start.arrayBuffer().catch(() => null);
    if (!bytes) return tell(this.message, this.words.unopened, "error");
    const response = await this.#ask({ action: "import", file: [...new Uint8Array(bytes)] });
    if (response?.refused) tell(this.message, response.refused, "error");
    else if (response && (progressText() === null || confirm(response.question))) {
      await this.#replace(response.imported, this.words.imported);
    }
  }

  /** @param {string | null} text @param {string} confirmation */
  async #replace(text, confirmation) {
    replaceProgress(text);
    await this.#ask({ action: "overview" });
    tell(this.message, confirmation, "good");
  }
}
