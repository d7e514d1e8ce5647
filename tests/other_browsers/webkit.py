"""WebKitGTK's MiniBrowser, through its own WebDriver."""

import shutil
from contextlib import contextmanager

from selenium.webdriver import WebKitGTK, WebKitGTKOptions, WebKitGTKService


class WebKit(WebKitGTK):
    def type(self, selector, text):
        self.find_element("css selector", selector).send_keys(text)


@contextmanager
def webkit():
    program = shutil.which("WebKitWebDriver")
    if not program:
        raise FileNotFoundError("WebKitWebDriver is missing; Debian has it in webkit2gtk-driver")
    with WebKit(options=WebKitGTKOptions(), service=WebKitGTKService(program)) as driver:
        driver.set_page_load_timeout(60)
        yield driver
