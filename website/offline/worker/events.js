/**
 * What the visitors' worker and the authors' have in common. The build puts `self.inventory` before either.
 * Pages of earlier releases talk to them too, so the messages may gain fields but never change.
 */
import { answer } from "./answering.js";
import { discardOtherReleases } from "./file_cache.js";
import { inventory, languageAt, scope } from "./inventory.js";
import { stayAwake } from "./staying_awake.js";
import { progress, runningJobs, storeLanguage } from "./storing.js";

export async function tabs() {
  const all = await self.clients.matchAll({ includeUncontrolled: true });
  return all.filter((tab) => tab.url.startsWith(scope.href));
}

/** @param {ExtendableMessageEvent} event @param {object} traits */
function handleMessage(event, traits) {
  const { type, path } = event.data;
  if (type === "take-over") return event.waitUntil(self.skipWaiting());
  // Not waited for: on a bad link that would keep a successor from taking over.
  if (type === "check-host") self.registration.update().catch(() => {});
  const lang = languageAt(path);
  if (type === "store") storeLanguage(lang);
  stayAwake(event, Promise.all(runningJobs()));
  const reply = async () => {
    const own = { ...traits, release: inventory.release, checksHost: true, tabs: (await tabs()).length };
    event.ports[0].postMessage({ ...own, ...(await progress(lang)) });
  };
  event.waitUntil(reply());
}

/** @param {{install: () => Promise<void>, sources: import("./answering.js").Sources, traits?: object}} worker `traits` go into each reply */
export function handleEvents({ install, sources, traits = {} }) {
  self.addEventListener("install", (event) => event.waitUntil(install()));
  self.addEventListener("activate", (event) => {
    event.waitUntil(Promise.allSettled([discardOtherReleases(), self.clients.claim()]));
  });
  self.addEventListener("fetch", (event) => {
    const response = answer(event.request, sources);
    if (response) event.respondWith(response);
  });
  self.addEventListener("message", (event) => handleMessage(event, traits));
}
