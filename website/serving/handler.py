"""Answers as a static host would, but from the current build."""

import html
import mimetypes
from contextlib import suppress
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urlsplit

from website.serving.builds import BuildError, Builds

_SERVICE_WORKER = "sw.js"
_EMPTY_WORKER = b"skipWaiting(); onmessage = (e) => e.ports[0]?.postMessage({authoring: true, state: 'interrupted'});"
# Python's own table, since that of the system may lack or mistake a type.
_TYPES = mimetypes.MimeTypes().types_map[True] | {".woff2": "font/woff2"}
_ERROR_PAGE = """<!doctype html><html lang="en"><meta charset="utf-8"><title>The build failed</title>
<meta name="color-scheme" content="light dark"><pre style="white-space:pre-wrap">{}</pre></html>"""


class Handler(BaseHTTPRequestHandler):
    def __init__(self, builds: Builds, prefix: str, *connection: Any) -> None:
        self._builds, self._prefix = builds, prefix
        super().__init__(*connection)

    def do_GET(self) -> None:
        address = urlsplit(self.path)
        if not address.path.startswith(self._prefix):
            if address.path in ("/", self._prefix.rstrip("/")):
                return self._redirect(self._prefix)
            return self.send_error(HTTPStatus.NOT_FOUND, explain=f"The site is at {self._prefix}")
        path = unquote(address.path.removeprefix(self._prefix))
        try:
            site = self._builds.current().resolve()
        except BuildError as error:
            if path == _SERVICE_WORKER:
                # Displaces a stored site, which would hide the error.
                return self._send(HTTPStatus.OK, ".js", _EMPTY_WORKER)
            page = _ERROR_PAGE.format(html.escape(str(error)))
            return self._send(HTTPStatus.INTERNAL_SERVER_ERROR, ".html", page.encode())
        file = _find(site, path)
        if not file:
            return self._send(HTTPStatus.NOT_FOUND, ".html", (site / "404.html").read_bytes())
        if file.name == "index.html" and not address.path.endswith(("/", "/index.html")):
            return self._redirect(address._replace(path=address.path + "/").geturl())
        return self._send(HTTPStatus.OK, file.suffix, file.read_bytes(), lasting=path.startswith("assets/"))

    do_HEAD = do_GET

    def _send(self, status: HTTPStatus, suffix: str, body: bytes, lasting: bool = False) -> None:
        self.send_response(status)
        self.send_header("Content-Type", _TYPES.get(suffix, "application/octet-stream"))
        self.send_header("Content-Length", str(len(body)))
        self.send_header("Cache-Control", "max-age=31536000, immutable" if lasting else "no-store")
        self.end_headers()
        if self.command == "GET":
            self.wfile.write(body)

    def _redirect(self, location: str) -> None:
        self.send_response(HTTPStatus.FOUND)
        self.send_header("Location", location)
        self.end_headers()

    def handle(self) -> None:
        # A browser that leaves a page drops its connections, which is no fault.
        with suppress(ConnectionError):
            super().handle()

    def log_message(self, *_: Any, **__: Any) -> None:
        """Storing a language would bury the build's messages under hundreds of lines."""


def _find(site: Path, path: str) -> Path | None:
    with suppress(OSError, ValueError):
        for file in ((site / path).resolve(), (site / path / "index.html").resolve()):
            if file.is_relative_to(site) and file.is_file():
                return file
    return None
