"""Saying why a name denotes nothing, and what might have been meant. Each returns the poison to go on with."""

import re
from collections.abc import Iterable, Iterator, Sequence

from adalens.diagnostics.catalogue import names as rules
from adalens.diagnostics.diagnostic import Fix, Note, Remedy, RemedyKind
from adalens.lookup.damage import has_syntax_error, is_lost_to_damage
from adalens.lookup.uncertainty import is_region_uncertain, is_uncertain, lacks_outer_unit, may_be_hidden
from adalens.lookup.uses import uses_at
from adalens.lookup.visibility import declared_in, directly_visible, library_unit, visible_names
from adalens.model.entities import Entity, Package
from adalens.model.printing import expanded_name, kind_of, listed, region_name, shortened
from adalens.model.regions import Place, Region
from adalens.model.types import UNKNOWN, Type
from adalens.resolve.core.context import Context, note_on, replacement
from adalens.resolve.core.remedies import rewriting
from adalens.syntax import nodes
from adalens.syntax.names import choice_key

_SELECTORS = re.compile(r"(?:\.\w+)+")
_CALL = re.compile(r"\s*\(")
_FOREIGN_WORDS = {
    **dict.fromkeys(("nil", "none", "nullptr", "null_ptr", "pass"), "null"),
    **dict.fromkeys(("double", "real"), "Long_Float"),
    "break": "exit",
    "default": "others",
    "int": "Integer",
    "long": "Long_Integer",
    "short": "Short_Integer",
    "unsigned": "Natural",
    "bool": "Boolean",
    "char": "Character",
    "str": "String",
}


def is_near(typed: str, meant: str) -> bool:
    """Alike but for underscores, or one slip apart: a letter added, dropped, changed, or two swapped."""
    if typed != meant and typed.replace("_", "") == meant.replace("_", ""):
        return True
    if abs(len(typed) - len(meant)) > 1 or typed == meant or min(len(typed), len(meant)) < 3:
        return False
    at = next((i for i, (a, b) in enumerate(zip(typed, meant, strict=False)) if a != b), min(len(typed), len(meant)))
    swapped = typed[at : at + 2] == meant[at : at + 2][::-1] and typed[at + 2 :] == meant[at + 2 :]
    return swapped or typed[at + 1 :] in (meant[at + 1 :], meant[at:]) or typed[at:] == meant[at + 1 :]


def spelling(name: nodes.Identifier, known: Iterable[str]) -> tuple[str, list[Fix | Remedy]]:
    near = sorted({text.casefold(): text for text in known if is_near(name.key, text.casefold())}.values())[:3]
    if not near:
        return "", []
    help = f"did you mean {listed([f'`{text}`' for text in near], 'or')}?"
    return help, [replacement(f"Change to {text}", name, text) for text in near]


def newer_runtime(region: Region | None) -> str:
    """The help for a name that a predefined package, or an instance of one, lacks."""
    if region is None or not region.file.is_predefined:
        return ""
    return "if only a newer GNAT has it, name that one's runtime with `--runtime` or the setting `runtime`"


def in_visible_packages(place: Place, key: str) -> Iterator[Entity]:
    withs = place.withs
    packages = [library_unit(name, withs) for name in withs.units]
    packages += [each for each in visible_names(place) if isinstance(each, Package)]
    for inner in dict.fromkeys(each.inner for each in packages if isinstance(each, Package)):
        if inner is not None:
            yield from declared_in(inner.exterior, key)[:1]


def _text_after(context: Context, node: nodes.Node) -> tuple[str, int]:
    return context.file.source.text, context.file.source.span(node.start, node.end)[1]


def _unwithed_unit(context: Context, name: str) -> Entity | None:
    loader = context.file.loader
    return loader.declaration(name) if loader else None


