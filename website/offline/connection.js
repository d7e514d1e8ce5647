/** Talks to the service workers of this site. */
import { siteRoot } from "../browser/site.js";

/** @typedef {{state: string, percent?: number, size?: string, complete?: string[], release?: string, authoring?: boolean, tabs?: number, checksHost?: boolean}} Report */

const REPLY_TIMEOUT_MS = 15_000;
const SCRIPT = new URL("sw.js", siteRoot).href;

/** Missing without HTTPS, and forbidden where the visitor blocks storage. @type {ServiceWorkerContainer | undefined} */
export const workers = (() => {
  try {
    return navigator.serviceWorker;
  } catch {
    return undefined;
  }
})();

/** An app further up the same origin may control this page too. @param {ServiceWorker | null | undefined} worker */
export const isOurs = (worker) => worker?.scriptURL === SCRIPT;

/** @returns {Promise<ServiceWorkerRegistration | null>} the one of an earlier visit */
export async function findRegistration() {
  const found = await workers?.getRegistration(siteRoot.href).catch(() => null);
  return found?.scope === siteRoot.href ? found : null;
}

/** @returns {Promise<ServiceWorkerRegistration | undefined>} */
export const register = async () => workers?.register(SCRIPT, { updateViaCache: "none" });

/** The 404 page is the same in all languages, so the address says which is meant. */
export const pathInSite = () => location.pathname.slice(siteRoot.pathname.length);

/** @param {ServiceWorker} worker @param {"report" | "store" | "check-host"} type @returns {Promise<Report>} on this language */
export function tell(worker, type) {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    const settle = (/** @type {Report} */ report) => {
      clearTimeout(timer);
      port1.close();
      resolve(report);
    };
    const timer = setTimeout(settle, REPLY_TIMEOUT_MS, { state: "interrupted" });
    port1.onmessage = ({ data }) => settle(data);
    worker.postMessage({ type, path: pathInSite() }, [port2]);
  });
}

/**
 * Has the browser look for a new release. In WebKit, a check whose page is left meanwhile can keep the new worker
 * installing for good, so it is the worker that checks. One that does not know the message leaves it to the page.
 */
export async function checkHost() {
  if (isOurs(workers?.controller) && (await tell(workers.controller, "check-host")).checksHost) return;
  // Without a network this fails, and the stored release goes on.
  await (await findRegistration())?.update().catch(() => {});
}
