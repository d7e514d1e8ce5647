/** The page `station/`: one's own station, which every edit stores, or the station of a link, which is only shown. */

import { element, fill, fillRegions, on, tell } from "../browser/dom.js";
import { bytesOf, exportFile, onFilePicked } from "../browser/files.js";
import { navigate } from "../browser/navigation.js";
import { ask } from "../browser/python.js";
import { pageUrl, queryString, say } from "../browser/site.js";
import { loadText, onStored, storeText } from "../browser/storage.js";
import { share, toast } from "../browser/toast.js";
import { storedClass } from "../classes/choice.js";
import { Editor } from "./editor.js";

const RECORD = "station";
// Servers refuse a longer query, and never see what stands behind a #.
const LONGEST_QUERY = 4000;
const OF_A_STATION = /^(v|antennas|country|\d+\..*)$/;

/** What could not be stored, beside the stored text that it stands in for. It lasts until a reload. */
let standIn = /** @type {{text: string, stored: string | null} | null} */ (null);

/** @returns {[string, string][] | null} the pairs of the link that led here, if it holds a station */
function linked() {
  const found = [location.search, location.hash].map((part) => [...new URLSearchParams(part.slice(1))]);
  return found.find((pairs) => pairs.some(([key]) => OF_A_STATION.test(key))) ?? null;
}

export class StationPage {
  #latest = 0;
  /** @type {import("./editor.js").Station | null} the station of a link */
  #visited = null;
  /** @type {string | null} the stored text that the form belongs to */
  #stored = null;
  /** Why the stored record must be left alone, if it must. */
  #unreadable = "";
  /** @type {[number, number, string] | null} the antenna, line and figure whose working is open */
  #opened = null;
  /** @type {[string, string][]} */
  #query = [];
  #retry = () => {};

