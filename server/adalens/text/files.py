"""Reading and writing whole files, safely."""

import errno
import os
import stat
from pathlib import Path

MAX_SOURCE_BYTES = 64 * 2**20


class SourceTooLarge(OSError):
    """A file is over the size that adalens reads."""


def read_bytes(path: Path | str, limit: int = MAX_SOURCE_BYTES) -> bytes:
    """Raises `OSError`, also for a pipe or a device, which might never end."""
    status = os.stat(path)
    if not stat.S_ISREG(status.st_mode):
        raise OSError(errno.EINVAL, "not a regular file", str(path))
    if status.st_size > limit:
        raise SourceTooLarge(errno.EFBIG, f"the file is larger than {limit // 2**20} MiB", str(path))
    with open(path, "rb", buffering=0) as file:
        return file.readall()


def write_atomically(path: Path, data: bytes) -> None:
    """Readers see the old content or the new, never a part. The mode is kept, and a symbolic link stays one."""
    target = os.path.realpath(path)
    try:
        old = os.stat(target)
    except FileNotFoundError:
        old = None
    if old and not os.access(target, os.W_OK):  # renaming over it would ignore that it is read-only
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES), str(path))
    temporary = os.path.join(os.path.dirname(target), f".adalens-{os.urandom(8).hex()}.tmp")
    file = open(temporary, "xb")
    try:
        with file:
            if old:
                os.chmod(temporary, stat.S_IMODE(old.st_mode))
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        os.replace(temporary, target)
    except BaseException:
        os.unlink(temporary)
        raise
