"""Putting suggestions in order: what fits first, then by nearness and use."""

from collections.abc import Iterable

from adalens.ide.completion.fitting import FITS, GRADES, LEADS, MISFITS, Fitting
from adalens.ide.completion.habits import Habits
from adalens.ide.completion.items import Item, kind_of, matcher
from adalens.ide.completion.phrase import Phrase
from adalens.ide.completion.vocabulary import EVERYDAY
from adalens.ide.completion.want import Want
from adalens.ide.completion.weights import WEIGHTS
from adalens.model.entities import Callable, Entity, Object
from adalens.resolve.core.context import Context
from adalens.syntax import nodes
from adalens.syntax.names import last_key

_MOST_EXAMINED = 100  # names whose declarations are elaborated, which may load other units
_OUT_OF_THE_WAY = ("wide_", "tampering_", "unchecked_deallocate_")
_MOST_TRIED = 30  # names that are resolved with what follows them
_CONTINUATIONS = frozenset((".", "(", "'", "=>", ":="))


def ranked(items: Iterable[Item], phrase: Phrase, context: Context, want: Want) -> list[Item]:
    """Without those that turn out not to be visible, and the choices that are covered."""
    found = list(items)
    _add_cheap_signals(found, phrase, want)
    found.sort(key=_score, reverse=True)
    fitting = Fitting(context, want)
    marks = {each.declarations[0].name.key for each in want.types if each.declarations}
    named = [each for each in found if each.look_up is not None]
    kinds = ("procedure", "function") if any(context.view(each).profile for each in want.own_types) else ()
    named.sort(key=lambda item: item.kind not in kinds and _written_type(item.entities[0]) not in marks)
    chosen = {*named[: _MOST_EXAMINED // 2]}
    chosen.update([each for each in found if each.look_up and each not in chosen][: _MOST_EXAMINED - len(chosen)])
    found = [each for each in found if each not in chosen or _examine(each, fitting, want)]
    found.sort(key=_score, reverse=True)
    if want.whole is not None and isinstance(marker := phrase.path[-1], nodes.Identifier):
        for item in [each for each in found if each in chosen and not each.edits][:_MOST_TRIED]:
            grade = fitting.grade_of_whole(marker, item.key)
            if grade is not None:
                item.signals += ["continues", f"whole {grade}"] if grade else ["continues"]
        found.sort(key=_score, reverse=True)
    return found


def _score(item: Item) -> int:
    return sum([WEIGHTS.get(each, 0) for each in item.signals])


def _add_cheap_signals(items: list[Item], phrase: Phrase, want: Want) -> None:
    typed = phrase.typed.lower()
    habits = Habits(phrase, matcher(typed))
    following = phrase.following if phrase.following in _CONTINUATIONS else "end" if _goes_on(phrase) else ""
    hint = set(want.hint.split("_"))
    for item in items:
        signals, key = item.signals, item.key
        signals += habits.signals(key)
        signals.append(f"{item.kind} as {want.role}")
        if key in EVERYDAY:
            signals.append("everyday name")
        elif key.startswith(_OUT_OF_THE_WAY) or "_wide_" in key:
            signals.append("name out of the way")
        if following:
            signals.append(f"{item.kind} before {following}")
        if not key.startswith(typed):
            signals.append("scattered letters")
        elif key == typed:
            signals.append("typed in full" if len(key) > 1 else "one letter")
        if typed[:1].isalpha() and (item.kind == "keyword") == typed[0].isupper():
            signals.append("other case" if item.kind == "keyword" else "name in lower case")
        if key == want.apart and phrase.kind_before() != ".":
            signals.append("other operand")
        elif item.kind != "formal" and want.hint and not hint.isdisjoint(key.split("_")):
            signals.append("same name" if key == want.hint else "similar name")


def _goes_on(phrase: Phrase) -> bool:
    """Whether the text after the word was written to follow it, and is not just the next line."""
    return bool(phrase.following) and phrase.tokens.starts[phrase.index + 1] <= phrase.end + 1


def _written_type(entity: Entity) -> str:
    node = entity.node
    if isinstance(node, nodes.Subprogram):
        return last_key(node.profile.result)
    if isinstance(node, nodes.ObjectDeclaration):
        return last_key(node.subtype)
    return node.name.key if isinstance(node, nodes.TypeDeclaration) else ""


def _examine(item: Item, fitting: Fitting, want: Want) -> bool:
    """Look its name up and grade it. False if it is not to be offered after all."""
    assert item.look_up is not None
    entities, item.look_up = item.look_up(), None
    if not entities:
        return False
    grades = {each: _grade(each, fitting, want) for each in entities}
    item.entities = sorted(entities, key=lambda each: GRADES.index(grades[each]))
    best = item.entities[0]
    if (kind := kind_of(best)) != item.kind:
        item.signals = [each.replace(f"{item.kind} ", f"{kind} ", 1) for each in item.signals]
        item.kind = kind
    grade = grades[best]
    if grade and want.role != "statement":
        manner = "prefix" if want.whole else "condition" if want.role == "condition" else "value"
        item.signals.append(f"{manner} {grade}")
    if any(map(fitting.is_callback, entities)):
        item.signals.append("callback")
    if isinstance(best, Callable) and best.kind != "literal" and not best.profile.required:
        item.signals.append("needs no arguments")
    if want.role == "choice" and isinstance(best, Object) and not best.is_static:
        item.signals.append("not static")
    return bool(want.whole) or not fitting.is_covered(best)


def _grade(entity: Entity, fitting: Fitting, want: Want) -> str:
    if want.role == "statement":
        return FITS if isinstance(entity, Callable) and entity.profile.result is None else LEADS
    if isinstance(entity, Callable) and entity.profile.result is None and want.role != "subprogram":
        return MISFITS
    return fitting.grade(entity)
