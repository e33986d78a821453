"""Renaming a symbol, with its overriding family, in every file. Nothing is offered that has not passed a trial."""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from attrs import Factory, define

from adalens.ide.classify import Name
from adalens.ide.edits import TextEdit
from adalens.ide.navigation import mentions, refusals
from adalens.ide.navigation.references import candidates, is_parameter
from adalens.ide.navigation.refusals import Refusal, where
from adalens.ide.navigation.search import Search, Steps
from adalens.ide.navigation.surveys import Survey, survey
from adalens.ide.navigation.trial import try_edits
from adalens.ide.navigation.unit_files import moved_files, project_edits
from adalens.ide.navigation.variants import variants
from adalens.model.entities import Callable, Entity
from adalens.model.symbols import Symbol, symbol_of
from adalens.syntax import nodes
from adalens.syntax.lexer import KEYS
from adalens.syntax.names import choice_key, direct_key
from adalens.text.source import Source

# These take any number of names, so one that stood for several overloads can become two.
_LIST_PRAGMAS = frozenset(("inline", "inline_always", "no_inline", "no_return", "unreferenced"))
_LINKED = ("import", "export")


@define
class Renaming:
    edits: dict[Source, list[TextEdit]] = Factory(dict)  # each in the order of the text
    moves: dict[Path, Path] = Factory(dict)


def rename(search: Search, name: Name | None, text: str, std: int, *, moves_files: bool) -> Steps[Renaming]:
    """Raises `Refusal`. `moves_files` is whether the editor can rename a file."""
    subject = refusals.check_subject(name, search.sources)
    refusals.check_spelling(text, std)
    assert name is not None
    family = {symbol_of(subject): subject}
    surveys = yield from _survey_files(search, name, subject, KEYS[text], family)
    result = Renaming()
    for path, each in surveys.items():
        refusals.check_understood(each, mentions.mentions(search.texts[path], name.key), subject, family)
        if edits := sorted(_edits(each, subject, family, text), key=lambda edit: (edit.start, edit.end)):
            _check_writable(search, each, text)
            result.edits[each.analysis.tree.source] = edits
    if KEYS[text] != name.key:
        result.moves = moved_files(search, surveys.values(), family, text)
        if result.moves and not moves_files:
            old, new = (each.name for each in next(iter(result.moves.items())))
            raise Refusal(f"the compiler would look for {old} as {new}, and this editor cannot rename files")
        yield from try_edits(search, surveys.values(), result.edits, family, name.key, text)
        result.edits |= project_edits(search, surveys.values(), family, text, result.moves)
    return result


def _survey_files(
    search: Search, name: Name, subject: Entity, new_key: str, family: dict[Symbol, Entity]
) -> Steps[dict[Path, Survey]]:
    """Those with either name, and for a subprogram those that may use it without a word. The family grows."""
    keys = {name.key, new_key}

    def spot(text: str) -> list[int]:
        found = [offset for key in keys for offset in mentions.mentions(text, key)]
        return sorted({*found, *mentions.derivations(text)} if isinstance(subject, Callable) else found)

    surveys: dict[Path, Survey] = {}
    seen: set[Path] = set()
    asked: set[Symbol] = set()
    while len(asked) < len(family):
        while symbol := next((each for each in family if each not in asked), None):
            asked.add(symbol)
            for variant in (yield from variants(search, family[symbol])):
                family.setdefault(symbol_of(variant.entity), variant.entity)
        entities = list(family.values())
        paths = [each for each in (yield from _reach(search, entities)) if each not in seen]
        for path in (yield from search.seeing((yield from search.spelling(paths, spot)), entities)):
            seen.add(path)
            if path in search.texts and (resolved := (yield from search.resolve(path, spot))):
                surveys[path] = survey(resolved, keys)
                search.texts[path] = _current_text(search, resolved.analysis.tree.source)
        operations = [operation for each in surveys.values() for operation in each.operations]
        while joined := [each for each in operations if each.keys() & family.keys() and each.keys() - family.keys()]:
            for symbol, entity in (pair for each in joined for pair in each.items()):
                refusals.check_relative(subject, entity, search.sources)
                family[symbol] = entity
    return surveys


def _current_text(search: Search, source: Source) -> str:
    """As its own project decodes it. Edits made from a stale tree would land in the wrong places."""
    workspace = search.sources.workspace_of(source.path)
    with suppress(OSError):
        text = workspace.project.read(source.path)
        if workspace.project.preprocess(source.path, text) == source.text:
            return text
    workspace.changed_on_disk(source.path)
    raise Refusal(f"{source.path.name} has changed on disk; try again")


