/** Keeps this page's language stored and up to date, and tells the visitor where that stands. */
import { site } from "../browser/site.js";
import { checkHost, findRegistration, isOurs, register, tell, workers } from "./connection.js";
import { nextStep } from "./next_step.js";
import { offerUpdate, withdrawOffer } from "./notice.js";
import { reloadKeepingInputs } from "./reloading.js";
import { showLackOfRoom, showStatus } from "./status.js";

/** @typedef {import("./connection.js").Report} Report */
/** @typedef {import("./next_step.js").Facts} Facts */
/** @typedef {import("./next_step.js").Step} Step */

const POLL_MS = 300;
const HANDOVER_MS = 500;
const FIRST_RETRY_MS = 3000;
const LONGEST_RETRY_MS = 300_000;
const UPDATE_CHECK_MS = 3_600_000;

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

export class OfflineCopy {
  /** @type {ServiceWorkerRegistration | null | undefined} */
  #registration = null;
  #mayStore = false;
  #controlled = isOurs(workers?.controller);
  /** Whether this page is already of the release that takes over next. */
  #staysOnTakeOver = false;
  /** The worker that was told to take over. @type {ServiceWorker | null} */
  #successor = null;
  #retryMs = FIRST_RETRY_MS;
  #retryTimer = 0;
  #inRound = false;
  #anotherRound = false;

  /** Shows what is stored already, and downloads nothing more until `allowStoring`. */
  start() {
    workers?.addEventListener("controllerchange", () => this.#changeController());
    workers?.addEventListener("message", ({ source, data }) => {
      if (isOurs(source)) showLackOfRoom(data.updateFailed === "full");
    });
    addEventListener("online", () => this.#lookForUpdate());
    document.addEventListener("visibilitychange", () => document.hidden || this.#lookForUpdate());
    setInterval(() => this.#lookForUpdate(), UPDATE_CHECK_MS);
    this.#lookForUpdate();
  }

  allowStoring() {
    if (this.#mayStore) return;
    this.#mayStore = true;
    this.#refresh();
  }

  /** The old worker is stopped for a handover. A message would wake it, and Chromium would then wait for minutes. */
  get #handingOver() {
    return this.#successor?.state === "installed";
  }

  #handOver() {
    this.#successor = this.#registration.waiting;
    this.#successor.postMessage({ type: "take-over" });
  }

  #lookForUpdate() {
    if (this.#handingOver) return;
    this.#refresh();
    checkHost();
  }

  /** One round at a time; a call in the meantime brings another after it. */
  async #refresh() {
    this.#anotherRound = this.#inRound;
    if (this.#inRound) return;
    this.#inRound = true;
    const { show, retry } = await this.#round().catch((error) =>
      error instanceof TypeError ? { show: { state: "interrupted" }, retry: true } : { show: { state: "blocked" } },
    );
    this.#inRound = false;
    showStatus(show);
    if (this.#anotherRound) this.#refresh();
    else if (retry) this.#retryLater();
  }

  /** @returns {Promise<Step>} the last one */
  async #round() {
    this.#adopt(await findRegistration());
    const learnt = { done: [] };
    while (!this.#handingOver) {
      const step = nextStep({ ...this.#observe(), ...learnt });
      if (!step.task) {
        await this.#handleUpdate(step.update);
        return step;
      }
      if (step.show) showStatus(step.show);
      Object.assign(learnt, await this.#perform(step.task, learnt.active));
      learnt.done.push(step.task);
    }
    return {};
  }

  /** @returns {Omit<Facts, "done">} */
  #observe() {
    const { active, installing, waiting } = this.#registration ?? {};
    return {
      release: site.release,
      mayStore: this.#mayStore,
      controlled: this.#controlled,
      registered: Boolean(this.#registration),
      workers: { active: Boolean(active), installing: Boolean(installing), waiting: Boolean(waiting) },
    };
  }

  /** @param {import("./next_step.js").Task} task @param {Report} [active] @returns {Promise<Partial<Facts>>} what it found */
  async #perform(task, active) {
    const registration = this.#registration;
    switch (task) {
      case "register":
        this.#adopt(await register());
        return {};
      case "ask-active":
        return { active: await tell(registration.active, "report") };
      case "ask-waiting":
        return { waiting: await tell(registration.waiting, "report") };
      case "store-active":
        return { active: await storeWith(() => registration.active, true) };
      case "store-waiting":
        return {
          waiting: await storeWith(() => registration.waiting ?? registration.active, active.state !== "ready"),
        };
      case "check-host":
        this.#staysOnTakeOver = true;
        await registration.update().catch(() => {});
        // A successor may have taken over meanwhile; one that is about to must not be held up by a message.
        return registration.installing || registration.waiting ? {} : this.#perform("ask-active");
    }
  }

  /** @param {Step["update"]} update */
  async #handleUpdate(update) {
    if (this.#registration?.waiting && (update === "offer" || update === "take-over")) showLackOfRoom(false);
    switch (update) {
      case "offer":
        return offerUpdate(() => this.#acceptUpdate());
      case "withdraw":
        return withdrawOffer();
      case "take-over":
        this.#staysOnTakeOver = true;
        return this.#handOver();
      case "displace":
        await this.#registration.unregister();
        return reloadKeepingInputs();
    }
  }

  #acceptUpdate() {
    [this.#controlled, this.#staysOnTakeOver] = [true, false];
    if (this.#registration?.waiting) this.#handOver();
    else reloadKeepingInputs();
  }

  #retryLater() {
    clearTimeout(this.#retryTimer);
    this.#retryTimer = setTimeout(() => this.#lookForUpdate(), this.#retryMs);
    this.#retryMs = Math.min(2 * this.#retryMs, LONGEST_RETRY_MS);
  }

  /** @param {ServiceWorkerRegistration | null | undefined} registration */
  #adopt(registration) {
    this.#registration = registration;
    if (registration) registration.onupdatefound = () => this.#watchInstalling();
    this.#watchInstalling();
  }

  #watchInstalling() {
    const worker = this.#registration?.installing;
    if (!worker) return;
    worker.onstatechange = () => {
      if (worker.state === "redundant") return this.#retryLater();
      // An author's worker takes over unasked, which must not be disturbed either.
      const mayTakeOver = worker.state === "installed" && this.#registration?.active;
      setTimeout(() => this.#refresh(), mayTakeOver ? HANDOVER_MS : 0);
    };
  }

  #changeController() {
    if (this.#controlled && !this.#staysOnTakeOver) return reloadKeepingInputs();
    this.#controlled = isOurs(workers.controller);
    this.#staysOnTakeOver = false;
    this.#refresh();
  }
}
