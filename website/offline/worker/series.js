/** The pages that are stored as one data file: website/rendering/series.py writes it. */
import { fileAt } from "./inventory.js";

/** @param {string} path @returns {{file: import("./inventory.js").SiteFile, name: string} | undefined} */
export function seriesAt(path) {
  const [, folder, name] = path.match(/^(.*\/)([^/]+)\/(?:index\.html)?$/) ?? [];
  const file = folder && fileAt(`${folder}series.json`);
  return file ? { file, name } : undefined;
}

/** The data last read, by its key: it is large, and a learner goes from question to question. @type {Map<string, Promise<any>>} */
const parsed = new Map();

/** @param {Response | undefined} data @param {{file: {key: string}, name: string}} page @returns {Promise<Response | undefined>} */
export async function pageFrom(data, { file, name }) {
  if (!data) return;
  if (!parsed.has(file.key)) parsed.clear();
  parsed.set(file.key, parsed.get(file.key) ?? data.json());
  const { frame, pages } = await parsed.get(file.key).catch((error) => {
    parsed.clear();
    throw error;
  });
  if (!Object.hasOwn(pages, name)) return;
  const slots = { name, ...pages[name] };
  const html = frame.replace(/SLOT-(name|title|description|body)/g, (_, slot) => slots[slot]);
  return new Response(html, { headers: { "Content-Type": "text/html; charset=utf-8" } });
}
