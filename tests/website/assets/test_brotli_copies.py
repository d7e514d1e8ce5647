import gzip
from urllib.request import Request, urlopen

import brotli

from website.assets.brotli_copies import write_brotli_copies
from website.benchmark.link import Host, Link, brotli_copies, compressed
from website.benchmark.sites import files_in

FILES = {"index.html": b"<p>73" * 99, "assets/core.bin": bytes(range(256)) * 9, "assets/icon.png": b"packed already"}


def test_the_copies_unpack_to_their_files_and_the_benchmarks_host_sends_them(tmp_path):
    (tmp_path / "assets").mkdir()
    for name, data in FILES.items():
        (tmp_path / name).write_bytes(data)
    write_brotli_copies(tmp_path, 0)
    assert files_in(tmp_path) == FILES
    write_brotli_copies(tmp_path, 11)
    files = files_in(tmp_path)
    assert files.keys() - FILES.keys() == {"index.html.br", "assets/core.bin.br"}

    with Host(compressed(files) | brotli_copies(files), Link("loopback")) as host:
        for accepted in ("gzip", "gzip, br"):
            for name, data in FILES.items():
                with urlopen(Request(host.url + name, headers={"Accept-Encoding": accepted})) as response:
                    unpack = brotli.decompress if "br" in accepted and "png" not in name else gzip.decompress
                    assert unpack(response.read()) == data
