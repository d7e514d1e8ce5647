/** Finds pages by the words that people use. Words match inside compounds, and a typing error is forgiven. */
import { languageRoot } from "../browser/site.js";

/** @typedef {{path: string, title: string, description: string, fields: string[][], phrases: string[], units: string[], colours: string[]}} Entry */

// What a match is worth in the title, the keywords, the description and the rest.
const WEIGHTS = [10, 8, 3, 2];
const PHRASE_BONUS = 20;
const UNIT_WEIGHT = 2;
// With fewer letters, too many words begin almost alike.
const LEAST_LETTERS_FOR_A_NEAR_BEGINNING = 8;

/** One spelling for ä, ae and a, and so on. @param {string} text @returns {string[]} */
export function words(text) {
  const plain = text.toLowerCase().normalize("NFKD").replace(/\p{M}/gu, "").replaceAll("ß", "ss").replaceAll("μ", "u");
  return plain.replace(/([aou])e/g, "$1").match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** Its case is kept, which tells mA from the beginning of a word. @param {string} text */
const unitSymbol = (text) => text.normalize("NFKC").replace("μ", "u");

/** @type {Map<string, Promise<Entry[]>>} */
const indexes = new Map();

/** @param {URL} [root] of a language @returns {Promise<Entry[]>} */
export function loadIndex(root = languageRoot) {
  const url = new URL("search.json", root).href;
  if (!indexes.has(url)) {
    const loading = fetch(url).then(async (response) =>
      (await response.json()).map(([path, title, description, keywords, text, units, colours = []]) => ({
        path,
        title,
        description,
        fields: [title, keywords, description, text].map(words),
        phrases: [title, ...keywords.split(",")].map((phrase) => words(phrase).join(" ")),
        units: units.map(unitSymbol),
        colours: colours.flatMap(words),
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

/** Hardly anyone gets the first letter wrong. @param {string} typed @param {string} word */
function isMistyped(typed, word) {
  const whole = Math.abs(word.length - typed.length) < 2 || typed.length >= LEAST_LETTERS_FOR_A_NEAR_BEGINNING;
  return typed.length > 4 && typed[0] === word[0] && whole && !/\d/.test(typed) && nearlyBegins(typed, word);
}

/** @param {string} typed @param {string} word @returns {number} from 0 to 1 */
function match(typed, word) {
  if (word === typed) return 1;
  if (word.startsWith(typed)) return 0.75;
  return typed.length > 3 && word.includes(typed) ? 0.5 : 0;
}

/** @param {Entry[]} index @param {(word: string) => number} worth @returns {number[]} for each entry */
const scores = (index, worth) =>
  index.map(({ fields }) => Math.max(...fields.map((field, i) => WEIGHTS[i] * Math.max(0, ...field.map(worth)))));

/** @param {Entry[]} index @param {string} text one word @returns {{scores: number[], known: boolean}} */
function lookUp(index, text) {
  const [typed, unit] = [words(text).join(""), unitSymbol(text)];
  // A unit leads to the pages that take it; µH is not the beginning of UHF.
  if (index.some((entry) => entry.units.includes(unit))) {
    const named = scores(index, (word) => Number(word === typed));
    return { scores: index.map((entry, i) => named[i] || UNIT_WEIGHT * entry.units.includes(unit)), known: true };
  }
  const found = scores(index, (word) => match(typed, word));
  if (found.some(Boolean)) return { scores: found, known: true };
  return { scores: scores(index, (word) => 0.3 * isMistyped(typed, word)), known: false };
}

/**
 * @param {Entry[]} index @param {string} query
 * @returns {{entries: Entry[], unknown: string[], whole: boolean}} the best first; the words that no page has as they
 *   were typed; and whether each of the entries answers to every word
 */
export function searchInDetail(index, query) {
  const texts = query.normalize("NFKC").match(/[\p{L}\p{N}]+/gu) ?? [];
  const looked = texts.map((text) => lookUp(index, text));
  const phrase = words(query).join(" ");
  const ranked = index
    .map((entry, i) => {
      const each = looked.map((word) => word.scores[i]);
      const place = entry.phrases.indexOf(phrase);
      // The earlier a keyword stands in a page's list, the more it is that page's own.
      const bonus = place < 0 ? 0 : PHRASE_BONUS - Math.min(place, 10) / 2;
      // A letter or two, such as the d of "d'Ohm", is found nearly everywhere.
      const telling = each.some((score, at) => score && texts[at].length > 2);
      const whole = each.length > 0 && each.every(Boolean);
      return { entry, whole, telling, score: each.reduce((a, b) => a + b, bonus) };
    })
    .sort((a, b) => b.score - a.score);
  const whole = ranked.some((hit) => hit.whole);
  return {
    entries: ranked.filter((hit) => (whole ? hit.whole : hit.telling)).map((hit) => hit.entry),
    unknown: texts.filter((_, at) => !looked[at].known),
    whole,
  };
}

/** @param {Entry[]} index @param {string} query @returns {Entry[]} best first */
export const search = (index, query) => searchInDetail(index, query).entries;
