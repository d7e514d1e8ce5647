/** What a search offers: pages, and for a query that is some page's input, that page with the input filled in. */

import { ask } from "../browser/python.js";
import { pageUrl, say } from "../browser/site.js";
import { questionNumber } from "../exam/exam_number.js";
import { searchInDetail, words } from "./search.js";

/** @typedef {import("./search.js").Entry} Entry */
/** @typedef {{href: string, title: string, detail?: string}} Hit */

const MOST_PAGES = 12;
const MOST_PAGES_WITH_VALUES = 6;

// Only the shape; Python reads it. A value begins with a digit or a name and "=", or is an S-meter's reading.
// After a digit and a space, a short word is its unit.
const VALUE = /(?:^|[\s;(])(?:[^\s=]+\s*=\s*)?(?=[-+−±]?[.,]?\d|S\d)(?:\S*\d\s+[^\s\d=,;]{1,4}(?=$|[\s,;])|\S+)/giu;
// The finder would take the "in" of "100 W in dBm" for an input.
const WANTED_UNIT = /\s+(?:in|en|to|nach)\s+[^\s\d]+$/i;
const CALL_SIGN =
  /^(?:[a-z\d]{1,4}\/)?(?:(?:[a-z]{1,2}|\d[a-z]|[a-z]\d)[\dØ]|d[a-r]\d{2,4})[a-z]{1,7}(?:[/-][a-z\d]+)*$/iu;
// Of the same shape: 2u2H, 4k7R, 3x5mm, S9dB.
const MARKING = /^(?:\d[pnumkrx]\d(?:[mk]?[hfrmvaw]|ohm|[km]?hz)|s\d(?:db|plus))$/i;

/** @param {Entry} entry @returns {Hit} */
const plainHit = (entry) => ({ href: pageUrl(entry.path), title: entry.title, detail: entry.description });

/** @param {Entry} entry */
const isCalculator = (entry) => /^(formulas|tools)\//.test(entry.path);

/** @param {Entry[]} index @param {string} query @returns {Hit | undefined} */
function directHit(index, query) {
  const number = questionNumber(query);
  if (number) return { href: pageUrl("exam/", [["number", number]]), title: say("search-question", { text: number }) };

  const tool = (/** @type {Entry} */ entry, /** @type {string} */ key, /** @type {string[]} */ texts) => ({
    href: pageUrl(entry.path, [[key, texts.join(" ")]]),
    title: entry.title,
    detail: texts.join(" "),
  });
  /** Whether the other words, as in "Rufzeichen DL1ABC", name the tool. */
  const names = (/** @type {Entry} */ entry, /** @type {string[]} */ others) => {
    const { entries, whole } = searchInDetail([entry], others.join(" "));
    return !others.length || (whole && entries.length > 0);
  };
  const split = (/** @type {RegExp} */ between, /** @type {(text: string) => boolean} */ belongs) => {
    const texts = query.split(between).filter(Boolean);
    return [texts.filter(belongs), texts.filter((text) => !belongs(text))];
  };

  const callTool = index.find((entry) => entry.path === "tools/callsign/");
  const [calls, beside] = split(/\s+/, (text) => CALL_SIGN.test(text) && !MARKING.test(text));
  if (callTool && calls.length === 1 && names(callTool, beside)) return tool(callTool, "call", calls);

  const colourTool = index.find((entry) => entry.colours.length);
  if (!colourTool) return;
  const colours = new RegExp(`^(?:${colourTool.colours.join("|")})+$`);
  const [bands, others] = split(/[^\p{L}\p{M}\p{N}]+/u, (text) => colours.test(words(text).join("")));
  const telling = others.filter((text) => !/^(and|und|et)$/i.test(text));
  if (bands.length > 1 && names(colourTool, telling)) return tool(colourTool, "bands", bands);
}

/** Those of the calculators that take all the values, with them filled in.
 * @param {Entry[]} entries @param {string} text @param {string} values @returns {Promise<Hit[]>} */
async function filledIn(entries, text, values) {
  const paths = entries.map((entry) => entry.path);
  // Without Python the finder's link remains, and its page says what has failed.
  const response = await ask({ view: "search", text, values, paths }, "search").catch(() => null);
  return (response?.hits ?? []).map(({ path, query, detail }) => ({
    href: pageUrl(path, query),
    title: entries[paths.indexOf(path)].title,
    detail,
  }));
}

/**
 * A calculator is never listed without the values of the query, as it would answer with its example.
 * @param {Entry[]} index @param {string} query
 * @returns {{hits: Hit[], unknown: string[], withValues?: () => Promise<Hit[]>}} `withValues` gives further hits
 */
export function hitsFor(index, query) {
  const found = searchInDetail(index, query);
  const pages = found.entries.slice(0, MOST_PAGES);
  const direct = directHit(index, query);
  const known = found.whole && !found.unknown.length;
  if (direct)
    return {
      hits: [direct, ...(known ? pages.filter((entry) => !direct.href.includes(entry.path)) : []).map(plainHit)],
      unknown: [],
    };
  const values = query.match(VALUE);
  const unknown = found.whole || found.unknown.length ? found.unknown : [query];
  if (!values) return { hits: pages.map(plainHit), unknown };

  // "70 cm" is a keyword as well as a value.
  const byKeyword = pages.filter((entry) => entry.phrases.includes(words(query).join(" ")));
  const names = query
    .replace(VALUE, " ")
    .split(/\s+/)
    .filter((text) => text.length > 2);
  const byName = searchInDetail(index, names.join(" "));
  const meter = index.filter((entry) => entry.path === "tools/s-meter/" && /^S\d/i.test(query));
  const named = [...new Set([...meter, ...byKeyword, ...(byName.whole ? byName.entries : [])])];
  const calculators = named.filter(isCalculator).slice(0, MOST_PAGES_WITH_VALUES);
  const given = query.replace(WANTED_UNIT, "");
  const finder = { href: pageUrl("find/", [["given", given]]), title: say("search-values", { text: given }) };
  const reading = named.filter((entry) => !isCalculator(entry)).slice(0, MOST_PAGES_WITH_VALUES);
  const [before, after] = [true, false].map((own) => reading.filter((entry) => byKeyword.includes(entry) === own));
  return {
    hits: [...before.map(plainHit), finder, ...after.map(plainHit)],
    unknown: [],
    withValues: calculators.length ? () => filledIn(calculators, given, values.join("").trim()) : undefined,
  };
}
