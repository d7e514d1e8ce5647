"""Keeps the results of slow build steps, by the hash of what they were made from."""

import hashlib
import os
from collections.abc import Callable

from website.rendering.paths import CACHE


def digest(*parts: bytes | str) -> str:
    hashed = hashlib.sha256()
    for part in parts:
        hashed.update(hashlib.sha256(part.encode() if isinstance(part, str) else part).digest())
    return hashed.hexdigest()[:12]


def cached(name: str, inputs: list[bytes | str], make: Callable[[], bytes]) -> bytes:
    path = CACHE / f"{name}-{digest(*inputs)}"
    if not path.exists():
        CACHE.mkdir(parents=True, exist_ok=True)
        # Two builds may run at once; neither may see half a file.
        unfinished = path.with_name(f"{path.name}.{os.getpid()}")
        unfinished.write_bytes(make())
        unfinished.replace(path)
    return path.read_bytes()
