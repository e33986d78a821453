"""What a subprogram that is marked `overriding`, but overrides nothing, was most likely meant to override."""

from adalens.diagnostics.diagnostic import Fix, Note, Remedy, RemedyKind
from adalens.legality.subprograms.conformance import type_conformance
from adalens.lookup.primitives import inherited_subprograms
from adalens.lookup.views import ancestors
from adalens.model.entities import Callable, designated_or_own
from adalens.model.types import Type
from adalens.resolve.core.context import note_on
from adalens.resolve.names.undeclared import spelling


def _heirs(entity: Callable) -> list[Type]:
    """The types declared beside it that it names, if only as `T'Class`."""
    named = (designated_or_own(each.type) for each in entity.profile.subtypes)
    types = dict.fromkeys(each.specific or each for each in named)
    return [
        each for each in types if each.region is not None and each.region in (entity.region, entity.region.continues)
    ]


def _inherited(entity: Callable, key: str) -> list[Callable]:
    return [each for type in _heirs(entity) for each in inherited_subprograms(type, key, entity.region.end)]


def nearly_overridden(entity: Callable) -> Callable | None:
    """Of the inherited subprograms of its name, the one whose profile is most like its own."""

    def likeness(other: Callable) -> tuple[int, int]:
        own, its = entity.profile.signature, other.profile.signature
        return sum(a == b for a, b in zip(own, its, strict=False)), -abs(len(own) - len(its))

    return max(_inherited(entity, entity.name.key), key=likeness, default=None)


def overriding_advice(entity: Callable) -> tuple[str, list[Note], list[Fix | Remedy]]:
    name, place = entity.name, entity.region.end
    if (near := nearly_overridden(entity)) is not None:
        difference = type_conformance(entity.profile, near.profile)
        if difference is None:
            return "", [], []
        help = f"it differs from the inherited `{near.name.text}`: {difference.text}"
        return help, [note_on(near)], [Remedy(RemedyKind.CONFORM, name.start, name.end)]
    regions = [each.region for type in _heirs(entity) for each in ancestors(type, place) if each.region]
    known = (homonyms[0] for region in regions for homonyms in list(region.names.values()))
    help, fixes = spelling(name, [e.name.text for e in known if e.is_overloadable and _inherited(entity, e.name.key)])
    return help or f"no subprogram `{name.text}` is inherited; for a new operation, remove `overriding`", [], fixes
