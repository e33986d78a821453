"""The edition and the extensions in force in a file. Its own pragmas outrank the switches, in both directions."""

import re
from typing import NamedTuple

LATEST = 2022
_EDITIONS = {"83": 1995, "95": 1995, "05": 2005, "2005": 2005, "12": 2012, "2012": 2012, "2020": LATEST, "2022": LATEST}
_GAP = r"(?:[\s\ufeff]++|--[^\r\n]*+)*+"
_HEAD_PRAGMA = re.compile(rf'{_GAP}pragma\b{_GAP}(\w++){_GAP}((?:"[^"\r\n]*+"|--[^\r\n]*+|[^;])*+);', re.IGNORECASE)
# The underscore comes first because a search for a literal is quick.
_ALLOWING = re.compile(r"_(?i:allowed(?<=\bextensions_allowed)\s*+\(\s*+(?:on|all))")
_PRAGMA_BEFORE = re.compile(r'(?:^|[\r\n])(?:[^-"\r\n]|-(?!-))*?\bpragma\s+extensions\Z', re.IGNORECASE)


class Dialect(NamedTuple):
    std: int = LATEST
    extensions: bool = False  # GNAT's, of either level


def dialect_of(text: str, switches: Dialect) -> Dialect:
    """An edition is chosen only by the pragmas that start the file; extensions may be allowed anywhere in it."""
    std, extensions = switches
    offset = 0
    while pragma := _HEAD_PRAGMA.match(text, offset):
        name, arguments, offset = pragma[1].lower(), pragma[2].lower(), pragma.end()
        if name.startswith("ada_") and name[4:] in _EDITIONS and not arguments:
            std = _EDITIONS[name[4:]]
            extensions &= std == LATEST
        elif name == "extensions_allowed":
            extensions = "off" not in arguments
            std = LATEST if extensions else std
    for found in _ALLOWING.finditer(text, offset) if "llowed" in text or "LLOWED" in text else ():
        line = text.rfind("\n", 0, found.start()) + 1
        if _PRAGMA_BEFORE.search(text[line : found.start()]):
            return Dialect(LATEST, True)
    return Dialect(std, extensions)
