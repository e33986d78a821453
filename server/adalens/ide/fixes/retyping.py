"""Fixes for an expression of the wrong type. Each has been resolved where the expression stands."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from adalens.ide.edits import QuickFix, Standing, difference
from adalens.ide.fixes import scratch
from adalens.ide.fixes.bridges import Bridge, Bridges, Effect
from adalens.ide.layout import one_line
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
        if last - first <= _LONGEST:
            for bridge in bridges(misfit, source.text[start:end], source.text[first:start], source.text[end:last]):
                if source.text[start] == "(" and _KEEPS_PARENTHESES.search(source.text, max(0, start - 200), start):
                    bridge = bridge._replace(text=f"({bridge.text})")
                found.setdefault((start, bridge.text), Rewrite(start, end, bridge))
    ranked = sorted(found.values(), key=lambda each: each.bridge.effect)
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
        if misfit.operation is None or scratch.may_resolve(misfit, before + bridge.text + after):
            yield bridge
        elif scratch.may_resolve(misfit, f"{before}({bridge.text}){after}"):
            yield bridge._replace(text=f"({bridge.text})")


def _resolving(misfit: Misfit, text: str, expected: Subtype) -> list[Bridge]:
    own = scratch.read(misfit, text)
    guesses = Bridges(*own, expected).all() if own else ()
    found = ((each, scratch.resolved(misfit, each.text, expected)) for each in guesses)
    return [each for each, meaning in found if meaning and (meaning.form == "variable" or not misfit.needs_variable)]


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
        standing: Standing = "far-fetched" if bridge.effect >= Effect.DERIVES else "likely"
        fixes.append(QuickFix(title, edits, is_certain, bridge.effect > Effect.KEEPS, standing, written, True))
    return fixes
