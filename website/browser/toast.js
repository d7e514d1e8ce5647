/** Short confirmations, and copying with one. */
import { element } from "./dom.js";
import { say } from "./site.js";

const SHOWN_MS = 2500;
const box = document.body.appendChild(element("div", { class: "toast", role: "status" }));
let timer = 0;

/** @param {string} text */
export function toast(text) {
  box.textContent = text;
  clearTimeout(timer);
  timer = setTimeout(() => box.replaceChildren(), SHOWN_MS);
}

/** @param {string} text @param {string} confirmation */
export async function copy(text, confirmation) {
  try {
    await navigator.clipboard.writeText(text);
    toast(confirmation);
  } catch {
    prompt(say("copy-by-hand"), text);
  }
}

/** The phone's share sheet where there is one, and the clipboard elsewhere. @param {string} url */
export async function share(url) {
  if (navigator.share && matchMedia("(pointer: coarse)").matches) {
    try {
      return await navigator.share({ title: document.title, url });
    } catch (error) {
      if (error.name === "AbortError") return;
    }
  }
  await copy(url, say("link-copied"));
}
