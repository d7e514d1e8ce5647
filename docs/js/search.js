/** Finds pages by the words that people use. Words match inside compounds, and a typing error is forgiven. */
import { languageRoot } from "./site.js";

/** @typedef {{path: string, title: string, description: string, fields: string[][], phrases: string[]}} Entry */

// What a match is worth in the title, the keywords, the description and the rest.
const WEIGHTS = [10, 8, 3, 2];
const PHRASE_BONUS = 20;

/** One spelling for ä, ae and a, and so on. @param {string} text @returns {string[]} */
function words(text) {
  const plain = text.toLowerCase().normalize("NFKD").replace(/\p{M}/gu, "").replaceAll("ß", "ss").replaceAll("μ", "u");
  return plain.replace(/([aou])e/g, "$1").match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** @type {Map<string, Promise<Entry[]>>} */
const indexes = new Map();

/** @param {URL} [root] of a language @returns {Promise<Entry[]>} */
export function loadIndex(root = languageRoot) {
  const url = new URL("search.json", root).href;
  if (!indexes.has(url)) {
    const loading = fetch(url).then(async (response) =>
      (await response.json()).map(([path, title, description, keywords, text]) => ({
        path,
        title,
        description,
        fields: [title, keywords, description, text].map(words),
        phrases: [title, ...keywords.split(",")].map((phrase) => words(phrase).join(" ")),
      })),
    );
    loading.catch(() => indexes.delete(url));
    indexes.set(url, loading);
  }
  return indexes.get(url);
}

/** Whether one letter added, dropped, changed or swapped makes `word` begin with `typed`. @param {string} typed @param {string} word */
function nearlyBegins(typed, word) {
  const at = [...typed].findIndex((letter, position) => letter !== word[position]);
  const [rest, after] = [typed.slice(at + 1), word.slice(at + 1)];
  const swapped = typed[at + 1] + typed[at] + typed.slice(at + 2);
  return (
    after.startsWith(rest) ||
    after.startsWith(typed.slice(at)) ||
    [rest, swapped].some((end) => word.startsWith(end, at))
  );
}

/** @param {string} typed @param {string} word @param {boolean} forgiving @returns {number} from 0 to 1 */
function match(typed, word, forgiving) {
  if (word === typed) return 1;
  if (word.startsWith(typed)) return 0.75;
  if (typed.length > 3 && word.includes(typed)) return 0.5;
  return forgiving && typed.length > 4 && nearlyBegins(typed, word) ? 0.3 : 0;
}

/** @param {Entry[]} index @param {string} query @returns {Entry[]} best first */
export function search(index, query) {
  const typed = words(query);
  const rank = (/** @type {boolean} */ forgiving) =>
    index
      .map((entry) => {
        const scores = typed.map((part) =>
          Math.max(
            ...entry.fields.map(
              (field, i) => WEIGHTS[i] * Math.max(0, ...field.map((word) => match(part, word, forgiving))),
            ),
          ),
        );
        const place = entry.phrases.indexOf(typed.join(" "));
        // The earlier a keyword stands in a page's list, the more it is that page's own.
        const bonus = place < 0 ? 0 : PHRASE_BONUS - Math.min(place, 10) / 2;
        const found = forgiving ? scores.some(Boolean) : scores.every(Boolean);
        return { entry, score: found ? scores.reduce((a, b) => a + b, bonus) : 0 };
      })
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score)
      .map(({ entry }) => entry);
  const exact = rank(false);
  return exact.length ? exact : rank(true);
}
