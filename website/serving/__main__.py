import argparse
import os
import signal
import tempfile
from contextlib import suppress
from functools import partial
from http.server import ThreadingHTTPServer
from pathlib import Path
from urllib.parse import urlsplit

from website.serving.builds import BuildError, Builds
from website.serving.handler import Handler

_CHECKOUT = Path(__file__).resolve().parents[2]


class _Server(ThreadingHTTPServer):
    # A browser's requests queue up during the first build.
    request_queue_size = 128


def main() -> None:
    parser = argparse.ArgumentParser("scripts/serve", description="Serves the site, and rebuilds it after any change.")
    parser.add_argument("--port", type=int, default=8000, help="default: %(default)s; 0 takes any free one")
    port = parser.parse_args().port
    prefix = urlsplit(os.environ.get("SITE_URL", "")).path.rstrip("/") + "/"
    try:
        server = _Server(("127.0.0.1", port), Handler)
    except (OSError, OverflowError) as error:
        parser.exit(1, f"Cannot listen on port {port}: {error}. Choose another with --port.\n")

    signal.signal(signal.SIGTERM, signal.default_int_handler)
    (_CHECKOUT / ".cache").mkdir(exist_ok=True)
    workspace = tempfile.TemporaryDirectory(prefix="serve-", dir=_CHECKOUT / ".cache", ignore_cleanup_errors=True)
    with server, workspace, suppress(KeyboardInterrupt):
        builds = Builds(_CHECKOUT, f"http://localhost:{server.server_port}{prefix}", Path(workspace.name))
        server.RequestHandlerClass = partial(Handler, builds, prefix)
        with suppress(BuildError):
            builds.current()
        server.serve_forever()


main()