  /** @param {HTMLElement} root @param {AbortSignal} signal */
  constructor(root, signal) {
    this.root = root;
    this.signal = signal;
    this.words = JSON.parse(this.#part("words").textContent);
    this.editor = new Editor(root, this.words, () => this.#edited());
    const picker = root.querySelector("input[type=file]");
    const actions = {
      retry: () => this.#retry(),
      "to-sheet": () => root.querySelector(".station__beside").scrollIntoView({ behavior: "smooth" }),
      figure: (/** @type {HTMLElement} */ button) => this.#toggleWorking(button),
      print: async () => (await this.#show()) && print(),
      share: async () => (root.dataset.state === "ready" || (await this.#show())) && share(this.#link()),
      adopt: () => this.#adopt(),
      export: () => this.#export(),
      import: () => picker.click(),
      reset: () => confirm(this.words.reset_question) && this.#replace(null, this.words.reset_done),
    };
    for (const [name, action] of Object.entries(actions)) on(root, "click", `[data-${name}]`, action);
    onFilePicked(picker, (file) => this.#import(file));
    onStored(() => !this.#visited && loadText(RECORD) !== this.#stored && this.#open(), signal);
    addEventListener("hashchange", () => this.#open(), { signal });
    this.#open();
  }

  /** @param {string} name @returns {HTMLElement} */
  #part(name) {
    return this.root.querySelector(`[data-${name}]`);
  }

  /** @param {Record<string, unknown>} request @param {() => void} retry @returns {Promise<any>} null unless it is the newest */
  async #ask(request, retry) {
    const number = ++this.#latest;
    const isNewest = () => number === this.#latest && !this.signal.aborted;
    this.#setState("loading");
    try {
      const response = await ask({ view: "station", ...request }, this);
      return isNewest() ? response : null;
    } catch (error) {
      if (!error.reason) throw error;
      this.#retry = retry;
      if (isNewest()) this.#setState("failed", say(error.reason));
      return null;
    }
  }

  /** @param {string} state @param {string} [failure] */
  #setState(state, failure = "") {
    this.root.dataset.state = state;
    if (state === "ready") this.root.toggleAttribute("data-outdated", false);
    this.root.querySelector(".summary__failed").textContent = failure;
    this.#part("retry").hidden = !failure;
  }

  /** Shows the station of the link, or else one's own. Only Python decides whether either can be read. */
  async #open() {
    this.root.toggleAttribute("data-outdated", true);
    this.#part("editor").hidden = this.#part("with-antennas").hidden = true;
    const link = linked();
    const visit = link && (await this.#ask({ open: "link", link }, () => this.#open()));
    if (link && !visit) return;
    this.#visited = visit?.record ?? null;
    this.#opened = null;
    this.#part("visit").hidden = !this.#visited;
    this.#part("keeping").hidden = Boolean(this.#visited);
    tell(this.#part("opening-problem"), visit?.refused && `${visit.refused} ${this.words.own_instead}`, "error");
    for (const other of document.querySelectorAll("[data-language]")) {
      Object.assign(other, this.#visited ? { search: location.search, hash: location.hash } : { search: "", hash: "" });
    }
    if (this.#visited || (await this.#openOwn())) await this.#show();
  }

  /** @returns {Promise<boolean>} whether the form is ready */
  async #openOwn() {
    this.#stored = loadText(RECORD);
    if (standIn?.stored !== this.#stored) standIn = null;
    const request = { open: "stored", stored: this.#stored };
    const own = this.#stored === null ? {} : await this.#ask(request, () => this.#open());
    const unsaved = own && standIn && (await this.#ask({ ...request, stored: standIn.text }, () => this.#open()));
    if (!own || (standIn && !unsaved)) return false;
    this.#unreadable = own.refused ?? "";
    this.editor.record = unsaved?.record ?? own.record ?? { licence: storedClass() };
    this.#tellOfStorage();
    this.#part("editor").hidden = false;
    return true;
  }

  #tellOfStorage() {
    tell(this.#part("storage-problem"), this.#unreadable || (standIn ? this.words.blocked : ""));
  }

  /** @param {string | null} text */
  #store(text) {
    const isStored = !this.#unreadable && storeText(RECORD, text);
    this.#stored = loadText(RECORD);
    standIn = isStored || text === null ? null : { text, stored: this.#stored };
  }

  #edited() {
    this.root.toggleAttribute("data-outdated", true);
    this.#opened = null;
    this.#store(JSON.stringify(this.editor.record));
    this.#tellOfStorage();
    this.#show();
  }

  /** @returns {Promise<boolean>} whether the sheet now belongs to the entries */
  async #show() {
    const record = this.#visited ?? this.editor.record;
    const response = await this.#ask({ record, opened: this.#opened }, () => this.#show());
    if (!response) return false;
    fillRegions(this.root, response.regions);
    const list = this.#part("sections");
    while (list.children.length > response.sections.length) list.lastChild.remove();
    for (const [position, markup] of response.sections.entries()) {
      fill(list.children[position] ?? list.appendChild(element("section", {})), markup);
    }
    if (!this.#visited) this.editor.show(response.forms);
    this.#query = response.query;
    this.#part("with-antennas").hidden = !response.sections.length;
    this.#part("sheet-title").textContent = response.title;
    this.#part("today").textContent = new Date().toLocaleDateString("sv");
    if (this.#part("spoken").textContent !== response.spoken) this.#part("spoken").textContent = response.spoken;
    this.#setState("ready");
    return true;
  }

  /** @param {HTMLElement} button */
  async #toggleWorking(button) {
    const line = button.closest(".band-line");
    const place = (/** @type {Element} */ part) => [...part.parentElement.children].indexOf(part);
    const figure = [place(line.closest("section")), place(line), button.dataset.figure];
    this.#opened = String(figure) === String(this.#opened) ? null : figure;
    const top = button.getBoundingClientRect().top;
    // A working that closes further up must not move the figure from under the finger.
    if (await this.#show()) scrollBy(0, button.getBoundingClientRect().top - top);
  }

  #link() {
    const query = queryString(this.#query);
    return pageUrl("station/") + (query.length > LONGEST_QUERY ? query.replace("?", "#") : query);
  }

  /** @returns {boolean} whether one's own station may be replaced */
  #mayReplace() {
    return (loadText(RECORD) === null && !standIn) || confirm(this.words.replace_question);
  }

  #adopt() {
    if (!this.#mayReplace()) return;
    this.#unreadable = "";
    this.#store(JSON.stringify(this.#visited));
    toast(this.words.adopted);
    navigate(pageUrl("station/"));
  }

  /** @param {string | null} text @param {string} confirmation */
  async #replace(text, confirmation) {
    this.#unreadable = "";
    this.#store(text);
    await this.#open();
    tell(this.#part("file-message"), confirmation, "good");
  }

  /** A record that cannot be read comes first, so that it can be rescued. So does one that Python has not opened. */
  #export() {
    const isInForm = !this.#unreadable && !this.#part("editor").hidden;
    const text = isInForm ? `${JSON.stringify(this.editor.record, null, 2)}\n` : this.#stored;
    exportFile("station", text ?? "");
  }

  /** @param {File} file */
  async #import(file) {
    const message = this.#part("file-message");
    tell(message);
    const bytes = await bytesOf(file, Number(this.root.dataset.mostBytes));
    if (!bytes) return tell(message, this.words.unopened, "error");
    try {
      const { record, refused } = await ask({ view: "station", open: "file", file: bytes });
      if (this.signal.aborted) return;
      if (refused) tell(message, refused, "error");
      else if (this.#mayReplace()) await this.#replace(JSON.stringify(record), this.words.imported);
    } catch (error) {
      if (!error.reason) throw error;
      tell(message, say(error.reason), "error");
    }
  }
}
