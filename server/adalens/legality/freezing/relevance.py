"""Whether some text could freeze one of a few entities, going by its words alone.

To reach an entity, text must have its name, or the name of something whose own declaration can reach it.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache

from adalens.lookup.primitives import inherited_in
from adalens.model.regions import Region, block_of
from adalens.syntax import nodes
from adalens.text.source import Source

# A name, an operator or a character literal. The arrows are matched so that they are not taken for operators.
_WORD = re.compile(r"\w+|:=|=>|--.*|\*\*|[<>/]=|[-+*/&<>=]|'.'")
_OPERATOR_WORDS = frozenset("and or xor not mod rem abs".split())


@lru_cache(maxsize=1 << 13)
def _words(text: str) -> frozenset[str]:
    found = {each if each[0] == "'" else each.casefold() for each in _WORD.findall(text)}
    found.update([f'"{each}"' for each in found if each in _OPERATOR_WORDS or (len(each) < 3 and not each.isalnum())])
    return frozenset(found | {'"="'} if "/=" in found else found)


def words_in(source: Source, node: nodes.Node) -> frozenset[str]:
    """With the keys of all the names that it has, short of a body's own declarations and statements."""
    return _words(source.excerpt(node.start, block.start if (block := block_of(node)) else node.end))


class Relevance:
    def __init__(self, regions: Sequence[Region], keys: Iterable[str]) -> None:
        """The regions are a list of declarations, and the packages in it."""
        self._reaching = set(keys)
        self._harmless: set[str] = set()
        self._regions = regions
        self._homes: dict[str, list[Region]] = {}
        for region in regions[1:]:
            for key in region.names:
                self._homes.setdefault(key, []).append(region)

    def _next_words(self, key: str) -> Iterator[str]:
        first = self._regions[0]
        for region in (first, *self._homes.get(key, ())):
            for entity in region.names.get(key, ()):
                if entity.node is not None and not isinstance(entity.node, nodes.Package):
                    yield from words_in(region.file.source, entity.node)
        if first.derived:
            yield from (each.heir.name.casefold() for each in inherited_in(first.end, key) if each.heir)

    def reaches(self, words: Iterable[str]) -> bool:
        seen = set(words) - self._harmless
        pending = list(seen)
        for key in pending:
            if key in self._reaching:
                return True
            for word in self._next_words(key):
                if word not in seen and word not in self._harmless:
                    seen.add(word)
                    pending.append(word)
        self._harmless |= seen
        return False
