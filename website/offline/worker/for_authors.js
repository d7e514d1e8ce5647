/** The service worker of scripts/serve: it takes over at once, and uses the store only when the server has stopped. */
import { handleEvents } from "./events.js";

handleEvents({
  install: () => self.skipWaiting(),
  sources: { host: (request) => fetch(request, { cache: "no-cache" }) },
  traits: { authoring: true },
});
