/** Putting the app on the home screen. */
import { on } from "../browser/dom.js";

/** Chromium's offer to install; it can be used once. @type {(Event & {prompt: () => Promise<unknown>}) | null} */
let invitation = null;

// Only for an installed app, because Firefox would ask every visitor for permission.
const askToKeepStorage = () => navigator.storage?.persist?.().catch(() => {});

/** The footer's link installs at once where the browser offers that, and leads to the instructions elsewhere. */
export function startInstalling() {
  addEventListener("beforeinstallprompt", (event) => {
    invitation = event;
  });
  on(document, "click", ".offline__install", (_, event) => {
    if (!invitation) return;
    event.preventDefault();
    invitation.prompt().catch(() => {});
    invitation = null;
  });
  addEventListener("appinstalled", askToKeepStorage);
  if (matchMedia("(display-mode: standalone)").matches) askToKeepStorage();
}
