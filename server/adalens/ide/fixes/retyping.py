"""Fixes for an expression of the wrong type. Each has been resolved where the expression stands."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from adalens.ide.edits import QuickFix, Standing, difference
from adalens.ide.fixes import scratch
from adalens.ide.fixes.bridges import Bridge, Bridges, Effect
from adalens.ide.layout import one_line
from adalens.lookup.views import view_of
from adalens.model.types import Subtype
from adalens.resolve.core.remedies import Misfit
from adalens.text.source import Source

_MOST_FIXES = 5
_KEEPS_PARENTHESES = re.compile(r"(?:\bis|')\s*\Z", re.IGNORECASE)  # an expression function's, a qualification's
_LONGEST = 2000  # characters of an expression that is worth a search


class Rewrite(NamedTuple):
    start: int  # offsets
    end: int
    bridge: Bridge


def rewrites(source: Source, misfits: Iterable[Misfit]) -> list[Rewrite]:
    """The most harmless first."""
    found: dict[tuple[int, str], Rewrite] = {}
    for misfit in misfits:
        start, end = source.span(misfit.start, misfit.end)
        first, last = source.span(*misfit.operation) if misfit.operation else (start, end)
        if last - first <= _LONGEST and (misfit.expected is not None or not found):  # of several names, one will do
            for bridge in bridges(misfit, source.text[start:end], source.text[first:start], source.text[end:last]):
                if source.text[start] == "(" and _KEEPS_PARENTHESES.search(source.text, max(0, start - 200), start):
                    bridge = bridge._replace(text=f"({bridge.text})")
                found.setdefault((start, bridge.text), Rewrite(start, end, bridge))
    ranked = sorted(found.values(), key=lambda each: (each.bridge.effect, each.bridge.is_far_fetched))
    if ranked and ranked[0].bridge.effect <= Effect.KEEPS:
        ranked = [each for each in ranked if not each.bridge.is_far_fetched]
    return ranked[:_MOST_FIXES]


def bridges(misfit: Misfit, text: str, before: str = "", after: str = "") -> Iterator[Bridge]:
    """For the misfit's own text, with that of the operation on both sides of it."""
    expected = misfit.expected
    if expected is None:
        if scratch.may_resolve(misfit, misfit.text):
            yield Bridge(misfit.text, Effect.KEEPS)
        return
    for bridge in _resolving(misfit, text, expected) or _from_designated(misfit, text, expected):
        if misfit.operation is not None:  # whether the result of the operation will suit is not known yet
            bridge = bridge._replace(effect=max(bridge.effect, Effect.KEEPS))
            if "." in text and (before.rstrip().endswith("/") or after.lstrip().startswith("/")) and text[0].isdigit():
                # `2` for `2.0` would make it a quotient of integers.
                bridge = bridge._replace(effect=max(bridge.effect, Effect.APPROXIMATES))
        if misfit.operation is None or bridge.needs_with or scratch.may_resolve(misfit, before + bridge.text + after):
            yield bridge
        elif scratch.may_resolve(misfit, f"{before}({bridge.text}){after}"):
            yield bridge._replace(text=f"({bridge.text})")


def _resolving(misfit: Misfit, text: str, expected: Subtype) -> list[Bridge]:
    own, found = scratch.read(misfit, text), []
    for bridge in Bridges(*own, expected).all() if own else ():
        meaning = None if bridge.needs_with else scratch.resolved(misfit, bridge.text, expected)
        if meaning is not None:
            is_variable = meaning.form == "variable" or meaning.is_conversion  # RM 4.6(5)
            found += [bridge] * (is_variable or not misfit.needs_variable)
        elif (bridge.needs_with and not misfit.needs_variable) or _may_dispatch(misfit, bridge, expected):
            found.append(bridge._replace(effect=max(bridge.effect, Effect.KEEPS)))  # only its trial can tell
    return found


def _may_dispatch(misfit: Misfit, bridge: Bridge, expected: Subtype) -> bool:
    """RM 3.9.2(9): a class-wide object will do for a controlling parameter."""
    is_tagged = bridge.effect is Effect.SAME and view_of(expected.type, misfit.place).is_tagged
    return is_tagged and scratch.resolved(misfit, bridge.text, expected.type.class_wide) is not None


def _from_designated(misfit: Misfit, text: str, expected: Subtype) -> list[Bridge]:
    found = _resolving(misfit, f"{text}.all", expected)
    return [each._replace(effect=max(each.effect, Effect.KEEPS), title="") for each in found]


def as_fixes(text: str, found: list[Rewrite]) -> list[QuickFix]:
    fixes = []
    for start, end, bridge in found:
        written = one_line(bridge.text, 60)
        title = bridge.title or f"Write `{written}`"
        title += ", which rounds" * (bridge.effect is Effect.ROUNDS)
        rivals = sum(each.bridge.effect <= Effect.KEEPS for each in found) > 1
        is_certain = bridge.effect is Effect.SAME and not rivals
        edits = difference(start, text[start:end], bridge.text)
        standing: Standing = "far-fetched" if bridge.effect >= Effect.DERIVES and not bridge.needs_with else "likely"
        fixes.append(QuickFix(title, edits, is_certain, bridge.effect > Effect.KEEPS, standing, written, True))
    return fixes
