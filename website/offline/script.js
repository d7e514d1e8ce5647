/** Starts the offline app; storing waits until the page has what it needs itself. */

import { on } from "../browser/dom.js";
import { onPage } from "../browser/pages.js";
import { isBusy, python } from "../browser/python.js";
import { isAlone } from "../browser/site.js";
import { startInstalling } from "./installing.js";
import { startMissingPage } from "./missing.js";
import { OfflineCopy } from "./offline_copy.js";
import { reloadIfOutdated } from "./outdated_page.js";
import { restoreInputs } from "./reloading.js";
import { makeSnapshotWhenIdle } from "./snapshot.js";
import { showStatus } from "./status.js";

onPage("[data-offline-status]", () => showStatus());
onPage("[data-missing-language]", startMissingPage);
startInstalling();
on(document, "click", "[data-retry]", reloadIfOutdated);

const copy = new OfflineCopy();
// The visitor of another site has not asked for the app, nor for news of it.
if (!isAlone) {
  copy.start();
  makeSnapshotWhenIdle();
  python.addEventListener("idle", () => copy.allowStoring(), { once: true });
}
addEventListener("load", () => {
  restoreInputs();
  if (!isAlone && !isBusy() && !document.querySelector("[data-state=loading]")) copy.allowStoring();
});
