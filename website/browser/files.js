/** Exporting a record as a file, and reading one that the user picks. */
import { element } from "./dom.js";

/** @param {string} name of the record @param {string} text */
export function exportFile(name, text) {
  const href = URL.createObjectURL(new Blob([text], { type: "application/json" }));
  element("a", { href, download: `hamcore-${name}-${new Date().toLocaleDateString("sv")}.json` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** @param {HTMLInputElement} picker @param {(file: File) => Promise<unknown>} handler */
export function onFilePicked(picker, handler) {
  picker.addEventListener("change", async () => {
    const [file] = picker.files;
    if (file) await handler(file);
    // Or choosing the same file again would do nothing.
    picker.value = "";
  });
}

/** @param {File} file @param {number} mostBytes @returns {Promise<number[] | null>} null if it cannot be opened */
export async function bytesOf(file, mostBytes) {
  // One byte too many is enough for Python to refuse the file.
  const start = file.slice(0, mostBytes + 1);
  const bytes = await start.arrayBuffer().catch(() => null);
  return bytes && [...new Uint8Array(bytes)];
}
