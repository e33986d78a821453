"""Declarations that stand in for one another: a unit has one file for each platform, and its clients are shared.

A client is checked with only one of them, yet uses each in some build.
"""

import re
from collections.abc import Collection, Hashable
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import NamedTuple

from adalens.ide.navigation.mentions import mentions
from adalens.ide.navigation.reach import dependants, rivals
from adalens.ide.navigation.search import Search, Steps
from adalens.model.entities import Entity
from adalens.model.symbols import Symbol, symbol_of
from adalens.syntax import nodes
from adalens.syntax.names import last_key
from adalens.syntax.walk import path_to

_WORD = re.compile(r"[^\W_]+")
_STRING = re.compile(r'--[^\r\n]*|"([^"\r\n]*)"')


class Variant(NamedTuple):
    entity: Entity
    clients: Collection[Path]  # the files that may be built with either


class _Address(NamedTuple):
    """Where a declaration stands in its unit."""

    names: tuple[str, ...]
    profiles: tuple[Hashable, ...]  # they tell overloads apart


def variants(search: Search, entity: Entity) -> Steps[list[Variant]]:
    if search.is_confined([entity]):
        return []
    yield from search.read()
    symbol, found = symbol_of(entity), []
    others = [each for each in rivals(search.headings, symbol.path) if mentions(search.texts[each], symbol.key)]
    if not others:
        return []
    users = dependants(search.headings, [symbol.path]) - {symbol.path, *others}
    users = {each for each in users if mentions(search.texts[each], symbol.key)}
    own = yield from _declarations(search, symbol.path, symbol.key)
    for rival in others if symbol in own else ():
        clients = _shared_clients(search, symbol.path, rival, users)
        yield search.progress
        if clients is not None:
            address = own[symbol][0]
            declared = (yield from _declarations(search, rival, symbol.key)).values()
            alike = [each for each in declared if each[0].names == address.names]
            if len(alike) != 1 or sum(each[0].names == address.names for each in own.values()) > 1:
                alike = [each for each in alike if each[0] == address]
            found += [Variant(twin, clients) for _, twin in alike[:1]]
    return found


def _shared_clients(search: Search, home: Path, rival: Path, users: Collection[Path]) -> set[Path] | None:
    """None if the two files only happen to declare units of one name."""
    one, other = (search.sources.workspace_of(each).project.sight for each in (home, rival))
    shared = {each for each in users if str(each) in one.listed.owners and str(each) in other.listed.owners}
    if str(home) in one.listed.owners and str(rival) in other.listed.owners:
        return shared or None
    # A project leaves one of them out. Under another scenario it takes that one, if it names its folder or file.
    named = _words_in_strings(search, {*one.layout.files.paths, *other.layout.files.paths})
    words = [set(_WORD.findall(str(each).lower())) for each in (home, rival)]
    if named.isdisjoint(words[0] - words[1]) or named.isdisjoint(words[1] - words[0]):
        return None
    return {each for each in shared if each.parent != rival.parent or rival.parent == home.parent}


def _words_in_strings(search: Search, project_files: Collection[Path]) -> set[str]:
    found: set[str] = set()
    for path in project_files:
        with suppress(OSError):
            found.update(_WORD.findall(" ".join(_STRING.findall(search.sources.text(path))).lower()))
    return found


def _declarations(search: Search, path: Path, key: str) -> Steps[dict[Symbol, tuple[_Address, Entity]]]:
    resolved = yield from search.resolve(path, partial(mentions, key=key))
    if resolved is None:
        return {}
    return {
        symbol_of(name.entities[0]): (_address(path_to(resolved.analysis.tree, name.start)), name.entities[0])
        for name in resolved.names
        if name.role == "declaration" and name.entities
    }


def _address(path: list[nodes.Node]) -> _Address:
    owners = [each for each in path if isinstance(each, nodes.Unit | nodes.TypeDeclaration)]
    names = tuple(each.name.key for each in owners if each.name is not path[-1])
    profiles = (each.profile for each in owners if isinstance(each, nodes.Subprogram | nodes.Entry))
    return _Address(names, tuple(map(_written_types, profiles)))


def _written_types(profile: nodes.Profile) -> Hashable:
    subtypes = [*(each.subtype for each in profile.parameters for _ in each.names), profile.result]
    return tuple(last_key(each.designated if isinstance(each, nodes.AccessDefinition) else each) for each in subtypes)
