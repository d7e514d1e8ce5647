/** What a search offers: pages, and for a query that is some page's input, that page with the input filled in. */

import { ask } from "../browser/python.js";
import { pageUrl, say } from "../browser/site.js";
import { questionNumber } from "../exam/exam_number.js";
import { searchInDetail, words } from "./search.js";

/** @typedef {import("./search.js").Entry} Entry */
/** @typedef {{href: string, title: string, detail?: string, answer?: "sure" | "reading"}} Hit */

const MOST_PAGES = 12;
// Beyond this a query is a sentence, whose words would find every page.
const MOST_SEARCH_WORDS = 6;
const MOST_PAGES_WITH_VALUES = 6;

// Only the shape; Python reads it. A value begins with a digit or a name and "=", or is an S-meter's reading.
// After a digit and a space, a short word is its unit.
const VALUE = /(?:^|[\s;(])(?:[^\s=]+\s*=\s*)?(?=[-+−±]?[.,]?\d|S\d)(?:\S*\d\s+[^\s\d=,;]{1,4}(?=$|[\s,;])|\S+)/giu;
// The finder would take the "in" of "100 W in dBm" for an input.
const WANTED_UNIT = /\s+(?:in|en|to|nach)\s+[^\s\d]+$/i;
const CALL_SIGN =
  /^(?:[a-z\d]{1,4}\/)?(?:(?:[a-z]{1,2}|\d[a-z]|[a-z]\d)[\dØ]|d[a-r]\d{2,4})[a-z]{1,7}(?:[/-][a-z\d]+)*$/iu;
const LOCATOR = /\b[A-R]{2}\d\d(?:[A-X]{2})?\b/i;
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

/** The first answer to the query, and those of the calculators that take all its values, with them filled in.
 * @param {string} query @param {Entry[]} [entries] @param {string} [values] @returns {Promise<Hit[]>} */
async function answered(query, entries = [], values = "") {
  const paths = entries.map((entry) => entry.path);
  const request = { view: "search", question: query, text: query.replace(WANTED_UNIT, ""), values, paths };
  // Without Python the link to the question's page remains, and that page says what has failed.
  const { answer, hits = [] } = (await ask(request, "search").catch(() => null)) ?? {};
  const filled = hits.map(({ path, query, detail }) => ({
    href: pageUrl(path, query),
    title: entries[paths.indexOf(path)].title,
    detail,
  }));
  if (!answer) return filled;
  const title = answer.sure || !answer.found ? answer.title : say("search-perhaps", { text: answer.title });
  return [
    { href: pageUrl(answer.address), title, detail: answer.detail, answer: answer.sure ? "sure" : "reading" },
    ...filled,
  ];
}

/** @param {string} query @returns {Hit} */
const questionHit = (query) => ({
  href: pageUrl("find/", [["text", query]]),
  title: say("search-values"),
  detail: query.length > 80 ? `${query.slice(0, 80)}…` : query,
});

/**
 * A calculator is never listed without the values of the query, as it would answer with its example.
 * @param {Entry[]} index @param {string} query
 * @returns {{hits: Hit[], unknown: string[], withValues?: () => Promise<Hit[]>}} `withValues` gives further hits
 */
export function hitsFor(index, query) {
  if (query.split(/\s+/).length > MOST_SEARCH_WORDS)
    return { hits: [questionHit(query)], unknown: [], withValues: () => answered(query) };
  const found = searchInDetail(index, query);
  const pages = found.entries.slice(0, MOST_PAGES);
  const direct = directHit(index, query);
  const known = found.whole && !found.unknown.length;
  if (direct)
    return {
      hits: [direct, ...(known ? pages.filter((entry) => !direct.href.includes(entry.path)) : []).map(plainHit)],
      unknown: [],
      withValues: questionNumber(query) ? undefined : () => answered(query),
    };
  const values =
    query.match(VALUE) ?? (found.whole && pages.length && !found.unknown.length ? null : query.match(LOCATOR));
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
  const reading = named.filter((entry) => !isCalculator(entry)).slice(0, MOST_PAGES_WITH_VALUES);
  const [before, after] = [true, false].map((own) => reading.filter((entry) => byKeyword.includes(entry) === own));
  return {
    hits: [...before.map(plainHit), questionHit(query), ...after.map(plainHit)],
    unknown: [],
    withValues: () => answered(query, calculators, values.join("").trim()),
  };
}
