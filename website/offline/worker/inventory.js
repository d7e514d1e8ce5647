/** The files of this worker's release, as website/offline/service_worker.py lists them. */

/** @typedef {{path: string, hash: string, size: number, lang: string | null, url: string, key: string}} SiteFile */

/** @type {{release: string, paths: Record<string, string>, shared: object, languages: Record<string, {root: string, missingPage: string, size: string, files: object}>}} */
export const inventory = self.inventory;
export const scope = new URL(self.registration.scope);

/** @param {Record<string, [string, number]>} listed @param {string | null} lang @returns {SiteFile[]} */
const part = (listed, lang) =>
  Object.entries(listed).map(([path, [hash, size]]) => {
    const url = new URL(path, scope).href;
    return { path, hash, size, lang, url, key: `${url}?${hash}` };
  });

export const languages = Object.keys(inventory.languages);
export const allFiles = [
  ...part(inventory.shared, null),
  ...languages.flatMap((lang) => part(inventory.languages[lang].files, lang)),
];
const byUrl = new Map(allFiles.map((file) => [file.url, file]));

/** @param {string} path from the site's root @returns {SiteFile | undefined} */
export const fileAt = (path) => byUrl.get(scope.href + path);

/** Everything that a language needs. @param {string} lang @returns {SiteFile[]} */
export const filesOf = (lang) => allFiles.filter((file) => !file.lang || file.lang === lang);

/** @param {string} path from the site's root, whether or not it exists @returns {string} */
export function languageAt(path) {
  const root = (/** @type {string} */ lang) => inventory.languages[lang].root;
  return languages.find((lang) => root(lang) && path.startsWith(root(lang))) ?? languages.find((lang) => !root(lang));
}
