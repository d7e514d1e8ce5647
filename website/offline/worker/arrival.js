/** A file on its way into the store. If Python needs its runtime meanwhile, one download serves both. */

const POLL_MS = 100;

/** @param {number} ms */
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

export class Arrival {
  /** What is here so far. */
  bytes = new Uint8Array();
  #over = false;

  /** @param {number} size @param {(report: import("./downloading.js").Listener) => Promise<void>} store */
  constructor(size, store) {
    this.size = size;
    this.stored = store((bytes) => {
      this.bytes = bytes;
    }).finally(() => {
      this.#over = true;
    });
  }

  /** @param {number} patienceMs @returns {Promise<boolean>} whether it has ended, well or badly, within that time */
  async ends(patienceMs) {
    await Promise.race([this.stored.catch(() => {}), pause(patienceMs)]);
    return this.#over;
  }

  /** @returns {ReadableStream<Uint8Array>} the file as it comes, unchecked like any answer of the host */
  follow() {
    let sent = 0;
    return new ReadableStream({
      pull: async (controller) => {
        while (this.bytes.length <= sent) {
          if (this.#over) throw new TypeError("The download has failed");
          await pause(POLL_MS);
        }
        controller.enqueue(this.bytes.slice(sent));
        sent = this.bytes.length;
        if (sent === this.size) controller.close();
      },
    });
  }
}
