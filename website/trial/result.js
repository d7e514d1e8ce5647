/** The score of a finished test, and each task with its working. */
import { element, fill } from "../browser/dom.js";
import { pageUrl } from "../browser/site.js";
import { deadline, minutesTaken } from "./clock.js";

/** @typedef {{outcome: string, title: string, review: string, counts?: object}} Marking */

/**
 * @param {HTMLElement} root
 * @param {import("./record.js").Test} test with the outcome of each task
 * @param {Marking[]} markings
 * @param {(key: string, slots?: Record<string, string | number>) => string} say
 */
export function showResult(root, test, markings, say) {
  const count = (/** @type {string} */ outcome) => test.tasks.filter((task) => task.outcome === outcome).length;
  const score = root.querySelector("[data-score]");
  score.textContent = say("score", { right: count("right"), count: test.tasks.length - count("changed") });
  score.dataset.score = String(count("right"));
  root.querySelector("[data-details]").textContent = [
    test.finished >= deadline(test) ? say("time-up") : test.minutes && say("taken", { minutes: minutesTaken(test) }),
    count("blank") && say("blanks", { count: count("blank") }),
    count("changed") && say("left-out", { count: count("changed") }),
    test.counted && count("right") + count("wrong") && say("counted"),
  ]
    .filter(Boolean)
    .join(" ");
  root.querySelector("[data-to-readiness]").href = pageUrl("learn/", [["class", test.class]]);

  const folds = test.tasks.map(({ outcome }, place) => {
    const [body, { title, review }] = [element("div", {}), markings[place]];
    fill(body, review);
    const label = say(`outcome-${outcome}`, { number: place + 1 });
    const summary = element("summary", {}, element("span", {}, label), element("small", {}, title));
    const fold = element("details", { class: "fold", "data-outcome": outcome }, summary, body);
    fold.open = outcome === "wrong" || outcome === "blank";
    return fold;
  });
  for (const section of root.querySelectorAll("[data-reviews]")) {
    const own = folds.filter((fold) => (fold.dataset.outcome === "right") === (section.dataset.reviews === "right"));
    section.lastElementChild.replaceChildren(...own);
    section.hidden = !own.length;
  }
}
