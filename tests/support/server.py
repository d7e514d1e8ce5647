"""A static host on this machine, as plain as GitHub Pages: folders, a 404 page, and an optional sub-path."""

import math
import threading
import time
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path


class Host:
    """
    `folder` may be swapped while it runs. `requests` lists the paths asked for. A path that contains one of `broken`
    fails, and one that contains one of `held` waits until it no longer does. `headers` go with every response.
    By a file's suffix, `types` replaces its content type, and `let_through` says up to which byte it may be sent for
    now. `ranges` lists the bytes from which the rest of a file was asked for.
    """

    def __init__(self, folder, prefix="/", port=0):
        self.folder, self.prefix, self.requests, self.broken = Path(folder), prefix, [], []
        self.held, self.headers = [], {}
        self.types, self.let_through, self.ranges = {}, {}, []
        host = self

        class Handler(SimpleHTTPRequestHandler):
            def do_GET(self):
                host.requests.append(self.path)
                # The folder that is swapped in may have been built earlier.
                del self.headers["If-Modified-Since"]
                while any(part in self.path for part in host.held):
                    time.sleep(0.02)
                if any(part in self.path for part in host.broken):
                    self.send_error(503)
                elif "Range" in self.headers:
                    self.send_rest(int(self.headers["Range"].removeprefix("bytes=").removesuffix("-")))
                else:
                    super().do_GET()

            def send_rest(self, start):
                host.ranges.append(start)
                file = Path(self.translate_path(self.path))
                size = file.stat().st_size
                self.send_response(206)
                self.send_header("Content-Type", self.guess_type(file))
                self.send_header("Content-Range", f"bytes {start}-{size - 1}/{size}")
                self.send_header("Content-Length", str(size - start))
                self.end_headers()
                self.wfile.write(file.read_bytes()[start:])

            def copyfile(self, source, outputfile):
                while piece := source.read(50_000):
                    while source.tell() > host.let_through.get(Path(self.path).suffix, math.inf):
                        time.sleep(0.02)
                    outputfile.write(piece)

            def guess_type(self, path):
                return host.types.get(Path(path).suffix) or super().guess_type(path)

            def end_headers(self):
                for name, value in host.headers.items():
                    self.send_header(name, value)
                super().end_headers()

            def translate_path(self, path):
                self.directory = str(host.folder)
                inside = path.startswith(host.prefix)
                return super().translate_path(path[len(host.prefix) - 1 :] if inside else "/outside-the-site")

            def send_error(self, code, message=None, explain=None):
                page = (host.folder / "404.html").read_bytes() if code == 404 else b""
                self.send_response(code)
                self.send_header("Content-Type", "text/html; charset=utf-8")
                self.send_header("Content-Length", str(len(page)))
                self.end_headers()
                self.wfile.write(page)

            def log_message(self, *_):
                pass

        self._server = ThreadingHTTPServer(("127.0.0.1", port), Handler)
        # A browser that leaves a page drops its connections, which is no fault.
        self._server.handle_error = lambda *_: None
        self.port = self._server.server_port
        self.url = f"http://127.0.0.1:{self.port}{prefix}"
        threading.Thread(target=self._server.serve_forever, args=(0.05,), daemon=True).start()

    def stop(self):
        self.held, self.let_through = [], {}
        self._server.shutdown()
        self._server.server_close()
