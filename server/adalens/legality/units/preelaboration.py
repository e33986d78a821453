"""Preelaborated and pure units (RM 10.2.1)."""

from collections.abc import Iterator

from adalens.declare.generics.instances import Binding
from adalens.declare.items import Item, items_of
from adalens.declare.units import FileUnits, Unit, dotted
from adalens.diagnostics.catalogue.units import ILLEGAL_ELABORATION
from adalens.legality.rules import declaration_rule, statement_rule, unit_rule
from adalens.legality.subprograms.conforming_expressions import Written
from adalens.legality.subprograms.properties import aspect_on, is_imported
from adalens.legality.units.categories import Category, category_of, library_unit_of
from adalens.legality.units.elaborated import (
    Action,
    actions,
    default_initialization,
    has_preelaborable_initialization,
    is_plain,
)
from adalens.legality.units.library_units import renamed_unit
from adalens.legality.units.missing import PREDEFINED_ROOTS
from adalens.legality.units.with_clauses import withed
from adalens.lookup.damage import has_syntax_errors
from adalens.lookup.memos import memo
from adalens.model.entities import Entity, Object, Package, TypeEntity
from adalens.model.printing import expanded_name
from adalens.model.regions import Place, Region
from adalens.model.standard import BOOLEAN
from adalens.model.types import ANY_INTEGER
from adalens.resolve.core.choosing import resolve, resolve_alone
from adalens.resolve.core.context import Context, note_on
from adalens.resolve.expressions.assertions import is_disabled
from adalens.resolve.subtypes.indications import subtype_indication
from adalens.resolve.values.representation import specified_value
from adalens.resolve.values.subtype_checks import aspect_context
from adalens.syntax import nodes
from adalens.syntax.walk import walk

_LISTS = ("package", "package body", "generic", "context")
_RULED_BY: dict[Region, Category] = memo()


def _own_category(context: Region) -> Category:
    """GNAT holds the units of its runtime, wherever they are, to laxer rules."""
    unit = library_unit_of(context)
    if unit is None or (context.unit_name or "").partition(".")[0] in PREDEFINED_ROOTS:
        return ""
    return "" if category_of(unit) == "remote" else category_of(unit)


def _category_at(region: Region) -> Category:
    """Empty unless this list is elaborated with its library unit."""
    if region.kind not in _LISTS:
        return ""
    if region not in _RULED_BY:
        around = region.site or region.outer
        if region.kind != "context":
            _RULED_BY[region] = _category_at(around.region) if around else ""
        else:
            is_subunit = isinstance(region.node, nodes.CompilationUnit) and region.node.separate is not None
            _RULED_BY[region] = _category_at(around.region) if is_subunit and around else _own_category(region)
    return _RULED_BY[region]


def _is_in_generic_declaration(region: Region) -> bool:
    """There the actuals decide, so each instance is checked instead (RM 10.2.1(9.2))."""
    while region.kind in _LISTS and region.kind != "context" and (around := region.site or region.outer) is not None:
        if region.kind == "package body":
            return False
        if region.kind == "generic" and region.site is None:
            return True
        region = around.region
    return False


def _is_in_generic(region: Region) -> bool:
    return any(each.kind == "generic" and each.site is None for each in region.end.regions())


def _report(context: Context, category: Category, action: Action) -> None:
    message = f"this unit is {category}, so outside its subprograms it cannot {action.what}"
    report = context.tolerate if action.is_accepted_by_gnat else context.report
    report(ILLEGAL_ELABORATION, action.node, message, action.clause)


def _in_subtype(item: Item, node: nodes.Expression | None) -> Iterator[Action]:
    if node is not None and not isinstance(node, (nodes.Identifier, nodes.Selected)):
        entity = item.entities[0]
        place = entity.inner.end if isinstance(entity, TypeEntity) and entity.inner else item.place
        quiet = Context(place).quietly()
        meanings = quiet.file.meanings = {}
        subtype_indication(quiet, node)
        yield from actions(node, meanings, place)


def _in_value(place: Place, node: nodes.Expression, entity: Object, category: Category) -> Iterator[Action]:
    if entity.is_static or is_plain(node):
        return
    quiet = Context(place).quietly()
    meanings = quiet.file.meanings = {}
    if entity.subtype.type.is_poison:
        resolve_alone(quiet, node)
    else:
        resolve(quiet, node, entity.subtype)
    yield from actions(node, meanings, place, entity.role != "renaming")
    for part in walk(node) if category == "pure" else ():
        if isinstance(part, nodes.Allocator) and part in meanings:
            access = quiet.view(meanings[part].type)
            if access.kind == "access" and not access.is_constant:
                yield Action(part, "allocate a variable", "10.2.1(15.3)", meanings[part].type.is_anonymous)


