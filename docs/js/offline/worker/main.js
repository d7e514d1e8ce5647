/**
 * The service worker. The build puts `self.inventory` before it, and scripts/serve adds `self.authoring`.
 * Pages of earlier releases talk to it too, so its messages may gain fields but never change.
 */
import { answer } from "./answering.js";
import { inventory, languageAt, scope } from "./inventory.js";
import { discardOtherReleases, markedLanguages } from "./shelf.js";
import { progress, readableKeys, storeLanguage } from "./storing.js";

async function tabs() {
  const all = await self.clients.matchAll({ includeUncontrolled: true });
  return all.filter((tab) => tab.url.startsWith(scope.href));
}

/** A release may follow the running one only with every language that the visitor has. */
async function bringLanguagesAlong() {
  const keys = await readableKeys();
  if (!keys && self.registration.active) throw new Error("The stored languages could not be read");
  for (const lang of markedLanguages(keys ?? new Set())) {
    const outcome = await storeLanguage(lang);
    if (outcome === "ready") continue;
    for (const tab of await tabs()) tab.postMessage({ updateFailed: outcome });
    throw new Error(`The new release could not be stored: ${outcome}`);
  }
}

self.addEventListener("install", (event) => {
  event.waitUntil(self.authoring ? self.skipWaiting() : bringLanguagesAlong());
});

self.addEventListener("activate", (event) => {
  event.waitUntil(Promise.allSettled([discardOtherReleases(), self.clients.claim()]));
});

self.addEventListener("fetch", (event) => {
  const response = answer(event.request);
  if (response) event.respondWith(response);
});

self.addEventListener("message", (event) => {
  const { type, path } = event.data;
  if (type === "take-over") return event.waitUntil(self.skipWaiting());
  const lang = languageAt(path);
  if (type === "store") event.waitUntil(storeLanguage(lang));
  const reply = async () => {
    const own = { release: inventory.release, authoring: Boolean(self.authoring), tabs: (await tabs()).length };
    event.ports[0].postMessage({ ...own, ...(await progress(lang)) });
  };
  event.waitUntil(reply());
});
