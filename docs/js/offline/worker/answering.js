/** Answers the site's requests from the stored files. */
import { fileAt, inventory, languageAt, scope } from "./inventory.js";
import { completeLanguages, take } from "./shelf.js";
import { arriving, readableKeys } from "./storing.js";

/** @typedef {import("./inventory.js").SiteFile} SiteFile */

/** The languages found complete, since listing the cache for every request would be slow. @type {string[]} */
let complete = [];

/** @param {string} lang */
async function isComplete(lang) {
  if (!complete.includes(lang)) complete = completeLanguages((await readableKeys()) ?? new Set());
  return complete.includes(lang);
}

/** @param {Request} request */
const fromHost = (request) => fetch(request, self.authoring ? { cache: "no-cache" } : undefined);

/** A stored page at an address that is not its own. @param {string} path @param {number} status */
async function standIn(path, status) {
  const page = await take(fileAt(path).key);
  return page ? new Response(page.body, { status, headers: page.headers }) : Response.error();
}

/** @param {Request} request @param {SiteFile} file @returns {Promise<Response>} */
async function answerFile(request, file) {
  // A language that is not all here comes from the host, which may have a newer release than the part that is.
  if (!self.authoring && (!file.lang || (await isComplete(file.lang)))) {
    // If Python is needed while its runtime is being stored, one download serves both.
    await arriving.get(file.key)?.catch(() => {});
    const stored = await take(file.key);
    if (stored) return stored;
    complete = [];
  }
  try {
    return await fromHost(request);
  } catch {
    const stored = await take(file.key);
    if (stored || request.mode !== "navigate") return stored ?? Response.error();
    return standIn(inventory.languages[languageAt(file.path)].missingPage, 503);
  }
}

/** @param {Request} request @returns {Promise<Response> | Response | null} null for what is none of our business */
export function answer(request) {
  const url = new URL(request.url);
  if (request.method !== "GET" || !url.href.startsWith(scope.href)) return null;
  const path = url.pathname.slice(scope.pathname.length);
  const file = fileAt(path);
  if (file) return answerFile(request, file);
  if (request.mode !== "navigate") return null;
  const page = fileAt(path.replace(/(^|\/)index\.html$/, "$1")) ?? fileAt(`${path}/`);
  if (page) return Response.redirect(page.url + url.search + url.hash);
  // It may be a page of a newer release, or of another app.
  return fromHost(request).catch(() => standIn("404.html", 404));
}
