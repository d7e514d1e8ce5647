/**
 * Keeps the worker running during a long job. Chromium kills a worker that has waited in one event for five minutes,
 * so each event relieves the one before it, and the last lets go in time.
 */

const LONGEST_WAIT_MS = 240_000;

let relieve = () => {};

/** @param {ExtendableEvent} event @param {Promise<unknown>} job */
export function stayAwake(event, job) {
  relieve();
  const wait = new Promise((resolve) => {
    const timer = setTimeout(resolve, LONGEST_WAIT_MS);
    relieve = () => resolve(clearTimeout(timer));
  });
  job.finally(relieve);
  event.waitUntil(wait);
}
