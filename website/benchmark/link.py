"""A static host on loopback that compresses, counts its bytes, and can be as slow as a phone's link.

The throttle is in the server because the browser's own does not cover every worker.
"""

import gzip
import mimetypes
import threading
import time
from collections.abc import Mapping
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from typing import NamedTuple
from urllib.parse import urlsplit

_CHUNK = 16_384


class Link(NamedTuple):
    name: str
    megabits: float | None = None
    round_trip: float = 0.0


class Sent(NamedTuple):
    """A response, and when it began."""

    path: str
    size: int
    time: float


def compressed(files: Mapping[str, bytes]) -> dict[str, bytes]:
    """As a host without Brotli sends them."""
    return {path: gzip.compress(data, 6) for path, data in files.items() if not path.endswith(".br")}


def brotli_copies(files: Mapping[str, bytes]) -> dict[str, bytes]:
    return {path: data for path, data in files.items() if path.endswith(".br")}


class Host(ThreadingHTTPServer):
    """Serves `files`, already gzipped, by path; in place of each its `.br` file, if that is among them."""

    def __init__(self, files: Mapping[str, bytes], link: Link, headers: Mapping[str, str] | None = None) -> None:
        super().__init__(("127.0.0.1", 0), _Handler)
        self.files, self.link, self.extra_headers = files, link, headers or {}
        self.sent: list[Sent] = []
        self.url = f"http://127.0.0.1:{self.server_port}/"
        self._line, self._free_at = threading.Lock(), 0.0
        threading.Thread(target=self.serve_forever, daemon=True).start()

    def wait_for_line(self, size: int) -> None:
        """All responses share the link's rate."""
        if self.link.megabits:
            with self._line:
                # A few milliseconds of credit make up for oversleeping.
                start = max(self._free_at, time.monotonic() - 0.005)
                done = self._free_at = start + size * 8 / (self.link.megabits * 1e6)
            time.sleep(max(0, done - time.monotonic()))

    def __exit__(self, *_: object) -> None:
        self.shutdown()
        self.server_close()


class _Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True
    server: Host

    def handle(self) -> None:
        with suppress(ConnectionError):
            super().handle()

    def do_GET(self) -> None:
        path = urlsplit(self.path).path[1:]
        path += "index.html" if path.endswith("/") or not path else ""
        time.sleep(self.server.link.round_trip)
        brotli = f"{path}.br" in self.server.files and "br" in self.headers.get("Accept-Encoding", "")
        body = self.server.files.get(f"{path}.br" if brotli else path)
        if body is None:
            self.send_error(404)
            return
        self.server.sent.append(Sent(path, len(body), time.time()))
        self.send_response(200)
        headers = {
            "Content-Type": mimetypes.guess_type(path)[0] or "application/octet-stream",
            "Content-Encoding": "br" if brotli else "gzip",
            "Content-Length": str(len(body)),
            # As on GitHub Pages.
            "Cache-Control": "max-age=600",
        }
        for name, value in (headers | dict(self.server.extra_headers)).items():
            self.send_header(name, value)
        self.end_headers()
        for start in range(0, len(body), _CHUNK):
            chunk = body[start : start + _CHUNK]
            self.server.wait_for_line(len(chunk))
            self.wfile.write(chunk)

    def log_message(self, format: str, *args: object) -> None:
        pass
