"""Why a rename is not made."""

from adalens.ide.classify import Name
from adalens.ide.definition import location_of
from adalens.ide.navigation.references import is_parameter
from adalens.ide.navigation.search import Sources
from adalens.ide.navigation.surveys import Survey
from adalens.lookup.views import full_view
from adalens.model.entities import Callable, Entity, Object, Package, designated_or_own
from adalens.model.printing import shortened
from adalens.model.symbols import Symbol, origin
from adalens.syntax import nodes
from adalens.syntax.lexer import END_OF_FILE, IDENTIFIER, MALFORMED, RESERVED_SINCE, examine, lex
from adalens.syntax.names import direct_key, last_key
from adalens.syntax.walk import path_to
from adalens.text.source import Source


class Refusal(Exception):
    """Its text is for the user."""


def where(source: Source, offset: int) -> str:
    return f"{source.path.name}:{source.line_and_column(offset)[0] + 1}"


def check_subject(name: Name | None, sources: Sources) -> Entity:
    """What a rename at this name would be of."""
    if name is None:
        raise Refusal("there is no declared name here to rename")
    if name.key[0] in "\"'":
        raise Refusal("an operator cannot be renamed" if name.key[0] == '"' else "a character cannot be renamed")
    if not name.entities or not name.is_certain:
        raise Refusal("what this name denotes is not known")
    if len(name.entities) > 1:
        raise Refusal(f"this name stands for {len(name.entities)} subprograms; rename one at its declaration")
    entity = origin(name.entities[0])
    if reason := _foreignness(entity, sources):
        raise Refusal(f"`{entity.name.text}` is {reason}")
    return entity


def check_relative(subject: Entity, relative: Entity, sources: Sources) -> None:
    if reason := _foreignness(relative, sources):
        raise Refusal(f"`{subject.name.text}` must keep the name of an operation that it overrides, which is {reason}")


def _foreignness(entity: Entity, sources: Sources) -> str:
    location = location_of(entity)
    if location is None or entity.region.file.is_predefined:
        return "predefined"
    if isinstance(entity.node, nodes.Pragma):
        return f"declared by a pragma, at {where(location.source, location.start)}"
    if not sources.is_source(location.source.path):
        return f"declared outside the workspace, at {where(location.source, location.start)}"
    return ""


def check_spelling(text: str, std: int) -> None:
    """RM 2.3, 2.9."""
    if not text:
        raise Refusal("the new name is empty")
    tokens, shown = lex(text, std), shortened(text, 60)
    is_one_token = tokens.texts[0] == text and tokens.kinds[1:] == [END_OF_FILE]
    if is_one_token and tokens.kinds[0] in RESERVED_SINCE:
        raise Refusal(f"`{shown}` is a reserved word")
    if is_one_token and tokens.kinds[0] == MALFORMED and (found := examine(text))[0] == IDENTIFIER:
        raise Refusal(f"`{shown}` is not a name: {found[1]}")
    if not is_one_token or tokens.kinds[0] != IDENTIFIER or "$" in text:
        raise Refusal(f"`{shown}` is not a name: write a letter, then letters, digits and single underscores")


def check_understood(survey: Survey, spelt: list[int], subject: Entity, family: dict[Symbol, Entity]) -> None:
    """Nothing that may be a use must be left behind. `spelt` is where the file, as it is written, has the old name."""
    tree, old = survey.analysis.tree, subject.name.text
    for name in survey.names:
        if not name.is_certain and name.key == subject.name.key and _may_denote(survey, name, subject, family):
            at = where(tree.source, name.start)
            raise Refusal(f"what `{old}` denotes at {at} is not known; mend the error or the missing unit there first")
    named = {each.start for each in survey.names}
    for offset in (each for each in spelt if each not in named):
        at = where(tree.source, offset)
        if tree.source.text[offset].isspace():
            raise Refusal(f"`{old}` also stands at {at}, in lines that the preprocessor leaves out")
        if any(each.rule.severity == "error" for each in tree.diagnostics):
            path = path_to(tree, offset)
            if not path or not isinstance(path[-1], nodes.Identifier | nodes.StringLiteral | nodes.CharacterLiteral):
                raise Refusal(f"`{old}` also stands at {at}, where the syntax is wrong; mend that first")


def _may_denote(survey: Survey, name: Name, subject: Entity, family: dict[Symbol, Entity]) -> bool:
    if any(each in family for each in name.symbols):
        return True
    source = survey.analysis.tree.source
    if name.role == "declaration":
        return Symbol(source.path, name.start, name.key) in family
    is_component = isinstance(subject, Object) and subject.role in ("component", "discriminant")
    if name.position == "choice" and isinstance(call := name.around[-2], nodes.Apply) and is_parameter(subject):
        owner = subject.region.owner
        return not isinstance(owner, Callable) or last_key(call.prefix) == owner.name.key
    if name.position == "choice" and isinstance(instance := name.around[-2], nodes.Instantiation):
        generic = subject.region.generic if subject.region.kind == "generic" else None
        return generic is not None and last_key(instance.generic) == generic.name.key
    if name.position == "choice":
        return is_component and isinstance(name.around[-2], nodes.Aggregate)
    if name.entities or not isinstance(name.parent, nodes.Selected) or name.position != "selector":
        return False
    return (is_component or any(map(_may_follow_object, family.values()))) and not _is_in_package(survey, name.parent)


def _may_follow_object(entity: Entity) -> bool:
    """RM 4.1.3(9-9.2): an entry, a protected subprogram, or one with a prefixed view."""
    if not isinstance(entity, Callable):
        return False
    types = [designated_or_own(each.subtype.type) for each in entity.profile.parameters[:1]]
    is_prefixed = any(each.is_poison or full_view(each).is_tagged or entity.region.file.extensions for each in types)
    return is_prefixed or entity.region.kind == "concurrent"


def _is_in_package(survey: Survey, name: nodes.Selected) -> bool:
    """Whether the prefix is a package, or a library unit that is missing."""
    meaning = (survey.analysis.file.meanings or {}).get(name.prefix)
    if meaning is not None and isinstance(meaning.entity, Package):
        return True
    root = name.prefix
    while isinstance(root, nodes.Selected):
        root = root.prefix
    contexts = (each.context for each in survey.analysis.units.units if each.context is not None)
    is_unit = any(direct_key(root) in each.withs.simple_names for each in contexts)
    return is_unit and (meaning is None or meaning.entity is None)
