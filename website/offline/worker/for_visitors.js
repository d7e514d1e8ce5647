/** The service worker of the published site: it answers from the store, and follows another only when it is complete. */
import { fromStore } from "./answering.js";
import { handleEvents, tabs } from "./events.js";
import { markedLanguages } from "./file_cache.js";
import { readableKeys, storeLanguage } from "./storing.js";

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

handleEvents({ install: bringLanguagesAlong, sources: { beforeHost: fromStore, host: (request) => fetch(request) } });
