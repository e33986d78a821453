"""Bytes into text, and back into the same bytes."""

import codecs
import re

from attrs import define, field

# UTF-32 first: its little-endian mark starts with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
# These codecs would write a mark that the file did not have.
_UNMARKED = {"utf-8-sig": "utf-8", "utf-16": "utf-16-le", "utf-32": "utf-32-le"}
_STRAY_AS_LATIN_1 = {0xDC00 + byte: byte for byte in range(256)}
_LINES = r"([\r\n]+)"


@define(eq=False)
class Decoded:
    text: str
    encoding: str
    mark: bytes = b""
    # Text that would not encode to the bytes it came from: single lines, or else the whole file.
    _irregular: dict[str, bytes] = field(factory=dict)

    def encode(self, text: str) -> bytes:
        """`text` as this file would hold it. Raises `UnicodeEncodeError` for a character that its encoding lacks."""
        if not self._irregular or text in self._irregular:
            return self.mark + (self._irregular.get(text) or text.encode(self.encoding))
        pieces = (self._irregular.get(piece) or piece.encode(self.encoding) for piece in re.split(_LINES, text))
        return self.mark + b"".join(pieces)


def canonical_encoding(name: str) -> str:
    """Python's name for a text encoding. Raises `LookupError` if it is none."""
    try:
        b"--\x80\xff".decode(name, "replace")  # fails for codecs such as "hex" and "idna"
    except ValueError:
        raise LookupError(name) from None
    canonical = codecs.lookup(name).name
    return _UNMARKED.get(canonical, canonical)


def decode(data: bytes, encoding: str | None = None) -> Decoded:
    """A byte-order mark wins, then `encoding`; else valid UTF-8 is UTF-8 and the rest Latin-1. Any bytes decode."""
    for mark, marked in _MARKS:
        if data.startswith(mark):
            return _decode_as(data[len(mark) :], marked, mark)
    if encoding := canonical_encoding(encoding) if encoding else _unmarked_utf_16(data):
        return _decode_as(data, encoding)
    try:
        return Decoded(data.decode("utf-8"), "utf-8")
    except UnicodeDecodeError:
        return Decoded(data.decode("latin-1"), "iso8859-1")


def _unmarked_utf_16(data: bytes) -> str | None:
    """A source starts with ASCII, so in UTF-16 every other byte of its start is zero."""
    even, odd = data[0:8:2], data[1:8:2]
    if len(odd) == 4 and len(data) % 2 == 0:
        if all(even) and not any(odd):
            return "utf-16-le"
        if all(odd) and not any(even):
            return "utf-16-be"
    return None


def _decode_as(data: bytes, encoding: str, mark: bytes = b"") -> Decoded:
    try:
        return Decoded(data.decode(encoding), encoding, mark)
    except UnicodeDecodeError:
        pass
    if encoding != "utf-8":
        text = data.decode(encoding, "replace")
        return Decoded(text, encoding, mark, {text: data})
    # GNAT tolerates a Latin-1 byte in a comment of a UTF-8 file, so such files exist.
    escaped = data.decode(encoding, "surrogateescape")
    text = escaped.translate(_STRAY_AS_LATIN_1)
    lines = zip(re.split(_LINES, text), re.split(_LINES, escaped), strict=True)
    irregular = {line: raw.encode(encoding, "surrogateescape") for line, raw in lines if line != raw}
    return Decoded(text, encoding, mark, irregular | {text: data})
