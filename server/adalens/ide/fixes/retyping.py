"""Fixes for an expression of the wrong type. Each has been resolved where the expression stands."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from adalens.ide.edits import QuickFix, difference
from adalens.ide.fixes import scratch
from adalens.ide.fixes.bridges import Bridge, Bridges, Effect
from adalens.ide.layout import one_line
from adalens.resolve.core.remedies import Misfit
from adalens.text.source import Source

_MOST_FIXES = 5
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
    own = scratch.read(misfit, text)
    for bridge in Bridges(*own, expected).all() if own else ():
        meaning = scratch.resolved(misfit, bridge.text, expected)
        if meaning is None or (misfit.needs_variable and meaning.form != "variable"):
            continue
        if misfit.operation is None or scratch.may_resolve(misfit, before + bridge.text + after):
            yield bridge
        elif scratch.may_resolve(misfit, f"{before}({bridge.text}){after}"):
            yield bridge._replace(text=f"({bridge.text})")


def as_fixes(text: str, found: list[Rewrite]) -> list[QuickFix]:
    fixes = []
    for start, end, bridge in found:
        title = bridge.title or f"Write `{one_line(bridge.text, 60)}`"
        title += ", which rounds" * (bridge.effect is Effect.ROUNDS)
        rivals = sum(each.bridge.effect <= Effect.KEEPS for each in found) > 1
        is_certain = bridge.effect is Effect.SAME and not rivals
        edits = difference(start, text[start:end], bridge.text)
        fixes.append(QuickFix(title, edits, is_certain, bridge.effect > Effect.KEEPS, bridge.effect >= Effect.DERIVES))
    return fixes
