"""Which sources are asked, by where the cursor is."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from adalens.ide.completion import keywords, names, vocabulary
from adalens.ide.completion.attributes import attributes
from adalens.ide.completion.bodies import missing_bodies, overridings
from adalens.ide.completion.elsewhere import LETTERS_FOR_WITH, Elsewhere
from adalens.ide.completion.items import Completions, Item, matcher
from adalens.ide.completion.phrase import Phrase, phrase_at
from adalens.ide.completion.places import Places
from adalens.ide.completion.ranking import ranked
from adalens.ide.completion.want import ANYTHING, Want
from adalens.ide.completion.wants import want_at
from adalens.ide.library import Library
from adalens.resolve.core.context import Context
from adalens.syntax import nodes

if TYPE_CHECKING:
    from adalens.workspace.analysis import Analysis

_MOST_ITEMS = 2000


def completions_at(analysis: Analysis, library: Library, offset: int) -> Completions | None:
    """For a cursor that stands before this offset. None in a comment or a literal."""
    phrase = phrase_at(analysis.tree, offset)
    if phrase is None:
        return None
    places = Places(analysis, phrase)
    context, want = want_at(phrase, places) if phrase.path else (places.outermost(), ANYTHING)
    items = ranked(_items(analysis, library, phrase, context, want), phrase, context, want)
    follows_name = phrase.kind_before() in (".", "'")
    is_incomplete = len(items) > _MOST_ITEMS or (not follows_name and len(phrase.typed) < 2 * LETTERS_FOR_WITH)
    return Completions(phrase.start, phrase.end, items[:_MOST_ITEMS], context.place, follows_name, is_incomplete)


def _items(analysis: Analysis, library: Library, phrase: Phrase, context: Context, want: Want) -> Iterator[Item]:
    wanted, path = matcher(phrase.typed), phrase.path
    has_arrow = phrase.following == "=>"
    if keywords.is_after_end(phrase):
        yield from keywords.endings(phrase, wanted)
        return
    if phrase.kind_before() not in (".", "'") and want.role != "pragma":
        yield from keywords.keywords(phrase, wanted)
    if not path or want.role == "nothing":
        return
    marker, parent = path[-1], path[-2]
    elsewhere = Elsewhere(analysis, library, phrase, context, wanted)
    if want.role == "unit":
        yield from elsewhere.in_with_clause()
    elif want.role == "aspect":
        yield from vocabulary.aspects(path, wanted, has_arrow)
    elif want.role == "pragma":
        yield from vocabulary.pragmas(path, wanted)
    elif want.role == "body":
        yield from [*missing_bodies(phrase, context.place, wanted)] or overridings(phrase, context.place, wanted)
    elif isinstance(parent, nodes.Attribute) and marker is parent.designator:
        yield from attributes(context, parent, want, wanted)
    elif isinstance(parent, nodes.Selected) and marker is parent.selector:
        yield from _distinct([*names.selectors(context, parent, wanted), *elsewhere.selectors(parent)])
    else:
        if want.whole is None and isinstance(parent, nodes.Association | nodes.Parenthesized):
            yield from names.formals(want, wanted, has_arrow)
        if isinstance(parent, nodes.UseClause) and parent.kind == "package":
            yield from names.withed_packages(context.place, wanted)
        if want.is_argument_of_pragma:
            yield from vocabulary.arguments(want.hint, wanted)
        if want.role != "formal" or not want.formals:
            yield from names.direct_names(context, wanted)
            yield from elsewhere.direct_names(want)


def _distinct(items: list[Item]) -> Iterator[Item]:
    seen = set()
    for item in items:
        if item.key not in seen:
            seen.add(item.key)
            yield item