def _report_missing_with(context: Context, node: nodes.Expression, unit: Entity) -> None:
    name = expanded_name(unit)
    # The selectors that follow may name its descendants, and one clause for the last serves for all.
    following = _SELECTORS.match(*_text_after(context, node))
    for selector in following.group().split(".")[1:] if following else ():
        child = _unwithed_unit(context, f"{name}.{selector}".casefold())
        if child is None:
            break
        name = expanded_name(child)
    message = f"the library unit `{name}` is not visible without a with clause"
    if name.casefold() in context.place.opened().withs.units:
        message = f"`{name}` has a `private with`, so it can be named only in the private part and the body"
        context.report(rules.MISSING_WITH, node, message, "10.1.2(12)", help="remove `private` from the clause")
        return
    fix = Remedy(RemedyKind.WITH, node.start, node.end, name)
    context.report(rules.MISSING_WITH, node, message, help=f"add `with {name};`", fixes=[fix])


def report_undeclared(context: Context, name: nodes.Identifier) -> Type:
    place, key = context.place, name.key
    if key.startswith("$") or may_be_hidden(place) or (is_uncertain(place) and key not in place.opened().withs.units):
        return UNKNOWN
    if not key or has_syntax_error(context.file, name) or context.is_quiet or context.file.is_silent:
        return context.erroneous
    if is_lost_to_damage(key, (*place.regions(), *uses_at(place).regions)):
        return context.erroneous
    notes: list[Note] = []
    fixes: list[Fix | Remedy]
    later = next((region.names[key][0] for region in place.regions() if key in region.names), None)
    around = place.regions()
    if elsewhere := [each for each in in_visible_packages(place, key) if each.region not in around][:6]:
        names = [expanded_name(each) for each in elsewhere]
        message = f"`{name.text}` is not directly visible"
        help = f"write {listed([f'`{each}`' for each in names], 'or', 3)}, or add a use clause for its package"
        notes = [note_on(each) for each in elsewhere]
        fixes = [replacement(f"Write {each}", name, each) for each in names]
    elif later is not None:
        message, help, fixes = f"`{name.text}` is not visible here", "", []
        source = context.file.source
        follows = later.region.file is context.file and source.offset(later.name.start) > source.offset(name.start)
        is_private = later.region.library_name is not None and not follows
        notes = [note_on(later, "it is declared in a private part" if is_private else "it is declared later")]
        if follows:
            message, help = f"`{name.text}` is used before it is declared", _how_to_declare_earlier(later)
    elif key not in place.opened().withs.units and (hidden := directly_visible(place.opened(), key)):
        message = f"`{name.text}` comes from a `private with`, so it can be named only in the private part and the body"
        help, fixes, notes = "", [], [note_on(hidden[0])]
    elif (unit := _unwithed_unit(context, key)) is not None:
        _report_missing_with(context, name, unit)
        return context.erroneous
    else:
        message = f"`{name.text}` is not declared"
        help, fixes = spelling(name, (each.name.text for each in visible_names(place)))
        if (meant := _FOREIGN_WORDS.get(key)) and not _CALL.match(*_text_after(context, name)):
            help, fixes = f"Ada's word is `{meant}`", [replacement(f"Write `{meant}`", name, meant), *fixes]
        elif key == "continue":
            help = "Ada has no such statement: put the rest of the loop in an `if`, or `goto` a label at its end"
    context.report(rules.UNDECLARED_NAME, name, message, help=help, notes=notes, fixes=fixes)
    return context.erroneous


def _how_to_declare_earlier(later: Entity) -> str:
    if isinstance(later.node, nodes.TypeDeclaration) and later.node.name is later.name:
        return f"move its declaration up; an access type needs only `type {later.name.text};` before it"
    if isinstance(later.node, nodes.Subprogram) and later.node.block is not None:
        return "move its body up, or declare it earlier without one"
    return "move its declaration up"


