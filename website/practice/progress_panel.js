/** The part of the practice page that shows, exports, imports and resets the progress. */

import { fill, on, tell } from "../browser/dom.js";
import { bytesOf, exportFile, onFilePicked } from "../browser/files.js";
import { say } from "../browser/site.js";
import { onStored } from "../browser/storage.js";
import { askWithProgress, progressText, replaceProgress, storageProblem } from "./progress.js";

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
    onFilePicked(picker, (file) => this.#import(file));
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
    exportFile("practice", text);
  }

  /** @param {File} file */
  async #import(file) {
    tell(this.message);
    const bytes = await bytesOf(file, Number(this.words.mostBytes));
    if (!bytes) return tell(this.message, this.words.unopened, "error");
    const response = await this.#ask({ action: "import", file: bytes });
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