def _reach(search: Search, entities: list[Entity]) -> Steps[list[Path]]:
    if not is_parameter(entities[0]) or search.is_confined(entities):
        return (yield from search.scope(entities))
    paths = set((yield from candidates(search, entities, entities[0].name.key)))
    for each in entities:
        paths.update((yield from search.relatives(symbol_of(each).path)))
    return sorted(paths)


def _edits(found: Survey, subject: Entity, family: dict[Symbol, Entity], text: str) -> Iterator[TextEdit]:
    source = found.analysis.tree.source
    names = [name for name in found.names if any(each in family for each in name.symbols)]
    has_address = any(map(_is_given_address, names))
    for name in names:
        if all(each in family for each in name.symbols):
            yield TextEdit(name.start, name.end, text)
            yield from _keep_link_name(source, name) if not has_address else ()
        elif isinstance(name.annotation, nodes.Pragma) and name.annotation.name.key in _LIST_PRAGMAS:
            yield TextEdit(name.end, name.end, f", {text}")
        else:
            raise Refusal(f"the pragma at {where(source, name.start)} names another `{subject.name.text}` as well")
    added: dict[nodes.Instantiation, list[str]] = {}
    for instance, formal, actual in found.defaults:
        is_formal, is_actual = symbol_of(formal) in family, actual is not None and symbol_of(actual) in family
        if is_formal != is_actual:
            old = formal.name.text
            added.setdefault(instance, []).append(f"{text} => {old}" if is_formal else f"{old} => {text}")
    for instance, associations in added.items():
        last = instance.actuals[-1] if instance.actuals else instance.generic
        end, written = source.span(last.start, last.end)[1], ", ".join(associations)
        yield TextEdit(end, end, f", {written}" if instance.actuals else f" ({written})")


def _aspects(name: Name) -> dict[str, nodes.Aspect]:
    if name.role == "declaration" and isinstance(name.parent, nodes.Unit | nodes.ObjectDeclaration):
        return {direct_key(each.mark): each for each in name.parent.aspects}
    return {}


def _is_given_address(name: Name) -> bool:
    is_clause = any(isinstance(each, nodes.RepresentationClause) for each in name.around[-2:])
    is_address = isinstance(name.parent, nodes.Attribute) and name.parent.designator.key == "address"
    return (is_clause and is_address) or "address" in _aspects(name)


def _keep_link_name(source: Source, name: Name) -> Iterator[TextEdit]:
    """What is imported or exported with no external name is linked by its own (RM B.1(36))."""
    aspects, pragma = _aspects(name), name.annotation
    last: nodes.Node
    if isinstance(pragma, nodes.Pragma) and pragma.name.key in _LINKED and len(pragma.arguments) == 2:
        last = pragma.arguments[-1]
        convention = next((each.value for each in pragma.arguments if choice_key(each) in ("", "convention")), None)
    elif aspects.keys() & set(_LINKED) and not aspects.keys() & {"external_name", "link_name"}:
        last, convention = [*aspects.values()][-1], aspects["convention"].value if "convention" in aspects else None
    else:
        return
    is_alone = not isinstance(name.parent, nodes.ObjectDeclaration) or len(name.parent.names) == 1
    if direct_key(convention) == "c" and is_alone:
        end = source.span(last.start, last.end)[1]
        yield TextEdit(end, end, f', External_Name => "{name.key}"')
    elif direct_key(convention) not in ("", "ada") or isinstance(name.entities[0], Callable):
        at, old = where(source, name.start), source.text[name.start : name.end]
        if direct_key(convention) == "intrinsic":
            raise Refusal(f"`{old}` is intrinsic ({at}), and the compiler knows it by that name")
        raise Refusal(f"`{old}` is linked by its own name ({at}); give it an External_Name first")


def _check_writable(search: Search, found: Survey, text: str) -> None:
    source = found.analysis.tree.source
    project = search.sources.workspace_of(source.path).project
    try:
        decoded = project.decode(source.path)
    except OSError:
        return  # it has not been saved yet
    try:
        text.encode(decoded.encoding)
    except UnicodeEncodeError:
        raise Refusal(f"`{text}` cannot be written in {source.path.name}, which is in {decoded.encoding}") from None
