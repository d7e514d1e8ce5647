/** Once the language is stored, a worker of its own makes the snapshot from which later launches start. */
import { isBusy, isRunning, onIpad, snapshots } from "../browser/python.js";
import { assetUrl } from "../browser/site.js";

const CHECK_MS = 3000;
const LONGEST_MS = 120_000;

function makeSnapshot() {
  const worker = new Worker(assetUrl("worker.js"), { type: "module" });
  setTimeout(() => worker.terminate(), LONGEST_MS);
  worker.onmessage = ({ data }) => {
    if (!data.saved && !data.fatal) return;
    worker.terminate();
    if (data.fatal) {
      console.warn(data.fatal);
      snapshots.giveUp();
    }
  };
  worker.postMessage({ makeSnapshot: { onIpad } });
}

export function makeSnapshotWhenIdle() {
  const timer = setInterval(async () => {
    if (document.documentElement.dataset.offline !== "ready" || !isRunning() || isBusy()) return;
    clearInterval(timer);
    if (!(await snapshots.wasTried().catch(() => true))) makeSnapshot();
  }, CHECK_MS);
}
