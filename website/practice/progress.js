/** Keeps the learner's progress. Only Python reads its text; here it is stored and carried to and fro. */
import { ask } from "../browser/python.js";
import { loadText, storeText } from "../browser/storage.js";
import { shownClass } from "../classes/choice.js";

const RECORD = "practice";

/** Progress that could not be stored, beside the stored text that it stands in for. It lasts until a reload. */
let standIn = /** @type {{text: string | null, stored: string | null, unreadable?: string} | null} */ (null);
let queue = Promise.resolve();

function currentStandIn() {
  if (standIn && standIn.stored !== loadText(RECORD)) standIn = null;
  return standIn;
}

/** @returns {{unreadable?: string} | null} null while answers are being saved */
export const storageProblem = () => currentStandIn();

/** What an export holds. A record that cannot be read comes first, so that it can be rescued. */
export function progressText() {
  const unsaved = currentStandIn();
  return unsaved && !unsaved.unreadable ? unsaved.text : loadText(RECORD);
}

/** Overwrites whatever is stored. @param {string | null} text */
export function replaceProgress(text) {
  standIn = storeText(RECORD, text) ? null : { text, stored: loadText(RECORD) };
}

/** Days since 1 January 1970, in the device's time zone. */
function today() {
  const now = new Date();
  return Math.max(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate()) / 86_400_000, 0);
}

/**
 * Counts answers that were given elsewhere than on the practice page. Sending one again on the same day does no harm.
 * `item` is a formula's id or `kind:<pattern>`; `task` tells tasks apart and is the same in every language.
 * @param {{item: string, task: string, right: boolean, typed?: boolean, helped?: boolean, options?: number}[]} answers
 */
export const recordAnswers = (answers) => askWithProgress({ view: "answers", answers });

/**
 * Asks a view, one request after the other so that each sees the progress that the last one left. The view is
 * website.practice.view unless the request names another, and opens the progress with `opened_progress`.
 * @param {Record<string, unknown>} request @returns {Promise<any>}
 */
export function askWithProgress(request) {
  const current = () => (currentStandIn() ? standIn.text : loadText(RECORD));
  const asked = queue.then(async () => {
    const progress = current();
    const response = await ask({ view: "practice", ...request, progress, today: today(), shown_class: shownClass() });
    // A reset, an import or another tab has come between, and is newer.
    if (current() !== progress) return response;
    if (response.unreadable) standIn = { text: null, stored: loadText(RECORD), unreadable: response.unreadable };
    if (response.progress && standIn?.unreadable) standIn.text = response.progress;
    else if (response.progress) replaceProgress(response.progress);
    return response;
  });
  queue = asked.catch(() => {});
  return asked;
}
