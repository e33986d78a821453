"""From a document's URI to a path. The way back is `Path.as_uri`, or the URI that the editor used."""

import os
import re
import zlib
from pathlib import Path
from urllib.parse import unquote, urlsplit

_DRIVE = re.compile(r"/[a-zA-Z]:")


def file_name(uri: str, *, on_windows: bool = os.name == "nt") -> str | None:
    """None unless it names a file. Editors differ in the case of a drive letter and in escaping its colon."""
    try:
        parts = urlsplit(uri)
    except ValueError:
        return None
    name = unquote(parts.path, errors="surrogateescape")
    if parts.scheme != "file" or not name or "\0" in name:
        return None
    if parts.netloc not in ("", "localhost"):
        name = f"//{unquote(parts.netloc)}{name}"
    elif on_windows and _DRIVE.match(name):
        name = name[1].upper() + name[2:]
    return name.replace("/", "\\") if on_windows else name


def file_path(uri: str) -> Path | None:
    name = file_name(uri)
    return Path(os.path.abspath(name)) if name else None


def document_path(uri: str) -> Path:
    """A document that is no file gets a folder of its own, so it sees the project and hides nothing in it."""
    if (path := file_path(uri)) is not None:
        return path
    folder = f"{zlib.crc32(uri.encode(errors='replace')):08x}"
    name = re.sub(r"[^\w.-]", "_", re.split(r"[/:]", uri.partition("?")[0])[-1]).strip(".") or "untitled"
    return Path(os.path.abspath(os.sep), "adalens-unsaved", folder, name)
