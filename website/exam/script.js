/** Opens an exam question by its number, and names it on the calculator's page. The build has made the links. */
import { on } from "../browser/dom.js";
import { linkLanguages, navigate, rememberQuery } from "../browser/navigation.js";
import { onPage } from "../browser/pages.js";
import { queryString } from "../browser/site.js";
import { questionNumber } from "./exam_number.js";

onPage("[data-exam]", (root) => {
  const form = root.querySelector("form");
  const input = form.elements.number;

  /** Each section counts from 01 to its last number. @param {string} number */
  const isInCatalogue = (number) =>
    root.dataset.exam.split(" ").some((last) => `${last.slice(0, 3)}01` <= number && number <= last);

  /** @param {boolean} finished whether an incomplete number is a mistake @returns {HTMLAnchorElement | null} */
  function lookUp(finished) {
    const number = questionNumber(input.value);
    const link = number && root.querySelector(`[data-number="${number}"]`);
    const outcome = link
      ? "found"
      : number
        ? isInCatalogue(number)
          ? "knowledge"
          : "lacking"
        : finished
          ? "malformed"
          : "";
    for (const message of form.querySelectorAll("[data-outcome]")) message.hidden = message.dataset.outcome !== outcome;
    form.querySelector("[data-outcome=found]").textContent = link
      ? `${number}: ${link.closest("div").firstElementChild.textContent}`
      : "";
    input.setAttribute("aria-invalid", String(outcome === "malformed"));
    // A number that we have stays out of the address, or going back would lead forward again.
    const query = queryString(link || !input.value ? [] : [["number", input.value.slice(0, 40)]]);
    rememberQuery(query);
    linkLanguages(query);
    return link;
  }

  input.addEventListener("input", () => lookUp(false));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const link = lookUp(true);
    if (link) navigate(link.href);
  });

  const linked = new URLSearchParams(location.search).get("number");
  if (input.value) {
    lookUp(false);
  } else if (linked) {
    input.value = linked.slice(0, 40);
    const link = lookUp(true);
    if (link) navigate(link.href, { replace: true });
  }
});

/** The same text for the same inputs, in any language and order. @param {string | [string, string][]} query */
function comparable(query) {
  const pairs = new URLSearchParams(query);
  pairs.sort();
  return pairs.toString().replaceAll("%2C", ".");
}

onPage("[data-exam-banner]", (banner, signal) => {
  const root = banner.closest("[data-calculator]");
  const questions = [...banner.querySelectorAll("[data-mark]")];
  /** @type {HTMLElement | undefined} */
  let current;

  /** @param {HTMLElement} [question] */
  function show(question) {
    current = question;
    banner.hidden = !question;
    for (const other of questions) other.hidden = other !== question;
    const asked = question?.dataset.asked.split(" ") ?? [];
    for (const field of root.querySelectorAll("[data-field]")) {
      field.classList.toggle("field--asked", asked.includes(field.dataset.field));
    }
    for (const link of document.querySelectorAll("[data-language]")) link.hash = question?.dataset.mark ?? "";
  }

  function followAddress() {
    const named = questions.find((question) => `#${question.dataset.mark}` === location.hash);
    show(named && comparable(named.dataset.query) === comparable(location.search) ? named : undefined);
  }

  function drop() {
    if (!current) return;
    const form = root.querySelector("form");
    const top = form.getBoundingClientRect().top;
    show();
    // The field being typed in must not move from under the thumb.
    scrollBy(0, form.getBoundingClientRect().top - top);
    history.replaceState(history.state, "", location.pathname + location.search);
  }

  followAddress();
  // Two questions may have the same values, and then only the hash changes.
  const onHashChange = () => {
    followAddress();
    if (current) scrollTo(0, 0);
  };
  addEventListener("hashchange", onHashChange, { signal });
  on(root, "input", "[name]", drop);
  on(root, "click", "[data-clear], [data-preset], [data-restore], [data-remove-part]", drop);
  root.addEventListener("calculator:answered", ({ detail }) => {
    if (current && comparable(current.dataset.query) !== comparable(detail.query)) drop();
  });
});
