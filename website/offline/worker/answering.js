/** Answers the site's requests from the stored files. */
import { withRightType } from "../../browser/content_types.js";
import { completeLanguages, readCached } from "./file_cache.js";
import { fileAt, inventory, languageAt, scope } from "./inventory.js";
import { pageFrom, seriesAt } from "./series.js";
import { arriving, readableKeys } from "./storing.js";

/** @typedef {import("./inventory.js").SiteFile} SiteFile */
/**
 * @typedef {object} Sources where a worker looks for a file; the store is the last resort of each
 * @property {(request: Request, file: SiteFile) => Promise<Response | undefined>} [beforeHost]
 * @property {(request: Request) => Promise<Response>} host
 */

const ARRIVAL_PATIENCE_MS = 3000;

/** The languages found complete, since listing the cache for every request would be slow. @type {string[]} */
let complete = [];

/** @param {string} lang */
async function isComplete(lang) {
  if (!complete.includes(lang)) complete = completeLanguages((await readableKeys()) ?? new Set());
  return complete.includes(lang);
}

/** @param {Request} request @param {SiteFile} file @returns {Promise<Response | undefined>} */
export async function fromStore(request, file) {
  // A language that is not all here comes from the host, which may have a newer release than the part that is.
  if (file.lang && !(await isComplete(file.lang))) return;
  const arrival = arriving.get(file.key);
  // Python's start gives up when no bytes come, so what a script fetches is passed on piece by piece.
  if (arrival && !request.destination && !(await arrival.ends(ARRIVAL_PATIENCE_MS))) {
    return withRightType(new Response(arrival.follow()), file.url);
  }
  await arrival?.stored.catch(() => {});
  const stored = await readCached(file.key);
  if (!stored) complete = [];
  return stored;
}

/** A stored page at an address that is not its own. @param {string} path @param {number} status */
async function standIn(path, status) {
  const page = await readCached(fileAt(path).key);
  return page ? new Response(page.body, { status, headers: page.headers }) : Response.error();
}

/** @param {Request} request @param {SiteFile} file @param {Sources} sources @returns {Promise<Response>} */
async function answerFile(request, file, { beforeHost, host }) {
  try {
    return (await beforeHost?.(request, file)) ?? (await host(request));
  } catch {
    const stored = await readCached(file.key);
    if (stored || request.mode !== "navigate") return stored ?? Response.error();
    return standIn(inventory.languages[languageAt(file.path)].missingPage, 503);
  }
}

/** @param {Request} request @param {{file: SiteFile, name: string}} wanted @param {Sources} sources @returns {Promise<Response>} */
async function answerFromSeries(request, wanted, { beforeHost, host }) {
  const { file } = wanted;
  try {
    return (await pageFrom(await beforeHost?.(request, file), wanted)) ?? (await host(request));
  } catch {
    const data = await readCached(file.key);
    const page = await pageFrom(data, wanted);
    if (page || request.mode !== "navigate") return page ?? Response.error();
    return data ? standIn("404.html", 404) : standIn(inventory.languages[languageAt(file.path)].missingPage, 503);
  }
}

/** @param {Request} request @param {Sources} sources @returns {Promise<Response> | Response | null} null for what is none of our business */
export function answer(request, sources) {
  const url = new URL(request.url);
  if (request.method !== "GET" || !url.href.startsWith(scope.href)) return null;
  const path = url.pathname.slice(scope.pathname.length);
  const file = fileAt(path);
  if (file) return answerFile(request, file, sources);
  const inSeries = seriesAt(path);
  if (inSeries) return answerFromSeries(request, inSeries, sources);
  if (request.mode !== "navigate") return null;
  const page = fileAt(path.replace(/(^|\/)index\.html$/, "$1")) ?? fileAt(`${path}/`);
  if (page) return Response.redirect(page.url + url.search + url.hash);
  // It may be a page of a newer release, or of another app.
  return sources.host(request).catch(() => standIn("404.html", 404));
}