def _in_object(item: Item, node: nodes.ObjectDeclaration, entity: Object, category: Category) -> Iterator[Action]:
    if category == "pure" and not node.is_constant and node.renamed is None:
        yield Action(entity.name, "declare a variable", "10.2.1(15.2)", _is_in_generic_declaration(item.region))
    if _is_in_generic_declaration(item.region):
        return
    yield from _in_subtype(item, node.subtype)
    if (value := node.value or node.renamed) is not None:
        yield from _in_value(item.place, value, entity, category)
    elif not node.is_constant and not is_imported(entity):
        yield from filter(None, [default_initialization(entity.name, entity.subtype.type, item.place)])


def _size_of_pool(entity: TypeEntity) -> Written | None:
    aspect = (entity.definition.aspects or {}).get("storage_size") if entity.definition else None
    if aspect is None or aspect.value is None:
        return None
    return Written(aspect.value, aspect_context(aspect).place, ANY_INTEGER.base)


def _has_room(item: Item, entity: TypeEntity) -> bool:
    if (value := specified_value(Context(item.after), entity.subtype.type, "storage_size")) is not None:
        return bool(value)
    size = _size_of_pool(entity)
    return size is not None and not size.meanings()[size.node].is_static and not _is_in_generic(item.region)


def _in_type(item: Item, node: nodes.TypeDeclaration, entity: TypeEntity, category: Category) -> Iterator[Action]:
    definition = node.definition
    if category == "pure" and isinstance(definition, nodes.AccessDefinition) and definition.designated is not None:
        aspects = entity.definition.aspects if entity.definition else None
        is_specified = aspects is not None and "storage_size" in aspects
        if is_specified and _has_room(item, entity):
            yield Action(node.name, "declare an access type with room to allocate", "10.2.1(15.4)")
        elif not is_specified and not definition.is_constant and not item.region.default_pools:
            what = "declare an access-to-variable type without `Storage_Size => 0`"
            yield Action(node.name, what, "10.2.1(15.4)", _is_in_generic(item.region))
    if not _is_in_generic_declaration(item.region):
        if isinstance(definition, (nodes.ArrayDefinition, nodes.AccessDefinition)):
            yield from _in_subtype(item, definition)
            if (size := _size_of_pool(entity)) is not None and not item.region.file.is_instance:
                is_aspect = aspect_on(node, "storage_size") is not None  # which GNAT does not look at
                for action in actions(size.node, size.meanings(), size.place):
                    yield action._replace(
                        is_accepted_by_gnat=action.is_accepted_by_gnat or action.is_reading or is_aspect
                    )
        elif isinstance(definition, nodes.DerivedDefinition):
            yield from _in_subtype(item, definition.parent)


def _in_declaration(item: Item, node: nodes.Node, category: Category) -> Iterator[Action]:
    entity = item.entities[0]
    if isinstance(node, nodes.ObjectDeclaration) and isinstance(entity, Object):
        yield from _in_object(item, node, entity, category)
    elif isinstance(node, nodes.TypeDeclaration) and isinstance(entity, TypeEntity):
        yield from _in_type(item, node, entity, category)
    elif isinstance(node, nodes.Concurrent) and isinstance(entity, Object):
        if category == "pure":
            yield Action(node.name, "declare a variable", "10.2.1(15.2)")
        elif not has_preelaborable_initialization(entity.subtype.type, item.after, is_lenient=True):
            what = "a task" if node.kind == "task" else "a protected object with entries, or with code to initialize it"
            yield Action(node.name, f"create {what}", "10.2.1(9)")
    elif isinstance(node, nodes.SubtypeDeclaration) and not _is_in_generic_declaration(item.region):
        yield from _in_subtype(item, node.subtype)


@declaration_rule(
    nodes.ObjectDeclaration, nodes.TypeDeclaration, nodes.SubtypeDeclaration, nodes.Concurrent, in_instances=True
)
def check_declaration(item: Item, node: nodes.Node) -> None:
    region = item.region
    if region.kind in ("package", "package body") and item.entities and not region.file.is_predefined:
        if (category := _category_at(region)) and (action := next(_in_declaration(item, node, category), None)):
            _report(item.context(), category, action)


@declaration_rule(nodes.ObjectDeclaration, regions=("record", "concurrent"))
def check_component_constraint(item: Item, node: nodes.ObjectDeclaration) -> None:
    """It is evaluated with its type's declaration; a default is not."""
    if item.region.kind not in ("record", "concurrent") or isinstance(node.subtype, (nodes.Identifier, nodes.Selected)):
        return
    region = next(each for each in item.place.regions() if each.kind not in ("record", "concurrent", "type"))
    if (category := _category_at(region)) and not _is_in_generic_declaration(region):
        if action := next(_in_subtype(item, node.subtype), None):
            is_accepted = action.is_accepted_by_gnat or (item.region.kind == "record" and not action.is_reading)
            _report(item.context(), category, action._replace(is_accepted_by_gnat=is_accepted))


