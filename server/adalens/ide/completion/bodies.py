"""After `procedure` or `function`: the headings of bodies that are still to be written, and of overridings."""

from collections.abc import Iterator

from adalens.ide import layout
from adalens.ide.clauses import with_clause
from adalens.ide.completion.items import Item, kind_of
from adalens.ide.completion.phrase import Phrase
from adalens.ide.profiles import WIDTH, ProfileWriter
from adalens.lookup.everything import Filter, names_at
from adalens.lookup.views import anchor
from adalens.lookup.visibility import declared_in
from adalens.model.entities import Callable
from adalens.model.regions import Place
from adalens.syntax import nodes


def _is_alone(phrase: Phrase) -> bool:
    """Whether no profile follows the word."""
    text = phrase.source.text
    return not text[phrase.end : layout.code_end(text, phrase.end)].strip() and phrase.following != "("


def overridings(phrase: Phrase, place: Place, wanted: Filter) -> Iterator[Item]:
    """RM 8.3(9): what the types of this list inherit and have not overridden, the last type's first."""
    if phrase.kind_before(2) != "overriding":
        return
    region = next(each for each in place.regions() if each.kind != "expression")
    keys = [key for key, listed in names_at(place, wanted).items() if listed.route != "used"]
    inherited = [
        each
        for key in keys
        for each in declared_in(anchor(region, place), key)
        if isinstance(each, Callable) and each.heir is not None and each.kind == phrase.kind_before()
    ]
    margin = len(layout.indentation_at(phrase.source.text, phrase.start))
    for entity in sorted(inherited, key=lambda each: -each.ordinal):
        assert entity.heir is not None
        writer = ProfileWriter(place, entity.heir)
        lines = writer.after_name(entity, WIDTH - margin) if _is_alone(phrase) else []
        edits = [with_clause(phrase.source, phrase.path, ", ".join(writer.units))] if writer.units else []
        yield Item(
            entity.name.text, kind_of(entity), entity.name.text + "\n".join(lines), edits=edits, entities=[entity]
        )


def missing_bodies(phrase: Phrase, place: Place, wanted: Filter) -> Iterator[Item]:
    """RM 3.11.1."""
    region = next(each for each in place.regions() if each.kind != "expression")
    if region.kind not in ("package body", "protected body", "body", "block"):
        return
    own = [each for homonyms in region.names.values() for each in homonyms]
    spec = region.continues if region.kind in ("package body", "protected body") else None
    declared = [each for homonyms in spec.names.values() for each in homonyms] if spec else []
    completed = {each.completes for each in own if region.file.source.offset(each.name.start) != phrase.start}
    is_alone = _is_alone(phrase)
    for entity in (*declared, *own):
        node = entity.node
        if not isinstance(entity, Callable) or not isinstance(node, nodes.Subprogram) or node.form != "declaration":
            continue
        source = entity.region.file.source
        is_typed = entity.region is region and source.offset(entity.name.start) >= phrase.start
        if entity in completed or is_typed or kind_of(entity) != phrase.kind_before() or not wanted(entity.name.key):
            continue
        start, end = source.span(node.name.start, max(node.name.end, node.profile.end))
        margin = len(layout.indentation_at(source.text, start))
        first, *rest = source.text[start:end].splitlines()
        heading = "\n".join([first, *(line[min(margin, len(line) - len(line.lstrip())) :] for line in rest)])
        yield Item(entity.name.text, kind_of(entity), f"{heading} is" if is_alone else "", entities=[entity])
