/**
 * Keeps the one snapshot of Python's memory on the device, for the pages and the worker.
 * It lies among the stored files, where every new service worker deletes it as not its own.
 */
import { cacheName, snapshotKey } from "./cache_names.js";

const DIGEST_HEADER = "X-SHA-256";
const MADE_FOR_HEADER = "X-Made-For";
const PATIENCE_MS = 2000;

/** @param {Uint8Array} bytes */
const digestOf = async (bytes) => new Uint8Array(await crypto.subtle.digest("SHA-256", bytes)).join();

export class SnapshotStore {
  /** @param {string} workerUrl its hash covers all of Python's files */
  constructor(workerUrl) {
    this.scope = new URL("../", workerUrl);
    // Pyodide fits itself to the browser, so another version needs another snapshot.
    this.madeFor = encodeURIComponent(`${workerUrl} ${navigator.userAgent}`);
  }

  async #find() {
    const stored = await caches.match(snapshotKey(this.scope), { cacheName: cacheName(this.scope) });
    return stored?.headers.get(MADE_FOR_HEADER) === this.madeFor ? stored : null;
  }

  /** Whether there is one, or one was given up. */
  wasTried = async () => Boolean(await this.#find());

  /** @returns {Promise<{bytes: Promise<Uint8Array>} | null>} `bytes` rejects if they are not what was saved */
  async open() {
    const timeout = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
    const stored = await Promise.race([this.#find().catch(() => null), timeout]);
    const digest = stored?.headers.get(DIGEST_HEADER);
    const read = async () => {
      const bytes = new Uint8Array(await stored.arrayBuffer());
      if ((await digestOf(bytes)) !== digest) throw new Error("The snapshot is damaged");
      return bytes;
    };
    return digest ? { bytes: read() } : null;
  }

  /** @param {Uint8Array} bytes */
  async save(bytes) {
    await this.#put(bytes, { [DIGEST_HEADER]: await digestOf(bytes) });
  }

  /** No other is made for this release and browser. */
  giveUp = () => this.#put(null, {}).catch(() => {});

  /** @param {Uint8Array | null} bytes @param {Record<string, string>} headers */
  async #put(bytes, headers) {
    const response = new Response(bytes, { headers: { ...headers, [MADE_FOR_HEADER]: this.madeFor } });
    const cache = await caches.open(cacheName(this.scope));
    // First, so that the new one needs no room beside it.
    await cache.delete(snapshotKey(this.scope));
    await cache.put(snapshotKey(this.scope), response);
  }
}
