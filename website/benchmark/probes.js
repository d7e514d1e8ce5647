// Runs in every measured page before its own scripts. All times come from the page's clock.
const root = () => document.querySelector(":is([data-calculator], [data-finder], [data-station]):not([data-left])");
const isReady = () => root()?.dataset.state === "ready";

/** @returns {Promise<number>} the time at which the page has its answer */
const answered = () =>
  new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!isReady()) return;
      observer.disconnect();
      resolve(performance.now());
    });
    observer.observe(document, { subtree: true, attributeFilter: ["data-state"] });
  });

/** @returns {Promise<void>} resolves once the next frame has been drawn */
const drawn = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

window.probe = {
  firstAnswer: answered(),
  shift: 0,

  /** @param {string} path @returns {Promise<number>} milliseconds from the click in the menu to the live answer */
  async go(path) {
    root().dataset.left = "";
    const link = document.querySelector(`.menu a[href$="${path}"]`);
    const start = performance.now();
    link.click();
    const time = (await answered()) - start;
    await drawn();
    return time;
  },

  /** @param {string} href @returns {Promise<number>} milliseconds from following a link until its answer is laid out */
  async follow(href) {
    root().dataset.left = "";
    const link = document.body.appendChild(Object.assign(document.createElement("a"), { href }));
    const start = performance.now();
    link.click();
    link.remove();
    await answered();
    document.body.getBoundingClientRect();
    const time = performance.now() - start;
    await drawn();
    return time;
  },

  /** @param {string} key @param {string} text @returns {Promise<[number, number]>} milliseconds until laid out, and until drawn */
  async type(key, text) {
    const field = document.querySelector(`[name="${key}"]`);
    field.value = text;
    const start = performance.now();
    field.dispatchEvent(new Event("input", { bubbles: true }));
    await answered();
    document.body.getBoundingClientRect();
    const laidOut = performance.now() - start;
    await drawn();
    return [laidOut, performance.now() - start];
  },
};

new PerformanceObserver((shifts) => {
  for (const shift of shifts.getEntries()) window.probe.shift += shift.value;
}).observe({ type: "layout-shift", buffered: true });
