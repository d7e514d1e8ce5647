/** What the build tells every page, and the addresses that follow from it. */

/** @type {{release: string, languageRoot: string, paths: Record<string, string>, words: Record<string, string>}} */
export const site = JSON.parse(document.getElementById("site").textContent);
export const lang = document.documentElement.lang;
// This script is in assets/, whatever sub-path the site is served under.
export const siteRoot = new URL("../", import.meta.url);
export const languageRoot = new URL(site.languageRoot, siteRoot);
/** The pair of a query that shows a calculator alone, for another site's frame. @type {[string, string]} */
export const EMBED = ["embed", "1"];
// The inline script of website/rendering/policy.py has read the query, before the first paint.
export const isAlone = "embed" in document.documentElement.dataset;

/** @param {Document} page @returns {string | undefined} nothing for a page that is not ours */
export const releaseOf = (page) => JSON.parse(page.querySelector("script#site")?.textContent ?? "{}").release;

/** @param {string} name an asset's name without its hash @returns {string} */
export const assetUrl = (name) => new URL(site.paths[name], siteRoot).href;

/** @param {string} text with slots such as `{count}` @param {Record<string, string | number>} [slots] @returns {string} */
export const withSlots = (text, slots = {}) => text.replace(/\{(\w+)}/g, (_, slot) => String(slots[slot]));

/**
 * @param {string} key of the table `script` in the site's words
 * @param {Record<string, string | number>} [slots]
 * @returns {string}
 */
export const say = (key, slots = {}) => withSlots(site.words[key], slots);

/** @param {Iterable<[string, string]>} pairs @returns {string} with its "?", or empty */
export function queryString(pairs) {
  const query = new URLSearchParams([...pairs]).toString().replaceAll("%2C", ",");
  return query && `?${query}`;
}

/** @param {string} path below the language's root @param {Iterable<[string, string]>} [query] @returns {string} */
export const pageUrl = (path, query = []) => new URL(path + queryString(query), languageRoot).href;
