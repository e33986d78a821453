"""Finding a declaration anywhere in the workspace by part of its name."""

import heapq
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from adalens.ide import outline
from adalens.ide.definition import Location
from adalens.ide.navigation.mentions import folded
from adalens.ide.navigation.search import Sources, Steps
from adalens.project.settings import LATEST_EDITION
from adalens.syntax.parser import parse
from adalens.text.source import Source

_MOST = 500
_LOCAL = ("variable", "constant", "component", "literal")  # left out inside a subprogram


class Declared(NamedTuple):
    name: str
    kind: outline.Kind
    container: str
    span: tuple[int, int]  # of its name


class Directory:
    """Keeps each file's declarations until its text changes, so a search that is cancelled has not been in vain."""

    def __init__(self) -> None:
        self._files: dict[Path, tuple[int, list[Declared]]] = {}

    def find(self, sources: Sources, query: str) -> Steps[list[tuple[Declared, Location]]]:
        """The best first. The letters of the query must come in order; before a dot, in the container's name."""
        container, _, wanted = folded("".join(query.split())).rpartition(".")
        letters, outer_letters = _in_order(wanted), _in_order(container, ".")
        ranked = []
        paths = sources.sources()
        for count, path in enumerate(paths):
            try:
                text = sources.text(path)
            except OSError:
                continue
            source = Source(path, text)
            if path not in self._files or self._files[path][0] != hash(text):
                yield count, len(paths)
                if not letters.search(folded(text)):
                    continue
                self._files[path] = (hash(text), list(_declared(outline.outline(parse(source, LATEST_EDITION)), "")))
            for each in self._files[path][1]:
                parent, _, name = folded(each.name).rpartition(".")
                if letters.search(name) and outer_letters.search(f"{folded(each.container)}.{parent}"):
                    rank = (name != wanted, not name.startswith(wanted), wanted not in name, len(name))
                    ranked.append(((*rank, path.suffix != ".ads", count, each.span), each, source))
        best = heapq.nsmallest(_MOST, ranked, key=lambda each: each[0])
        return [(each, Location(source, *each.span)) for _, each, source in best]


def _in_order(letters: str, more: str = "") -> re.Pattern[str]:
    """Each gap stops at the next letter, so the search never backtracks."""
    gaps = (rf"(?:(?!{each})[\w{more}])*+{each}" for each in map(re.escape, letters[1:]))
    return re.compile(re.escape(letters[:1]) + "".join(gaps))


def _declared(symbols: list[outline.Symbol], container: str, is_local: bool = False) -> Iterator[Declared]:
    for symbol in symbols:
        if not (is_local and symbol.kind in _LOCAL):
            yield Declared(symbol.name, symbol.kind, container, symbol.name_span)
            inner = f"{container}.{symbol.name}" if container else symbol.name
            yield from _declared(symbol.children, inner, is_local or symbol.kind in ("subprogram", "operator", "entry"))
