"""Mistakes in a declaration, and those that are best mended in one."""

import re
from collections.abc import Iterator

from adalens.ide.clauses import declaration_edit, line_before
from adalens.ide.edits import QuickFix, TextEdit, difference, insertion
from adalens.ide.fixes.guesses.site import Site, positional
from adalens.ide.fixes.stubs import profile_span
from adalens.ide.layout import one_line
from adalens.lookup.everything import names_in_package
from adalens.lookup.matching import covers
from adalens.lookup.views import is_definite, view_of
from adalens.model.entities import Callable, Object, Package, TypeEntity
from adalens.model.printing import expanded_name
from adalens.model.types import INTEGER_KINDS
from adalens.syntax import nodes
from adalens.syntax.names import direct_key, last_key
from adalens.syntax.walk import path_to, walk

_MOST_TYPES = 3
_CONSTANT = re.compile(r"\bconstant\s+", re.IGNORECASE)


def constraints(site: Site) -> Iterator[QuickFix]:
    """`String (10)` and `array (10)`, with a length for a range; `Integer (1 .. 10)`."""
    node, parent = site.node, site.parent(site.node)
    holder = site.parent(parent) if isinstance(parent, nodes.Association) else parent
    is_index = isinstance(holder, nodes.ArrayDefinition) or (
        isinstance(holder, nodes.Apply) and holder.prefix is not node and site.named_subtype(holder.prefix)
    )
    if is_index and isinstance(node, nodes.Expression) and site.view(node).kind in INTEGER_KINDS:
        yield site.replacing(node, f"1 .. {site.text(node)}", standing="likely")
    applied = node if isinstance(node, nodes.Apply) else holder
    if isinstance(applied, nodes.Apply) and [type(each) for each in positional(applied)] == [nodes.Range]:
        if site.named_subtype(applied.prefix) is not None:
            text = f"{site.text(applied.prefix)} range {site.text(applied.arguments[0])}"
            yield site.replacing(applied, text, standing="likely")


def numbers(site: Site) -> Iterator[QuickFix]:
    """A constant needs a type unless its value is a static number."""
    node = next((each for each in reversed(site.path) if isinstance(each, nodes.Declaration)), None)
    if isinstance(node, nodes.ObjectDeclaration) and node.subtype is None and node.value is not None:
        word = _CONSTANT.search(site.source.text, site.span(node.names[-1])[1], site.span(node.value)[0])
        if word and (mark := site.mark(site.subtype(node.value))):
            yield QuickFix(f"Write `constant {mark}`", (insertion(word.end(), f"{mark} "),))


def types_in_packages(site: Site) -> Iterator[QuickFix]:
    """`V : Lists` for `V : Lists.Vector`."""
    node = site.node
    package = site.entity(node) if isinstance(node, nodes.Expression) else None
    if isinstance(package, Package):
        declared = (each.entity for each in names_in_package(package, site.place, bool).values())
        types = [
            each for each in declared if isinstance(each, TypeEntity) and isinstance(each.node, nodes.TypeDeclaration)
        ]
        for each in types[:_MOST_TYPES]:
            yield site.replacing(node, f"{site.text(node)}.{each.name.text}", standing="likely")


def objects(site: Site) -> Iterator[QuickFix]:
    """Making an object of this file aliased, or a variable."""
    name = site.node
    if isinstance(name, nodes.Attribute):
        return _redeclared(site, name.prefix, is_accessed=True)
    while isinstance(name, nodes.Selected | nodes.Apply):
        name = name.prefix
    return _redeclared(site, name, is_accessed=False)


def accesses(site: Site) -> Iterator[QuickFix]:
    """A subprogram, or an object that is not aliased, where an access value is expected."""
    name = site.node
    if not isinstance(name, nodes.Identifier | nodes.Selected):
        return
    fix = site.replacing(name, f"{site.text(name)}'Access")
    if isinstance(entity := site.entity(name), Callable) and entity.profile.required:
        yield fix
    elif isinstance(entity, Object) and not entity.is_aliased:
        designated = (view_of(each.type, site.place).designated for each in site.wanted)
        if any(each and covers(each.type, entity.subtype.type, site.place) for each in designated):
            for first in _redeclared(site, name, is_accessed=True):
                yield QuickFix(f"{fix.title}, and make it aliased", first.edits + fix.edits, False, True, "likely")


