/** The line in the footer, and `data-offline` on the root element. */
import { say } from "../browser/site.js";

/** @type {import("./connection.js").Report | null} */
let latest = null;
let noRoomForUpdate = false;

/** @param {import("./connection.js").Report | null} [report] left out to repeat the last one on a new page */
export function showStatus(report = latest) {
  latest = report;
  if (!report) return;
  const { state, percent, size } = report;
  document.documentElement.dataset.offline = state;
  const line = document.querySelector("[data-offline-status]");
  const [label, amount, bar] = line.querySelectorAll("[role=status], [data-offline-amount], progress");
  const crowded = state === "ready" && noRoomForUpdate;
  const text = say(crowded ? "offline-update-full" : `offline-${state}`);
  // Only this part is announced, and only when it changes.
  if (label.textContent !== text) label.textContent = text;
  const amounts = { storing: say("offline-progress", { percent, size }), ready: crowded ? "" : `· ${size}` };
  amount.textContent = amounts[state] ?? "";
  bar.hidden = state !== "storing";
  bar.value = percent ?? 0;
  const icons = { ready: "icon icon-check-circle", storing: "icon icon-cloud-download-outline" };
  line.className = `offline__status ${icons[state] ?? "icon icon-cloud-off-outline"}`;
}

/** @param {boolean} lacking */
export function showLackOfRoom(lacking) {
  noRoomForUpdate = lacking;
  showStatus();
}
