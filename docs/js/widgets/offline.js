/** Starts the offline app; storing waits until the page has what it needs itself. */

import { on } from "../dom.js";
import { startInstalling } from "../offline/installing.js";
import { startMissingPage } from "../offline/missing.js";
import { OfflineCopy } from "../offline/offline_copy.js";
import { reloadIfOutdated } from "../offline/outdated_page.js";
import { restoreInputs } from "../offline/reloading.js";
import { showStatus } from "../offline/status.js";
import { onPage } from "../pages.js";
import { python } from "../python.js";

onPage("[data-offline-status]", () => showStatus());
onPage("[data-missing-language]", startMissingPage);
startInstalling();
on(document, "click", "[data-retry]", reloadIfOutdated);

const copy = new OfflineCopy();
copy.start();

python.addEventListener("idle", () => copy.allowStoring(), { once: true });
addEventListener("load", () => {
  restoreInputs();
  if (!document.querySelector("[data-state=loading]")) copy.allowStoring();
});
