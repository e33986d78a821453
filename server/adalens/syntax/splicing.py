"""An edit among declarations: the shortest run of them that can be parsed alone is replaced in its list."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence

from attrs import define

from adalens.syntax import nodes as n
from adalens.syntax.builders.context import Context
from adalens.syntax.builders.placement import ListName, check_items, is_body
from adalens.syntax.fragments import Change, Part, next_item, read
from adalens.syntax.lexer import lex
from adalens.syntax.tree import Tree

_LARGE = 20_000  # characters; more tries with a run this long could cost more than parsing the file
Owner = n.Block | n.Package | n.Concurrent


@define(eq=False)
class Splice:
    """Consecutive declarations of one list gave way to others. Either run may be empty."""

    owner: Owner
    part: ListName  # the owner's field that holds the list
    index: int  # of the first new declaration
    old: list[n.Declaration]
    new: list[n.Declaration]
    path: list[n.Node]  # from the compilation unit down to `owner`


@define(eq=False)
class _List:
    name: ListName
    items: list[n.Declaration]
    start: int  # the offset at which the token before the list ends


def splice_declarations(tree: Tree, path: list[n.Node], owner: Owner, change: Change) -> Splice | None:
    source = tree.source
    found = _list_at(tree, path, owner, change)
    if found is None:
        return None
    items, unit = found.items, path[-2] if isinstance(owner, n.Block) else owner

    def check(context: Context, new: Sequence[n.Declaration]) -> None:
        check_items(context, unit, found.name, new)

    for first, stop, start, end in _runs(tree, found, change):
        part = Part("declaration_run", start, end, end, source.offset(unit.start), check)
        reparsed = read(tree, change, part, len(path))
        if reparsed is None:
            continue
        old, new = items[first:stop], reparsed.nodes
        if isinstance(owner, n.Package) and _concerns_whole_package(owner, old + new):
            return None
        extent = source.span(owner.start, owner.end)
        reparsed.commit(tree)
        items[first:stop] = new
        if isinstance(owner, n.Block):  # it takes in the blanks on both sides
            if start == extent[0]:
                owner.start = source.position(start)
            if end == extent[1]:
                last = start + len(reparsed.text)
                owner.end = source.position(last - 1) + 1 if last > extent[0] else owner.start
        return Splice(owner, found.name, first, old, new, path)
    return None


def _concerns_whole_package(package: n.Package, items: Sequence[n.Declaration]) -> bool:
    """What is said of a body in a specification depends on the other items."""
    return any(map(is_body, items)) or (len(package.private) <= len(items) and any(map(is_body, package.visible)))


def _list_at(tree: Tree, path: list[n.Node], owner: Owner, change: Change) -> _List | None:
    """The last of the owner's lists that starts before the change."""
    source = tree.source
    start, end = source.span(owner.start, owner.end)
    if change.end > end:
        return None
    if isinstance(owner, n.Block):
        word = source.text[max(0, start - len("declare")) : start].lower()
        has_list = word == "declare" if isinstance(path[-2], n.Statement) else word.endswith("is")
        return _List("declarations", owner.declarations, start) if has_list else None
    opening = _private_end(tree, owner, end)
    if opening is not None and opening <= change.start:
        return _List("private", owner.private, opening)
    limit = source.offset(owner.visible[0].start) if owner.visible else opening or end
    tokens = lex(source.text[start:limit], tree.std, start)
    kinds = tokens.kinds[:-1]
    if not owner.visible:
        if opening is None and "end" not in kinds[-8:]:
            return None
        del kinds[len(kinds) - 1 - kinds[::-1].index("private" if opening else "end") :]
    if kinds[-1:] not in (["is"], ["with"]) or tokens.ends[len(kinds) - 1] > change.start:
        return None
    return _List("visible", owner.visible, tokens.ends[len(kinds) - 1])


def _private_end(tree: Tree, owner: n.Package | n.Concurrent, end: int) -> int | None:
    source = tree.source
    start = source.offset(owner.start)
    if owner.visible:
        start = source.span(owner.visible[-1].start, owner.visible[-1].end)[1]
    if owner.private:
        end = source.offset(owner.private[0].start)
    tokens = lex(source.text[start:end], tree.std, start)
    return tokens.ends[tokens.kinds.index("private")] if "private" in tokens.kinds else None


def _runs(tree: Tree, found: _List, change: Change) -> Iterator[tuple[int, int, int, int]]:
    """The fewest declarations that cover the change, then those with neighbours: index, stop, and their offsets."""
    source, items = tree.source, found.items

    def end_of(item: n.Declaration) -> int:
        return source.span(item.start, item.end)[1]

    def run(first: int, stop: int) -> tuple[int, int, int, int]:
        start = source.offset(items[first].start) if first < stop else change.start + 1
        if start > change.start:
            start = end_of(items[first - 1]) if first else found.start
        return first, stop, start, next_item(source.text, end_of(items[stop - 1]) if stop else found.start)

    first = bisect_right(items, change.start, key=end_of)
    stop = max(first, bisect_left(items, change.end, key=lambda item: source.offset(item.start)))
    least = run(first, stop)
    if change.start < least[2] or change.end > least[3]:
        return
    yield least
    if least[3] - least[2] > _LARGE:
        return
    before, after = max(0, first - 1), min(len(items), stop + 1)
    wider = {(before, stop), (first, after), (before, after), (max(0, first - 2), stop)} - {(first, stop)}
    yield from sorted((run(*each) for each in wider), key=lambda each: (each[3] - each[2], each[0]))
