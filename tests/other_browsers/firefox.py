"""Firefox, through its built-in Marionette protocol, which needs no geckodriver."""

import base64
import json
import shutil
import socket
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

from tests.other_browsers.waiting import wait_for

_PREFERENCES = {
    "marionette.port": 0,
    # Firefox's own calls home have no part in the trial.
    "network.dns.disabled": True,
    "network.captive-portal-service.enabled": False,
    "network.connectivity-service.enabled": False,
}


class Firefox:
    def __init__(self, stream):
        self._stream = stream
        self._receive()
        self.capabilities = self._command("NewSession")["capabilities"]

    def _receive(self):
        length = b""
        while (digit := self._stream.read(1)) != b":":
            if not digit:
                raise ConnectionError("Firefox has gone")
            length += digit
        return json.loads(self._stream.read(int(length)))

    def _command(self, name, **parameters):
        message = json.dumps([0, 0, f"WebDriver:{name}", parameters]).encode()
        self._stream.write(b"%d:%b" % (len(message), message))
        self._stream.flush()
        _, _, error, result = self._receive()
        if error:
            raise RuntimeError(error["message"])
        return result

    def get(self, url):
        self._command("Navigate", url=url)

    def refresh(self):
        """Marionette's own command is a forced reload, which goes past any service worker."""
        self.execute_script("document.body.dataset.left = ''; location.reload()")
        wait_for(lambda: self.execute_script("return !document.querySelector('[data-left]')"), "the reload")

    def execute_script(self, script, *arguments):
        return self._command("ExecuteScript", script=script, args=arguments)["value"]

    def type(self, selector, text):
        (element,) = self._command("FindElement", using="css selector", value=selector)["value"].values()
        self._command("ElementSendKeys", id=element, text=text)

    def set_window_size(self, width, height):
        self._command("SetWindowRect", width=width, height=height)

    def get_screenshot_as_png(self):
        return base64.b64decode(self._command("TakeScreenshot", full=False)["value"])


@contextmanager
def firefox():
    program = shutil.which("firefox-esr") or shutil.which("firefox")
    if not program:
        raise FileNotFoundError("Firefox is missing; Debian has it in firefox-esr")
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        lines = (f"user_pref({json.dumps(name)}, {json.dumps(value)});\n" for name, value in _PREFERENCES.items())
        Path(profile, "user.js").write_text("".join(lines))
        command = [program, "--headless", "--marionette", "--no-remote", "--profile", profile]
        with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
            try:
                port_file = Path(profile, "MarionetteActivePort")
                port = int(wait_for(lambda: port_file.exists() and port_file.read_text(), "Firefox to start"))
                with socket.create_connection(("127.0.0.1", port), timeout=300) as connection:
                    yield Firefox(connection.makefile("rwb"))
            finally:
                process.terminate()
