/** Fills a form from the query of a link, and says what it could not use. */
import { say } from "../browser/site.js";

const MAX_CHARACTERS = 200;
const MAX_PROBLEMS = 4;
// Options that only some pages have, the site's own keys, and what mail and chat programs append.
const IGNORED = /^(h|q|embed|lang|sheet|constants|utm_\w+|fbclid|gclid)$/;

/** @param {string} text @returns {string} */
const shortened = (text) => (text.length > 30 ? `${text.slice(0, 30)}…` : text);

/**
 * @param {import("./inputs.js").Inputs} inputs
 * @param {[string, string][]} pairs
 * @returns {string[]} messages
 */
export function applyLink(inputs, pairs) {
  const keys = new Set(inputs.keys);
  const seen = new Set();
  const problems = new Set();
  const isOption = (/** @type {string} */ key) => key === "sheet" || key === "constants";
  if (pairs.some(([key]) => keys.has(key) && !isOption(key))) inputs.clear();
  for (const [key, text] of pairs) {
    const slots = { key: shortened(key), text: shortened(text) };
    if (!keys.has(key)) {
      if (!IGNORED.test(key)) problems.add(say("link-unknown-key", slots));
    } else if (seen.has(key)) {
      problems.add(say("link-repeated-key", slots));
    } else {
      seen.add(key);
      if (text.length > MAX_CHARACTERS) problems.add(say("link-too-long", slots));
      // One character too many stays, so that the field refuses it instead of calculating with its beginning.
      if (!inputs.set(key, text.slice(0, MAX_CHARACTERS + 1))) problems.add(say("link-unknown-option", slots));
      inputs.touch(key);
    }
  }
  return [...problems].slice(0, MAX_PROBLEMS);
}
