"""The use clauses that are in scope at a place (RM 8.4)."""

from adalens.lookup.memos import memo
from adalens.model.regions import Place, Use, Uses

_NO_USES = Uses()
_USES: dict[Place, Uses] = memo()
_EXTENDED_USES: dict[tuple[Uses, Use], Uses] = memo()  # by those outside a region, and its last clause so far


def uses_at(place: Place) -> Uses:
    uses = _USES.get(place)
    if uses is None:
        uses = _NO_USES if place.outer is None else uses_at(place.outer)
        if place.region.uses and (clauses := [each for each in place.region.uses if each.ordinal < place.limit]):
            identity = (uses, clauses[-1])
            uses = _EXTENDED_USES[identity] = _EXTENDED_USES.get(identity) or _extended(uses, clauses)
        _USES[place] = uses
    return uses


def _extended(uses: Uses, clauses: list[Use]) -> Uses:
    for clause in clauses:
        if clause.pending is not None:
            clause.pending.elaborate()
    named = [package for clause in clauses for package in clause.packages]
    packages = {(each.inner, each.exposed): each for each in (*uses.packages, *named)}
    regions = {each.inner for each in named if each.inner}
    regions.update(each.inner.continues for each in named if each.exposed and each.inner and each.inner.continues)
    types = [type for clause in clauses for type in clause.types]
    all_types = [type for clause in clauses if clause.node.kind == "all type" for type in clause.types]
    return Uses(
        tuple(packages.values()),
        uses.regions | regions,
        tuple(dict.fromkeys((*uses.types, *types))),
        tuple(dict.fromkeys((*uses.all_types, *all_types))),
        uses.is_uncertain or any(clause.is_uncertain for clause in clauses),
    )
