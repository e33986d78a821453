"""Names that a with clause or a use clause would make visible."""

from collections.abc import Iterator
from itertools import islice

from attrs import evolve

from adalens.declare.units import dotted
from adalens.ide.clauses import use_clause
from adalens.ide.edits import QuickFix, TextEdit
from adalens.ide.fixes.guesses.notations import ada_names
from adalens.ide.fixes.guesses.site import Site, positional
from adalens.ide.naming import package_around, package_name
from adalens.lookup.visibility import declared_in_package
from adalens.model.entities import Package
from adalens.model.printing import expanded_name
from adalens.resolve.names.undeclared import in_visible_packages, is_near
from adalens.syntax import nodes
from adalens.syntax.names import last_key

_MOST_PACKAGES = 2


def _direct_name(site: Site) -> nodes.Identifier | None:
    node, parent = site.node, site.parent(site.node)
    is_selector = isinstance(parent, nodes.Selected) and parent.selector is node
    return node if isinstance(node, nodes.Identifier) and not is_selector else None


def _using(site: Site, package: Package) -> Iterator[QuickFix]:
    if (naming := package_name(package, site.place)) is not None:
        text, edit = use_clause(site.analysis, site.path, naming, is_local=package.region.file is site.analysis.file)
        yield QuickFix(f"Add `{text}`", (edit,))


def use_clauses(site: Site) -> Iterator[QuickFix]:
    name = _direct_name(site)
    for entity in islice(in_visible_packages(site.place, name.key), _MOST_PACKAGES) if name else ():
        if (package := package_around(entity)) is not None and entity.region not in site.place.regions():
            yield from _using(site, package)


def _declaring_units(site: Site, key: str, *, only_predefined: bool = False) -> Iterator[Package]:
    """Those that no with clause mentions."""
    found = site.library.declaring(key, site.analysis.path, only_predefined=only_predefined) if site.library else ()
    units = (unit for each, unit in found if each == key and unit not in site.place.withs.units)
    for unit in islice(units, _MOST_PACKAGES):
        if isinstance(package := site.analysis.declaration(unit), Package):
            package.elaborate()
            if declared_in_package(package, key, site.place):
                yield package


def unmentioned_units(site: Site) -> Iterator[QuickFix]:
    """The with clause that a prefix needs is added when the fix is tried."""
    name = _direct_name(site)
    if name is None or any(in_visible_packages(site.place, name.key)):
        return
    for text in (name.text, *ada_names(name.key)):
        for package in _declaring_units(site, text.lower(), only_predefined=text != name.text):
            if text == name.text:
                yield from _using(site, package)
            if (naming := package_name(package, site.place)) is not None:
                spelt = declared_in_package(package, text.lower(), site.place)[0].name.text
                yield site.replacing(name, f"{naming.name}.{spelt}", standing="likely")


def predefined_clauses(site: Site) -> Iterator[str]:
    """The clauses that would make a name of the predefined library visible."""
    name = _direct_name(site)
    for package in _declaring_units(site, name.key, only_predefined=True) if name else ():
        yield "with {0}; use {0};".format(expanded_name(package))


def input_and_output(site: Site) -> Iterator[QuickFix]:
    """RM A.10.8(22), A.10.9(34), A.10.12: `Get (N)`, where only the procedures for text are visible."""
    call = next((each for each in reversed(site.path[-3:]) if isinstance(each, nodes.Apply)), None)
    if call is None or last_key(call.prefix) not in ("get", "put", "get_line"):
        return
    for subtype in filter(None, map(site.subtype, positional(call)[:2])):
        is_text = subtype.type.name == "Unbounded_String"
        unit = "Ada.Strings.Unbounded.Text_IO" if is_text else f"Ada.{subtype.type.name}_Text_IO"
        if site.analysis.has_declaration(unit.lower()):
            yield site.replacing(call.prefix, f"{unit}.{last_key(call.prefix).title()}", standing="likely")


def misspelt_units(site: Site) -> Iterator[QuickFix]:
    name = site.node
    if isinstance(parent := site.parent(name), nodes.Selected) and parent.selector is name:
        name = parent
    is_withed = any(isinstance(each, nodes.WithClause) for each in site.path)
    if not isinstance(name, nodes.Selected) and not (is_withed and isinstance(name, nodes.Identifier)):
        return
    owner, key = dotted(name.prefix) if isinstance(name, nodes.Selected) else "", last_key(name)
    if site.library is not None and (owner or is_withed):
        for heading in site.library.children(owner, site.analysis.path, lambda other: is_near(key, other)):
            fix = site.replacing(name, heading.name, standing="likely")
            yield evolve(fix, edits=(*fix.edits, *_in_use_clauses(site, name, heading.name))) if is_withed else fix


def _in_use_clauses(site: Site, name: nodes.Expression, meant: str) -> Iterator[TextEdit]:
    """The same slip, copied into the context clause's later use clauses."""
    unit = site.path[0]
    for clause in unit.context if isinstance(unit, nodes.CompilationUnit) else ():
        for each in clause.names if isinstance(clause, nodes.UseClause) else ():
            if dotted(each) == dotted(name) and site.span(each) > site.span(name):
                yield TextEdit(*site.span(each), meant)
