"""The rules that a generic assumes the best about, and that are checked again in each instance (RM 12.3(11))."""

from collections.abc import Hashable, Iterator

from attrs import evolve

from adalens.declare.bodies import body_place
from adalens.declare.entering import index
from adalens.declare.generics.formals import declare_unit, open_generic
from adalens.declare.generics.instances import MAX_DEPTH
from adalens.declare.generics.templates import origin_of
from adalens.declare.items import Item, items_of
from adalens.diagnostics.catalogue.general import LIMIT_EXCEEDED
from adalens.diagnostics.catalogue.legality import (
    ILLEGAL_ACCESS_ATTRIBUTE,
    ILLEGAL_ALLOCATOR,
    ILLEGAL_CONVERSION,
    ILLEGAL_GENERIC_ACTUAL,
    SUBTYPES_DO_NOT_MATCH,
)
from adalens.diagnostics.catalogue.static import STATIC_DIVISION_BY_ZERO, STATIC_OUT_OF_RANGE
from adalens.diagnostics.diagnostic import Diagnostic, Note, Severity
from adalens.legality.generics.actuals import check_actuals, recheck_actuals
from adalens.legality.generics.properties import association_of, designates_anew
from adalens.legality.rules import INSTANCE_REGION_RULES, INSTANCE_RULES, declaration_rule
from adalens.legality.types.predicates import recheck_uses_of_formals
from adalens.lookup.views import nominal
from adalens.model.entities import Callable, Generic, Object, Package, TypeEntity
from adalens.model.regions import END, Region
from adalens.resolve.core.choosing import resolve
from adalens.resolve.core.context import Context
from adalens.resolve.subtypes.indications import check_defaults, subtype_indication
from adalens.resolve.subtypes.objects import check_initial_value
from adalens.syntax import nodes
from adalens.syntax.names import last_key

# The rules of expressions that depend on an actual in ways that its formal cannot promise.
_OF_EXPRESSIONS = frozenset(
    (
        ILLEGAL_ACCESS_ATTRIBUTE,
        ILLEGAL_ALLOCATOR,
        ILLEGAL_CONVERSION,
        ILLEGAL_GENERIC_ACTUAL,
        SUBTYPES_DO_NOT_MATCH,
        STATIC_DIVISION_BY_ZERO,
    )
)
# Instances inside instances can double in number at each level.
_MOST_LEVELS = 3
_DISCRETE_FORMALS = (nodes.EnumerationDefinition, nodes.IntegerDefinition, nodes.ModularDefinition)
_PLAIN = (nodes.NumericLiteral, nodes.StringLiteral, nodes.CharacterLiteral, nodes.NullLiteral)


def _regions_inside(item: Item) -> Iterator[Region]:
    entity = item.entities[0] if item.entities else None
    if isinstance(entity, Generic) and isinstance(item.node, nodes.Generic):
        open_generic(entity)
        entity = entity.unit
    if isinstance(entity, Package) and entity.inner and isinstance(entity.node, (nodes.Package, nodes.Instantiation)):
        yield entity.inner
    elif isinstance(item.node, nodes.Concurrent) and item.inner is not None:
        yield from filter(None, (item.inner.continues, item.inner))
    elif isinstance(entity, TypeEntity) and isinstance(item.node, nodes.TypeDeclaration):
        components = entity.definition.components if entity.definition else None
        yield from filter(None, (entity.inner, components and components.region))


def _is_of_an_actual(item: Item, entity: Object) -> bool:
    """Whether it is a number whose type may have come from the instantiation."""
    named = entity.subtype.type.region
    return isinstance(entity.default, nodes.NumericLiteral) and named is not None and named.file is not item.region.file


def _resolve_again(item: Item) -> None:
    """The expressions of a declaration, which its elaboration has left, or has read in silence."""
    node, entity = item.node, item.entities[0] if item.entities else None
    constrained = node.subtype if isinstance(node, (nodes.SubtypeDeclaration, nodes.ObjectDeclaration)) else None
    if isinstance(constrained, nodes.Apply) and any(designates_anew(each.value) for each in constrained.arguments):
        subtype_indication(item.context(), constrained)
    if isinstance(node, nodes.Instantiation):
        if item.region.kind != "generic":
            recheck_actuals(item, node)
    elif isinstance(entity, Object) and entity.default is not None and entity.role != "number":
        if not isinstance(entity.default, _PLAIN) or _is_of_an_actual(item, entity):
            check_initial_value(item.context(), entity.default, entity)
    elif isinstance(entity, Object) and isinstance(node, nodes.ObjectDeclaration) and node.renamed is not None:
        resolve(item.context(), node.renamed, entity.subtype)
    elif isinstance(entity, Callable) and isinstance(node, (nodes.Subprogram, nodes.Entry)):
        check_defaults(entity.profile)
        if isinstance(node, nodes.Subprogram) and node.form == "expression" and node.value and entity.profile.result:
            resolve(Context(body_place(item)), node.value, entity.profile.result)