def report_not_in_package(context: Context, node: nodes.Selected, package: Package) -> Type:
    inner, name = package.inner, node.selector
    if inner is None or is_region_uncertain(inner) or name.key.startswith("$"):
        return UNKNOWN
    if not name.key or has_syntax_error(context.file, name) or is_lost_to_damage(name.key, [inner]):
        return context.erroneous
    if inner.library_name and lacks_outer_unit(context.place):
        return UNKNOWN  # the missing parent or specification may have a with clause for it
    if inner.library_name and (unit := _unwithed_unit(context, f"{inner.library_name}.{name.key}")) is not None:
        _report_missing_with(context, node, unit)
    elif name.key in inner.names:
        entity = inner.names[name.key][0]
        is_private = entity.ordinal >= inner.visible_end
        where = "in its private part" if is_private else "only later"
        message = f"`{name.text}` is not visible here: {context.quote(node.prefix)} declares it {where}"
        context.report(rules.UNDECLARED_NAME, name, message, "4.1.3(12)", notes=[note_on(entity)])
    elif inner.continues is not None and inner.continues.kind == "generic" and name.key in inner.continues.names:
        _report_formal(context, node, package, inner.continues.names[name.key][0])
    else:
        known = (each[0].name.text for each in inner.names.values() if each[0].ordinal < inner.visible_end)
        help, fixes = spelling(name, known)
        help = help or newer_runtime(inner)
        message = f"`{name.text}` is not declared in package {context.quote(node.prefix)}"
        context.report(rules.UNDECLARED_NAME, name, message, "4.1.3(12)", help=help, fixes=fixes)
    return context.erroneous


def _report_formal(context: Context, node: nodes.Selected, instance: Package, formal: Entity) -> None:
    """RM 12.7(10): only a formal package shows formals, and only those that it leaves open."""
    name, fixes = node.selector, list[Fix | Remedy]()
    message = f"`{name.text}` is a formal of the generic, so the instance {context.quote(node.prefix)} does not show it"
    help = "name its actual instead"
    if (actual := _actual_for(instance, formal)) is not None:
        text = instance.region.file.source.excerpt(actual.start, actual.end)
        help = f"the actual for it is `{shortened(' '.join(text.split()), 48)}`"
        fixes = [rewriting(context, node, each) for each in (text, f"{region_name(instance.region)}.{text}")]
    notes = [note_on(formal, "the formal")]
    context.report(rules.UNDECLARED_NAME, name, message, "4.1.3(12)", help=help, notes=notes, fixes=fixes)


def _actual_for(instance: Package, formal: Entity) -> nodes.Expression | None:
    formals = sorted((each for homonyms in formal.region.names.values() for each in homonyms), key=lambda e: e.ordinal)
    actuals = instance.node.actuals if isinstance(instance.node, nodes.Instantiation) else ()
    for position, actual in enumerate(actuals):
        if choice_key(actual) == formal.name.key if actual.choices else formals[position:][:1] == [formal]:
            return actual.value
    return None


def report_not_in_construct(context: Context, node: nodes.Selected, construct: Entity) -> Type:
    if is_uncertain(context.place):
        return UNKNOWN
    if node.selector.key and not is_lost_to_damage(node.selector.key, context.place.regions()):
        message = f"`{node.selector.text}` is not declared so far in the enclosing {kind_of(construct)}"
        context.report(rules.UNDECLARED_NAME, node.selector, f"{message} `{construct.name.text}`", "4.1.3(12)")
    return context.erroneous


def report_premature(context: Context, name: nodes.Identifier, entity: Entity) -> None:
    message = f"`{name.text}` cannot be used before the end of its own declaration"
    help = "this declaration already hides any outer one of the same name; use an expanded name for that"
    context.report(rules.PREMATURE_USE, name, message, help=help, notes=[note_on(entity, "the declaration")])


def report_conflict(context: Context, name: nodes.Identifier, entities: Sequence[Entity]) -> None:
    names = list(dict.fromkeys(expanded_name(each) for each in entities))
    context.report(
        rules.AMBIGUOUS_NAME,
        name,
        f"`{name.text}` is not visible: use clauses bring in {len(entities)} declarations of it, which hide each other",
        help=f"write {listed([f'`{each}`' for each in names], 'or', 3)}",
        notes=map(note_on, entities[:12]),
        fixes=[replacement(f"Write {each}", name, each) for each in names],
    )