def _redeclared(site: Site, name: nodes.Node, *, is_accessed: bool) -> Iterator[QuickFix]:
    entity = site.entity(name) if isinstance(name, nodes.Expression) else None
    if not isinstance(entity, Object) or entity.region.file is not site.analysis.file:
        return
    path = path_to(site.analysis.tree, site.span(entity.name)[0])
    node = path[-2] if len(path) > 1 else None
    if not isinstance(node, nodes.ObjectDeclaration | nodes.Parameter) or node.subtype is None:
        return
    start, end = site.span(node.names[-1])[1], site.span(node.subtype)[0]
    head, names = site.source.text[start:end], ", ".join(each.text for each in node.names)
    colon = head.partition(":")[0] + ": "
    if is_accessed:
        what, text = "aliased", f"{colon}aliased {head.partition(':')[2].lstrip()}"
    elif isinstance(node, nodes.Parameter):
        what, text = "`in out`", f"{colon}{'aliased ' * node.is_aliased}in out "
    else:
        what, text = "a variable", _CONSTANT.sub("", head)
    if text != head and "--" not in head:
        # The caller of a subprogram would see the change of its parameter.
        is_visible = isinstance(node, nodes.Parameter) and not is_accessed
        yield QuickFix(f"Make `{names}` {what}", difference(start, head, text), False, is_visible, "guess")


def indefinite_containers(site: Site) -> Iterator[QuickFix]:
    """RM A.18.11 to A.18.18. The with clause changes too, unless something else needs it."""
    node = next((each for each in reversed(site.path) if isinstance(each, nodes.Instantiation)), None)
    generic = site.entity(node.generic) if node else None
    if node is None or generic is None or not expanded_name(generic).startswith("Ada.Containers."):
        return
    twin = f"Indefinite_{generic.name.text.removeprefix('Bounded_')}"
    unit, key = site.path[0], generic.name.key
    assert isinstance(unit, nodes.CompilationUnit)
    names = [node.generic]
    if sum(isinstance(each, nodes.Identifier) and each.key == key for each in walk(unit)) == 2:
        clauses = (each for each in unit.context if isinstance(each, nodes.WithClause))
        names[:0] = [name for each in clauses for name in each.names if last_key(name) == key]
    lasts = (each.selector if isinstance(each, nodes.Selected) else each for each in names)
    yield QuickFix(f"Instantiate `{twin}`", tuple(TextEdit(*site.span(each), twin) for each in lasts))


def forward_declarations(site: Site) -> Iterator[QuickFix]:
    """RM 3.10.1, 6.1: for a type or a subprogram body that comes later in a list around the name."""
    key = direct_key(site.node)
    for region in site.place.regions():
        node = region.names[key][0].node if key in region.names else None
        user = next((each.node for each in region.items if each.node in site.path), None)
        if user is None or region.file is not site.analysis.file:
            continue
        if isinstance(node, nodes.TypeDeclaration) and node.name.key == key and not node.discriminants:
            text = f"type {node.name.text};"
        elif isinstance(node, nodes.Subprogram) and node.block is not None:
            text = site.source.text[site.span(node)[0] : profile_span(site.source, node)[1]] + ";"
        else:
            continue
        edit = line_before(site.source.text, site.span(user)[0], text)
        yield QuickFix(f"Declare `{one_line(text, 60)}` first", (edit,), standing="grouping")
        return


def new_variables(site: Site) -> Iterator[QuickFix]:
    """An assignment to a name that is not declared."""
    name, statement = site.node, site.parent(site.node)
    if not isinstance(name, nodes.Identifier) or not isinstance(statement, nodes.Assignment):
        return
    subtype = site.subtype(statement.value) if statement.target is name else None
    if subtype is not None and is_definite(subtype, site.place) and (mark := site.mark(subtype)):
        text = f"{name.text} : {mark};"
        if (edit := declaration_edit(site.analysis, site.path, text)) is not None:
            yield QuickFix(f"Declare `{one_line(text, 60)}`", (edit,), may_change_value=True)
