/** The offer of a new version. */
import { element } from "../browser/dom.js";
import { focusContent } from "../browser/navigation.js";
import { say } from "../browser/site.js";

const box = document.body.appendChild(element("div", { class: "update md-typeset", role: "status" }));
let postponed = false;

/** @param {() => void} accept */
export function offerUpdate(accept) {
  if (postponed || box.firstChild) return;
  const now = element("button", { type: "button", class: "button button--primary", "data-update": "" });
  const later = element("button", { type: "button", class: "button", "data-update-later": "" });
  now.append(say("update-now"));
  later.append(say("update-later"));
  now.addEventListener("click", accept);
  later.addEventListener("click", () => {
    postponed = true;
    withdrawOffer();
    focusContent();
  });
  box.append(element("p", {}, say("update-offered")), later, now);
}

export const withdrawOffer = () => box.replaceChildren();
