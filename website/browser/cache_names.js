/** The names that the service worker and Python's snapshot share. `scope` is the site's root. */

/** An address has no space, so this begins the name of no other app's cache, nor of a hamcore below another path. @param {URL} scope */
export const cachePrefix = (scope) => `hamcore ${scope.pathname} `;

/** @param {URL} scope */
export const cacheName = (scope) => `${cachePrefix(scope)}v1`;

/** @param {URL} scope */
export const snapshotKey = (scope) => `${scope.href}sw.js?snapshot`;