@declaration_rule(nodes.Entry)
def check_entry_family(item: Item, node: nodes.Entry) -> None:
    region = next(each for each in item.place.regions() if each.kind not in ("concurrent", "type"))
    if node.family is not None and (category := _category_at(region)) and not _is_in_generic_declaration(region):
        meanings = Written(node.family, item.place, None).meanings()
        if action := next(actions(node.family, meanings, item.place), None):
            _report(item.context(), category, action._replace(is_accepted_by_gnat=action.is_reading))


@declaration_rule(nodes.Instantiation)
def check_actual_objects(item: Item, node: nodes.Instantiation) -> None:
    category = _category_at(item.region)
    if not category or item.inner is None or _is_in_generic_declaration(item.region):
        return
    for binding in item.inner.items:
        formal = binding.entities[0] if isinstance(binding, Binding) else None
        if isinstance(binding, Binding) and isinstance(formal, Object) and formal.mode == "in":
            binding.elaborate()
            if binding.actual is not None:
                action = next(_in_value(item.place, binding.actual, formal, category), None)
            elif isinstance(formal.node, nodes.Parameter) and (default := formal.node.default) is not None:
                action = next(_in_value(formal.region.place(formal.ordinal), default, formal, category), None)
                action = action and action._replace(node=node.name)
            else:
                action = None
            if action is not None:
                _report(item.context(), category, action)


@declaration_rule(nodes.Pragma, regions=("package", "package body"))
def check_assertion(item: Item, node: nodes.Pragma) -> None:
    """RM 11.4.2(18): among declarations, it is elaborated."""
    if node.name.key == "assert" and node.arguments and (category := _category_at(item.region)):
        if not _is_in_generic_declaration(item.region) and not is_disabled(item.place, "assert"):
            condition = node.arguments[0].value
            meanings = Written(condition, item.place, BOOLEAN.base).meanings()
            if action := next(actions(condition, meanings, item.place), None):
                _report(item.context(), category, action)


@statement_rule(nodes.Block)
def check_no_statements(context: Context, node: nodes.Block) -> None:
    """RM 10.2.1(6)."""
    if node.statements and context.place.region.node is node and (category := _category_at(context.place.region)):
        for statement in node.statements:
            is_null = isinstance(statement, nodes.SimpleStatement) and statement.kind == "null"
            if not is_null and not isinstance(statement, (nodes.Pragma, nodes.Label)):
                _report(context, category, Action(statement, "execute a statement", "10.2.1(6)"))
                return


def _allows(category: Category, unit: Entity) -> bool:
    for _ in range(8):  # a renaming has the category of what it renames
        if category_of(unit) or not isinstance(unit.node, (nodes.Renaming, nodes.Subprogram)):
            break
        if isinstance(unit.node, nodes.Subprogram) and unit.node.form != "renaming":
            break
        if (renamed := renamed_unit(unit)) is None or renamed.region.kind != "context":
            return True
        unit = renamed
    if category_of(unit) == "pure" or (category != "pure" and category_of(unit)):
        return True
    return has_syntax_errors(unit.region.file)


def _is_instance_of_allowed(category: Category, unit: Entity) -> bool:
    """GNAT gives an instance of a package the category of its generic."""
    item = next((each for each in items_of(unit.region) if isinstance(each.node, nodes.Instantiation)), None)
    if item is None or not isinstance(unit, Package):
        return False
    item.elaborate()
    generic = item.inner.generic if item.inner else None
    home = generic.region.end.enclosing("context") if generic else None
    owner = library_unit_of(home) if home else None
    return owner is None or _allows(category, owner)


@unit_rule
def check_dependences(units: FileUnits, unit: Unit) -> None:
    """RM 10.2.1(11, 17)."""
    loader, region, node = units.file.loader, unit.context, unit.declaration
    if loader is None or region is None or node is None or not (category := _own_category(region)):
        return
    names = [written for clause, written in withed(unit) if not clause.is_limited]
    if node.parent is not None and library_unit_of(region) in (unit.item.entities if unit.item else ()):
        names.append(node.parent)
    for written in names:
        other = loader.declaration(units.actual_name(dotted(written)))
        if other is not None and not _allows(category, other):
            wanted = "pure" if category == "pure" else "pure or preelaborated"
            message = f"this unit is {category}, so it cannot depend on `{expanded_name(other)}`, which is not {wanted}"
            clause = "10.2.1(17)" if category == "pure" else "10.2.1(11)"
            context = Context(region.end)
            report = context.tolerate if _is_instance_of_allowed(category, other) else context.report
            report(ILLEGAL_ELABORATION, written, message, clause, notes=[note_on(other)])
