/** The time that is left. It follows the device's clock, and so runs on while the page is closed. */

const MINUTE_MS = 60_000;

/** @param {import("./record.js").Test} test @returns {number} Infinity without a clock */
export const deadline = ({ started, minutes }) => (minutes === null ? Infinity : started + minutes * MINUTE_MS);

/** @param {import("./record.js").Test} test @returns {string} such as 44:07 */
export function timeLeft(test) {
  // A device's clock that is put back gives no more than the whole time.
  const seconds = Math.ceil(Math.max(deadline(test) - Math.max(Date.now(), test.started), 0) / 1000);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
}

/** @param {import("./record.js").Test} test a finished one @returns {number} */
export const minutesTaken = ({ started, finished }) => Math.max(Math.round((finished - started) / MINUTE_MS), 1);
