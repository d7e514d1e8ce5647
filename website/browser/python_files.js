/** Python's files, as website/assets/ lists them before the worker's script, and the download of our parts. */

/** @type {{runtime: string, stdlib: string, parts: Record<string, [string, number]>, needs: Record<string, string[]>}} */
const files = self.pythonFiles;
const urlOf = (/** @type {string} */ name) => new URL(name, import.meta.url).href;
// Pyodide's downloads are watched through the global one.
const plainFetch = fetch;

export const runtimeUrl = urlOf(files.runtime);
export const stdlibUrl = urlOf(files.stdlib);

/** @param {string[]} entrances @param {string} lang @returns {string[]} */
const needs = (entrances, lang) =>
  entrances
    .flatMap((entrance) => files.needs[entrance] ?? [])
    .map((name) => name.replace("*", lang))
    .filter((name) => name in files.parts);

export class Parts {
  all = Object.keys(files.parts);
  /** Under way or done; one that fails is taken out. @type {Map<string, Promise<void>>} */
  #downloads = new Map();
  /** @type {Map<string, Uint8Array>} */
  #arrived = new Map();
  /** @type {Set<string>} */
  #failed = new Set();
  /** @type {((name: string, bytes: Uint8Array) => void) | null} */
  #deliver = null;
  #hasTriedAll = false;

  /** @param {() => void} onBytes */
  constructor(onBytes) {
    this.onBytes = onBytes;
  }

  /** As far as the build could tell. @param {{view: string, id?: string, lang: string}} request @returns {string[]} */
  neededFor = ({ view, id, lang }) => needs([`view ${view}`, `id ${id}`], lang);

  /** @param {string} name @param {string} lang @returns {string[]} this part, and those that it is likely to need */
  neededWith = (name, lang) => [name, ...needs([`part ${name}`], lang)];

  /** @param {string[]} names */
  areHere = (names) => names.every((name) => this.#arrived.has(name));

  /** @param {(name: string, bytes: Uint8Array) => void} deliver gets each part that has arrived or will */
  deliverTo(deliver) {
    this.#deliver = deliver;
    for (const [name, bytes] of this.#arrived) deliver(name, bytes);
  }

  /** @param {string[]} names */
  async fetch(names) {
    for (const name of names) {
      if (this.#downloads.has(name)) continue;
      const forget = (/** @type {Error} */ error) => {
        this.#downloads.delete(name);
        this.#failed.add(name);
        throw error;
      };
      this.#downloads.set(name, this.#download(name).catch(forget));
    }
    await Promise.all(names.map((name) => this.#downloads.get(name)));
  }

  /** Once, and one by one, so that a part that is needed meanwhile finds the link nearly free. @param {string} lang */
  async fetchRest(lang) {
    if (this.#hasTriedAll) return;
    this.#hasTriedAll = true;
    const isForeign = (/** @type {string} */ name) => name.includes(".") && !name.endsWith(`.${lang}`);
    for (const name of [...this.all].sort((a, b) => isForeign(a) - isForeign(b))) {
      await this.fetch([name]).catch(() => {});
    }
  }

  /** @param {string} name */
  async #download(name) {
    const [file, size] = files.parts[name];
    // The browser may have kept the wrong answer.
    const response = await plainFetch(urlOf(file), { cache: this.#failed.has(name) ? "reload" : "default" });
    if (!response.ok) throw new Error(`${file}: ${response.status}`);
    const [bytes, reader] = [new Uint8Array(size), response.body.getReader()];
    let length = 0;
    for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
      bytes.set(piece.value, length);
      length += piece.value.length;
      this.onBytes();
    }
    if (length !== size) throw new Error(`${file}: ${length} of ${size} bytes`);
    this.#deliver?.(name, bytes);
    this.#arrived.set(name, bytes);
  }
}
