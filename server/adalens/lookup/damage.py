"""Declarations that a syntax error kept us from reading whole. What they might have declared is never an error."""

import re
from collections.abc import Iterable, Sequence

from adalens.model.regions import File, Region
from adalens.syntax import nodes


def damage_in(region: Region) -> Sequence[tuple[int, int]]:
    """Short of the bodies inside it, so that an edit in one body has no bearing on any other."""
    if region.damage is None:
        file, node = region.file, region.node
        region.damage = []
        if file.damaged and node is not None:
            span = file.source.span
            first, last = span(node.start, node.end)
            blocks = (getattr(getattr(item, "node", None), "block", None) for item in region.items)
            bodies = [span(each.start, each.end) for each in blocks if each is not None]
            for each in file.damaged:
                start, end = span(*each)
                if start <= last and first <= end and not any(a <= start and end <= b for a, b in bodies):
                    region.damage.append(each)
    return region.damage


def is_damaged(regions: Iterable[Region]) -> bool:
    return any(region.file.damaged and damage_in(region) for region in regions)


def is_lost_to_damage(key: str, regions: Iterable[Region]) -> bool:
    """Whether the name occurs in such a declaration."""
    for region in regions:
        for start, end in damage_in(region) if region.file.damaged else ():
            if re.search(rf"(?<!\w){re.escape(key)}(?!\w)", region.file.source.excerpt(start, end), re.IGNORECASE):
                return True
    return False


def is_repaired(region: Region) -> bool:
    """Whether there is a syntax error anywhere in it."""
    source, node = region.file.source, region.node
    first, last = source.span(node.start, node.end) if node else (0, len(source.text))
    return any(first <= source.offset(each.start) <= last for each in region.file.syntax_errors)


def has_syntax_error(file: File, name: nodes.Identifier) -> bool:
    """As when a reserved word is used as a name."""
    return any(each.start == name.start and each.end == name.end for each in file.syntax_errors)
