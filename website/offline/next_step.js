/** Decides what a page does next about its offline copy. It only looks at the facts; offline_copy.js acts. */

/**
 * @typedef {import("./connection.js").Report} Report
 *
 * @typedef {object} Facts
 * @property {string} release of this page
 * @property {boolean} mayStore whether the page has what it needs itself, so that storing may use the network
 * @property {boolean} controlled whether a worker of ours answers this page's requests
 * @property {boolean} registered
 * @property {{active: boolean, installing: boolean, waiting: boolean}} workers which of them exist
 * @property {Report} [active] what the active worker said last in this round
 * @property {Report} [waiting] the same of the waiting worker
 * @property {Task[]} done in this round
 *
 * @typedef {"register" | "ask-active" | "check-host" | "ask-waiting" | "store-active" | "store-waiting"} Task
 *
 * @typedef {object} Step either a task, after which the round goes on, or the round's end
 * @property {Task} [task]
 * @property {Report} [show] in the footer
 * @property {"offer" | "withdraw" | "take-over" | "displace"} [update]
 * @property {boolean} [retry] whether another round should follow later
 */

const ABSENT = { state: "absent" };

/** @param {Facts} facts @returns {Step} */
export function nextStep(facts) {
  const { mayStore, workers, active, waiting, done } = facts;
  if (!facts.registered) {
    if (!mayStore) return { show: ABSENT };
    return done.includes("register") ? { show: { state: "blocked" } } : { task: "register" };
  }
  if (!workers.active) return { show: ABSENT };
  if (!active) return { task: "ask-active" };

  if (active.authoring) {
    // An author's page comes from the server and may be newer than what is stored, which then does not count.
    if (!done.includes("check-host")) return { task: "check-host" };
    if (workers.installing || workers.waiting) return { show: ABSENT };
  } else if (workers.waiting) {
    if (!waiting) return { task: "ask-waiting", ...(active.state === "ready" && { show: active }) };
    // Chromium may take minutes to hand over, and an author would look at the stored site all that time.
    if (waiting.authoring) return { show: ABSENT, update: "displace" };
  }
  if (!mayStore) return { show: active, retry: active.state === "interrupted" };
  return workers.waiting ? withSuccessor(facts) : withoutSuccessor(facts);
}

/** @param {Facts} facts @returns {Step} */
function withSuccessor({ release, active, waiting, done }) {
  const stored = active.state === "ready";
  if (waiting.state !== "ready") {
    if (!done.includes("store-waiting")) return { task: "store-waiting" };
    // A lost reply counts as an interruption, so it is asked for again.
    return { show: stored ? active : waiting, retry: waiting.state === "interrupted" };
  }
  // This page came from the host and is the new release already; nobody else needs the old one.
  if (!stored && waiting.release === release && waiting.tabs === 1) {
    return { show: { ...waiting, state: "storing" }, update: "take-over" };
  }
  return { show: stored ? active : { state: "outdated" }, update: "offer" };
}

/** @param {Facts} facts @returns {Step} */
function withoutSuccessor({ release, controlled, workers, active, done }) {
  if (active.state === "ready") {
    // A page from the browser's own cache, or from before a deployment, may be older than what was stored.
    const behind = active.release !== release && !active.authoring && controlled && !workers.installing;
    return { show: active, update: behind ? "offer" : "withdraw" };
  }
  if (!done.includes("store-active")) return { task: "store-active" };
  // Until a successor is there, a host with other files is just a download that did not work.
  const show = active.state === "outdated" ? { state: "interrupted" } : active;
  return { show, update: "withdraw", retry: show.state === "interrupted" };
}
