"""A browser tab, used as a visitor would use it."""

from playwright.sync_api import expect

# Generous, because a busy machine may take many seconds to start Python.
PATIENCE_MS = 60_000
PHONE = {"width": 390, "height": 844}
DESKTOP = {"width": 1400, "height": 900}
expect.set_options(timeout=PATIENCE_MS / 3)


class Visitor:
    """`page` is Playwright's. Uncaught errors and policy violations are collected in `faults`."""

    def __init__(self, context, base_url):
        self.context, self.base_url, self.faults = context, base_url, []
        context.set_default_timeout(PATIENCE_MS)
        self.page = context.new_page()
        self.page.on("pageerror", lambda error: self.faults.append(str(error)))
        self.page.on("console", lambda line: "Content Security" in line.text and self.faults.append(line.text))

    def open(self, path):
        """Loads a page, and waits for the answer of its calculator if it has one."""
        self.page.goto(self.base_url + path)
        self.settle()
        return self

    def follow(self, path):
        """Goes to a page of the same language as a link does, so that Python keeps running."""
        self.page.evaluate(
            """href => {
                document.querySelector("main").dataset.left = "";
                const link = document.body.appendChild(Object.assign(document.createElement("a"), {href}));
                link.click();
                link.remove();
            }""",
            self.base_url + path,
        )
        self.page.wait_for_selector("main:not([data-left])", state="attached")
        self.settle()
        return self

    def settle(self):
        self.page.wait_for_selector("[data-state=loading]", state="detached")

    def field(self, key):
        return self.page.locator(f'[name="{key}"]')

    def enter(self, **texts):
        for key, text in texts.items():
            if self.field(key).evaluate("control => control.tagName") == "SELECT":
                self.field(key).select_option(text)
            else:
                self.field(key).fill(text)
        self.settle()

    def result(self, key):
        return self.page.locator(f'[data-result="{key}"]')

    def results(self):
        """Each derived key's `data-value`."""
        script = "all => Object.fromEntries(all.map(each => [each.dataset.result, each.dataset.value]))"
        return self.page.locator("[data-result]").evaluate_all(script)

    def message(self, key):
        return self.page.locator(f'[data-region="message:{key}"]')
