/** Starts the offline app; storing waits until the page has what it needs itself. */
import { startInstalling } from "../offline/installing.js";
import { allowStoring, startKeeping } from "../offline/keeper.js";
import { startMissingPage } from "../offline/missing.js";
import { restoreInputs } from "../offline/reloading.js";
import { showStatus } from "../offline/status.js";
import { onPage } from "../pages.js";
import { python } from "../python.js";

onPage("[data-offline-status]", () => showStatus());
onPage("[data-missing-language]", startMissingPage);
startInstalling();
startKeeping();

python.addEventListener("idle", allowStoring, { once: true });
addEventListener("load", () => {
  restoreInputs();
  if (!document.querySelector("[data-state=loading]")) allowStoring();
});
