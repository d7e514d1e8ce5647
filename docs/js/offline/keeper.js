/** Keeps this page's language stored and up to date, and tells the visitor where that stands. */
import { site } from "../site.js";
import { findRegistration, isOurs, register, tell, workers } from "./connection.js";
import { offerUpdate, withdrawOffer } from "./notice.js";
import { reloadKeepingInputs } from "./reloading.js";
import { showLackOfRoom, showStatus } from "./status.js";

/** @typedef {import("./connection.js").Report} Report */

const POLL_MS = 300;
const HANDOVER_MS = 500;
const FIRST_RETRY_MS = 3000;
const LONGEST_RETRY_MS = 300_000;
const UPDATE_CHECK_MS = 3_600_000;

/** @type {ServiceWorkerRegistration | null | undefined} */
let registration = null;
let mayStore = false;
let controlled = isOurs(workers?.controller);
/** Whether this page is already of the release that takes over next. */
let staysOnTakeOver = false;
let retryMs = FIRST_RETRY_MS;
let retryTimer = 0;
let busy = false;
let askedAgain = false;

/** Asking again and again also keeps the browser from stopping the worker. @param {() => ServiceWorker} worker @param {boolean} shown */
async function storeWith(worker, shown) {
  let report = await tell(worker(), "store");
  while (report.state === "storing" || report.state === "absent") {
    if (shown) showStatus(report);
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    report = await tell(worker(), report.state === "absent" ? "store" : "report");
  }
  return report;
}

function acceptUpdate() {
  [controlled, staysOnTakeOver] = [true, false];
  if (registration?.waiting) registration.waiting.postMessage({ type: "take-over" });
  else reloadKeepingInputs();
}

/** @param {Report} running what the active worker has of this language @returns {Promise<Report>} what to show */
async function considerSuccessor(running) {
  const stored = running.state === "ready";
  const next = await storeWith(() => registration.waiting ?? registration.active, !stored);
  if (next.state !== "ready" || next.authoring || !registration.waiting) return stored ? running : next;
  showLackOfRoom(false);
  if (!stored && next.release === site.release && next.tabs === 1) {
    // This page came from the host and is the new release already; nobody else needs the old one.
    staysOnTakeOver = true;
    registration.waiting.postMessage({ type: "take-over" });
    return { ...next, state: "storing" };
  }
  offerUpdate(acceptUpdate);
  return stored ? running : { state: "outdated" };
}

/** @returns {Promise<Report>} */
async function survey() {
  registration = (await findRegistration()) ?? (mayStore ? await register() : null);
  if (!registration) return { state: mayStore ? "blocked" : "absent" };
  registration.onupdatefound = watchInstalling;
  watchInstalling();
  if (!registration.active) return { state: "absent" };
  let report = await tell(registration.active, "report");
  if (report.authoring) {
    // An author's page comes from the server and may be newer than what is stored, which then does not count.
    staysOnTakeOver = true;
    await registration.update().catch(() => {});
    if (registration.installing || registration.waiting) return { state: "absent" };
    report = await tell(registration.active, "report");
  }
  if (!report.authoring && registration.waiting && (await tell(registration.waiting, "report")).authoring) {
    // Chromium may take minutes to hand over, and an author would look at the stored site all that time.
    await registration.unregister();
    reloadKeepingInputs();
    return { state: "absent" };
  }
  if (report.state === "ready") showStatus(report);
  if (!mayStore) return report;
  if (report.state !== "ready" && !registration.waiting) report = await storeWith(() => registration.active, true);
  if (registration.waiting) return considerSuccessor(report);
  // A page from the browser's own cache, or from before a deployment, may be older than what was stored.
  const behind = report.state === "ready" && report.release !== site.release && !report.authoring;
  if (behind && controlled && !registration.installing) offerUpdate(acceptUpdate);
  else withdrawOffer();
  // Until a successor is there, a host with other files is just a download that did not work.
  return report.state === "outdated" ? { state: "interrupted" } : report;
}

/** One survey at a time; a call in the meantime brings another after it. */
async function refresh() {
  askedAgain = busy;
  if (busy) return;
  busy = true;
  const report = await survey().catch((error) => ({ state: error instanceof TypeError ? "interrupted" : "blocked" }));
  busy = false;
  showStatus(report);
  if (askedAgain) return refresh();
  if (report.state === "interrupted") retryLater();
}

function retryLater() {
  clearTimeout(retryTimer);
  retryTimer = setTimeout(lookForUpdate, retryMs);
  retryMs = Math.min(2 * retryMs, LONGEST_RETRY_MS);
}

function watchInstalling() {
  const worker = registration?.installing;
  if (!worker) return;
  worker.onstatechange = () => {
    if (worker.state === "redundant") retryLater();
    // A worker that takes over at once first has the old one stopped; a message would wake it and stall that.
    else setTimeout(refresh, worker.state === "installed" && registration.active ? HANDOVER_MS : 0);
  };
}

async function lookForUpdate() {
  refresh();
  // Without a network this fails, and the stored release goes on.
  await (await findRegistration())?.update().catch(() => {});
}

function changeController() {
  if (controlled && !staysOnTakeOver) return reloadKeepingInputs();
  controlled = isOurs(workers.controller);
  staysOnTakeOver = false;
  refresh();
}

/** Shows what is stored already, and downloads nothing more until `allowStoring`. */
export function startKeeping() {
  workers?.addEventListener("controllerchange", changeController);
  workers?.addEventListener("message", ({ source, data }) => {
    if (isOurs(source)) showLackOfRoom(data.updateFailed === "full");
  });
  addEventListener("online", lookForUpdate);
  document.addEventListener("visibilitychange", () => document.hidden || lookForUpdate());
  setInterval(lookForUpdate, UPDATE_CHECK_MS);
  lookForUpdate();
}

export function allowStoring() {
  if (mayStore) return;
  mayStore = true;
  refresh();
}
