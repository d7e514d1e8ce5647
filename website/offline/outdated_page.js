/** A page that has outlived its release, in a tab or in the browser's cache, names assets that the host no longer has. */
import { fetchPage } from "../browser/navigation.js";
import { releaseOf, site } from "../browser/site.js";
import { reloadKeepingInputs } from "./reloading.js";

export async function reloadIfOutdated() {
  const { pathname } = location;
  const page = await fetchPage(pathname, "reload");
  const release = page && releaseOf(page);
  if (release && release !== site.release && location.pathname === pathname) reloadKeepingInputs();
}
