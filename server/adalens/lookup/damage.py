"""Declarations that a syntax error kept us from reading whole. What they might have declared is never an error."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Sequence

from adalens.lookup.memos import memo
from adalens.model.regions import File, Region, block_of
from adalens.model.results import Basis, depend_on
from adalens.syntax import nodes

_DAMAGE: dict[Region, list[tuple[int, int]]] = memo()


def damage_in(region: Region) -> Sequence[tuple[int, int]]:
    """Short of the bodies inside it, so that an edit in one body has no bearing on any other."""
    found = _DAMAGE.get(region)
    if found is None:
        file, node = region.file, region.node
        found = _DAMAGE[region] = []
        if file.damaged and node is not None:
            first, last = file.source.span(node.start, node.end)
            for each in file.damaged:
                start, end = file.source.span(*each)
                if start <= last and first <= end and not _is_in_a_body(region, start, end):
                    found.append(each)
    return found


def forget_damage() -> None:
    _DAMAGE.clear()


def _is_in_a_body(region: Region, start: int, end: int) -> bool:
    source = region.file.source
    index = bisect_right(region.items, start, key=lambda item: source.offset(item.node.start))
    block = block_of(region.items[index - 1].node) if index else None
    first, last = source.span(block.start, block.end) if block else (0, -1)
    return first <= start and end <= last


def _excuses(is_so: bool) -> bool:
    if is_so:
        depend_on(Basis.DAMAGE)
    return is_so


def is_damaged(regions: Iterable[Region]) -> bool:
    for region in regions:
        if region.file.damaged and damage_in(region):
            return _excuses(True)
    return False


def _may_lack_parameters(body: Region) -> bool:
    if body.kind != "body" or body.node is None or body.continues is None or body.continues.names:
        return False
    source = body.file.source
    return any(source.span(*each)[1] == source.offset(body.node.start) for each in body.file.damaged)


def is_lost_to_damage(key: str, regions: Iterable[Region]) -> bool:
    """Whether the name occurs in such a declaration, or may be a parameter of a heading that is cut short."""
    for region in regions:
        if region.file.damaged and _may_lack_parameters(region):
            return _excuses(True)
        for start, end in damage_in(region) if region.file.damaged else ():
            if re.search(rf"(?<!\w){re.escape(key)}(?!\w)", region.file.source.excerpt(start, end), re.IGNORECASE):
                return _excuses(True)
    return False


def is_repaired(region: Region) -> bool:
    """Whether there is a syntax error anywhere in it."""
    if not region.file.syntax_errors:
        return False
    source, node = region.file.source, region.node
    first, last = source.span(node.start, node.end) if node else (0, len(source.text))
    return _excuses(any(first <= source.offset(each.start) <= last for each in region.file.syntax_errors))


def has_syntax_errors(file: File) -> bool:
    """Anywhere: for rules on where a declaration stands, since a repair may have moved it."""
    return _excuses(bool(file.syntax_errors))


def ends_in_syntax_error(file: File, node: nodes.Node) -> bool:
    """As when its `end` does not repeat its name."""
    return _excuses(any(each.end == node.end for each in file.syntax_errors))


def has_syntax_error(file: File, name: nodes.Identifier) -> bool:
    """As when a reserved word is used as a name."""
    return any(each.start == name.start and each.end == name.end for each in file.syntax_errors)