def _faults(region: Region, levels: int = _MOST_LEVELS) -> list[Diagnostic]:
    """What the rules report in a region of an instance. Of the rules of expressions, only some apply there."""
    file, items = region.file, items_of(region)
    found: list[Diagnostic] = []
    for item in items:
        item.elaborate()
    outer = file.captured
    try:
        for item in items:
            captured = file.captured = []
            _resolve_again(item)
            found += (each for each in captured if each.rule in _OF_EXPRESSIONS and not each.is_accepted_by_gnat)
            found += (
                evolve(each, is_accepted_by_gnat=True, message=f"{each.message} (GNAT accepts this)")
                for each in captured
                if each.rule is STATIC_OUT_OF_RANGE
            )
            captured.clear()
            for rule in INSTANCE_RULES.get(type(item.node), ()):
                rule(item, item.node)
            found += captured
            file.captured = None
            for inner in _regions_inside(item):
                if inner.file is file:
                    found += _faults(inner, levels)
                elif levels > 1 and (
                    not inner.file.is_predefined or (item.inner and _has_predicated_scalar(item.inner))
                ):
                    found += _faults(inner, levels - 1)
        captured = file.captured = []
        for whole in INSTANCE_REGION_RULES.get(region.kind, ()):
            whole(region)
        found += captured
    finally:
        file.captured = outer
    return [each for each in found if each.rule.severity is Severity.ERROR]


def _has_predicated_scalar(formals: Region) -> bool:
    """Nothing else can make an instance of a predefined generic illegal, as an index with a predicate does."""
    for each in items_of(formals):
        if isinstance(each.node, nodes.TypeDeclaration) and isinstance(each.node.definition, _DISCRETE_FORMALS):
            each.elaborate()
            actual = each.entities[0]
            if isinstance(actual, TypeEntity) and nominal(actual.subtype, each.place).predicates:
                return True
    return False


def _is_formal_array(node: nodes.Node) -> bool:
    return isinstance(node, nodes.TypeDeclaration) and isinstance(node.definition, nodes.ArrayDefinition)


def _heading_faults(instance: Item, formals: Region) -> list[Diagnostic]:
    """Those in the defaults that the instance takes, and in the profile of a generic subprogram."""
    parts = [each for each in items_of(formals) if isinstance(each.node, nodes.Parameter)]
    parts = [each for each in parts if each.entities and association_of(each.entities[0]) is None]
    for each in parts:
        each.elaborate()
    parts += [each for each in items_of(formals) if _is_formal_array(each.node)]
    declaration = formals.generic.declaration if formals.generic else None
    if declaration is not None and isinstance(instance.entities[0], Callable):
        parts.append(Item(declaration.unit, formals, END - 1))
    objects = [entity for each in parts for entity in each.entities]
    objects += instance.entities[0].profile.parameters if isinstance(instance.entities[0], Callable) else ()
    file, outer = formals.file, formals.file.captured
    captured = file.captured = []
    try:
        for entity in objects:
            if isinstance(entity, Object) and isinstance(node := entity.node, nodes.Parameter):
                if isinstance(node.default, nodes.Allocator) and last_key(node.subtype) in formals.names:
                    resolve(Context(entity.region.place(entity.ordinal)), node.default, entity.subtype)
        captured[:] = [each for each in captured if each.rule is ILLEGAL_ALLOCATOR]
        for each in parts:
            recheck_uses_of_formals(each, each.node)
    finally:
        file.captured = outer
    return captured


def _own_faults(generic: Generic) -> list[Diagnostic]:
    """Those of the generic itself, which reports them: it is read as an instance whose formals stay formals."""
    home, declaration = generic.home, generic.declaration
    assert home is not None and declaration is not None
    formals = Region("generic", home, home.region.file.silent(origin_of(generic)), home.withs, home.region.level)
    index(formals, declaration.formals)
    package = Package(declaration.unit.name, generic.region, generic.ordinal, declaration.unit)
    declare_unit(package, generic, formals)
    return _faults(package.inner) if package.inner else []


def _identity(fault: Diagnostic) -> Hashable:
    """What GNAT accepts in a generic, it may still refuse in an instance."""
    return fault.source, fault.start, fault.rule.code, fault.is_accepted_by_gnat


def _depth(generic: Generic) -> int:
    if generic.depth is None:
        generic.depth = 1
        if not generic.region.file.is_predefined:
            open_generic(generic)
            inner = generic.unit.inner if isinstance(generic.unit, Package) else None
            for item in items_of(inner) if inner else ():
                if isinstance(item.node, nodes.Instantiation):
                    item.elaborate()
                    if item.inner is not None and item.inner.generic is not None:
                        generic.depth = max(generic.depth, 1 + _depth(item.inner.generic))
    return generic.depth


@declaration_rule(nodes.Instantiation)
def check_instance(item: Item, node: nodes.Instantiation) -> None:
    """The actuals are matched first: what follows from one that does not match is not reported."""
    package, context = item.entities[0], item.context()
    if not check_actuals(item, node) or item.region.kind == "generic":
        return
    if item.inner is None or (item.inner.file.is_predefined and not _has_predicated_scalar(item.inner)):
        return
    faults = _heading_faults(item, item.inner)
    if isinstance(package, Package) and package.inner is not None and package.generic is not None:
        if _depth(package.generic) == MAX_DEPTH + 1:
            message = f"this nests instances more than {MAX_DEPTH} deep, which is the limit of adalens"
            context.report(LIMIT_EXCEEDED, node.name, message)
        found = _faults(package.inner)
        own = set(map(_identity, _own_faults(package.generic))) if found else ()
        faults += [each for each in found if _identity(each) not in own]
    if faults:
        fault = min(faults, key=lambda each: each.is_accepted_by_gnat)
        message = f"in this instance, {fault.message}"
        note = Note("the place in the generic", fault.source, fault.start, fault.end)
        report = context.diagnostic(ILLEGAL_GENERIC_ACTUAL, node.name, message, notes=(note, *fault.notes))
        clause = fault.clause or fault.rule.clause
        context.emit(evolve(report, clause=clause, is_accepted_by_gnat=fault.is_accepted_by_gnat))
