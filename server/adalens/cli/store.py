"""The cache's files: JSON behind a checksum, replaced whole. A missing, damaged or unwritable one is only a miss."""

import json
import os
import re
import time
from contextlib import suppress
from hashlib import blake2b

from adalens.text.files import read_bytes

MAX_BYTES = 128 * 2**20
_OURS = re.compile(r"[0-9a-f]{32}\.(json|[0-9a-f]{16}\.tmp)")
_BLOCK_BYTES = 4096  # the least that a file takes up
_ABANDONED_SECONDS = 3600


def default_folder() -> str:
    top = os.environ.get("ADALENS_CACHE_DIR")
    if not top:
        from platformdirs import user_cache_dir

        top = user_cache_dir("adalens", appauthor=False)
    return os.path.join(top, "results")


class Store:
    def __init__(self, folder: str, stamp: str, max_bytes: int = MAX_BYTES) -> None:
        """What was written under another `stamp` fails its checksum."""
        self._folder = folder
        self._stamp = stamp.encode()
        self._max_bytes = max_bytes

    def read(self, key: str) -> object:
        path = os.path.join(self._folder, f"{key}.json")
        try:
            checksum, _, body = read_bytes(path, self._max_bytes).partition(b"\n")
            if checksum != self._checksum(body):
                return None
            with suppress(OSError):
                os.utime(path)  # `trim` goes by this
            return json.loads(body)
        except (OSError, ValueError, RecursionError):
            return None

    def write(self, key: str, value: object) -> None:
        body = json.dumps(value, separators=(",", ":")).encode()
        temporary = os.path.join(self._folder, f"{key}.{os.urandom(8).hex()}.tmp")
        try:
            os.makedirs(self._folder, mode=0o700, exist_ok=True)  # entries quote the user's source
            with open(temporary, "xb") as file:
                file.write(self._checksum(body) + b"\n" + body)
            os.replace(temporary, os.path.join(self._folder, f"{key}.json"))
        except OSError:
            with suppress(OSError):
                os.unlink(temporary)

    def trim(self) -> None:
        """Delete what killed runs left behind, and the least recently used entries beyond the size bound."""
        entries = []
        with suppress(OSError), os.scandir(self._folder) as listing:
            for entry in listing:
                with suppress(OSError):
                    if _OURS.fullmatch(entry.name):
                        entries.append((entry.stat().st_mtime, entry.stat().st_size, entry.path))
        total = 0
        for used, size, path in sorted(entries, reverse=True):
            total += max(size, _BLOCK_BYTES)
            if total > self._max_bytes or (path.endswith(".tmp") and used < time.time() - _ABANDONED_SECONDS):
                total -= max(size, _BLOCK_BYTES)
                with suppress(OSError):
                    os.unlink(path)

    def _checksum(self, body: bytes) -> bytes:
        return blake2b(body, digest_size=16, key=self._stamp).hexdigest().encode()
