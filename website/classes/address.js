import { linkLanguages, rememberQuery } from "../browser/navigation.js";
import { queryString } from "../browser/site.js";

/** Names the class in the address, so that it shows the same page on any device. @param {string} name empty for none */
export function publishClass(name) {
  const query = queryString(name ? [["class", name]] : []);
  rememberQuery(query);
  linkLanguages(query);
}
