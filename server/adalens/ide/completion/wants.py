"""What is expected where the marker stands, worked out from the outermost construct down."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from attrs import evolve

from adalens.ide.completion.associations import in_aggregate, in_application, in_instance
from adalens.ide.completion.phrase import Phrase
from adalens.ide.completion.places import Places
from adalens.ide.completion.want import ANYTHING, Role, Want, types_of, value_of
from adalens.model.entities import Callable
from adalens.model.standard import BOOLEAN
from adalens.model.types import ANY_INTEGER, ANY_REAL, Type
from adalens.resolve.core.choosing import resolve_alone
from adalens.resolve.core.context import Context
from adalens.resolve.core.readings import is_syntax_only
from adalens.resolve.names.subtype_marks import denotes_subtype, subtype_mark
from adalens.resolve.subtypes.discrete_choices import resolve_choice, resolve_selector, selector_subtype
from adalens.resolve.subtypes.indications import subtype_indication
from adalens.resolve.values.folding import RELATIONAL
from adalens.resolve.values.subtype_checks import subtype_values, values_of
from adalens.static import coverage
from adalens.syntax import nodes
from adalens.syntax.names import last_key

_CONDITION = Want("condition", (BOOLEAN,))
_INTEGER = Want("value", (ANY_INTEGER,))
_SELECTOR = Want("value", is_discrete=True)
_SUBTYPE = Want("subtype")
_NOTHING = Want("nothing")
_CONDITIONS = frozenset(
    "pre post assert assume assert_and_cut loop_invariant precondition postcondition predicate static_predicate "
    "dynamic_predicate invariant type_invariant initial_condition default_initial_condition compile_time_error "
    "compile_time_warning".split()
)
_NAMED: dict[str, Role] = {"goto": "label", "exit": "label", "raise": "exception", "requeue": "statement"}
_Case = nodes.CaseStatement | nodes.CaseExpression | nodes.VariantPart
_Prefixed = nodes.Selected | nodes.Apply | nodes.Attribute | nodes.Qualified | nodes.Dereference


def want_at(phrase: Phrase, places: Places) -> tuple[Context, Want]:
    context, want = places.outermost(), ANYTHING
    path = phrase.path
    for depth, (parent, child) in enumerate(pairwise(path)):
        below = path[depth + 2] if depth + 2 < len(path) else None
        outer, context = context, places.inside(context, parent, child)
        if isinstance(parent, _Case) and isinstance(child, nodes.CaseAlternative | nodes.Association | nodes.Variant):
            if below in child.choices:
                want = _choice(context, parent, places.original(parent), below)
        elif isinstance(child, nodes.Association):
            want = _in_association(context, want, parent, child, below)
        elif isinstance(parent, nodes.Expression):
            want = _in_expression(outer, want, parent, child)
        else:
            want = _in_construct(context, want, parent, child)
    return context, want


def _in_association(
    context: Context, want: Want, parent: nodes.Node, association: nodes.Association, part: nodes.Node | None
) -> Want:
    if isinstance(parent, nodes.Apply):
        return in_application(context, want, parent, association, part)
    if isinstance(parent, nodes.Aggregate):
        found = in_aggregate(context, want, parent.components, association, part)
        return Want("formal", formals=found.formals) if parent.is_delta and found.formals else found
    if isinstance(parent, nodes.Instantiation):
        return in_instance(context, parent, association, part)
    if isinstance(parent, nodes.Pragma) and parent.name.key in _CONDITIONS:
        return _CONDITION if association is parent.arguments[0] else Want("value", (context.standard.string,))
    if isinstance(parent, nodes.Pragma) and association is parent.arguments[0]:
        return Want("anything", hint=parent.name.key, is_argument_of_pragma=True)
    return ANYTHING


def _in_expression(context: Context, want: Want, parent: nodes.Expression, child: nodes.Node) -> Want:
    if isinstance(parent, _Prefixed) and child is parent.prefix:
        return evolve(want, whole=want.whole or parent)
    match parent:
        case nodes.Selected() | nodes.Attribute() | nodes.Broken():
            return want
        case nodes.Qualified():
            is_known = denotes_subtype(context, parent.prefix)
            return value_of([subtype_mark(context, parent.prefix).type] if is_known else [])
        case nodes.Parenthesized():
            return _in_parentheses(context, want, parent)
        case nodes.Binary():
            return _operand(context, want, parent, child)
        case nodes.Unary():
            return want.of_part()
        case nodes.ShortCircuit():
            return _CONDITION
        case nodes.Quantified():
            return _CONDITION if child is parent.predicate else ANYTHING
        case nodes.Membership():
            return value_of([]) if child is parent.operand else Want("range", types_of(context, parent.operand))
        case nodes.Range():
            other = parent.low if child is parent.high else parent.high
            return evolve(want.of_part(), role="value", types=want.types or types_of(context, other))
        case nodes.IfExpression():
            return _CONDITION if any(child is each for each, _ in parent.branches) else want.of_part()
        case nodes.CaseExpression():
            return _SELECTOR
        case nodes.DeclareExpression():
            return want.of_part()
        case nodes.RaiseExpression():
            return Want("exception") if child is parent.exception else value_of([context.standard.string])
        case nodes.Allocator():
            designated = (context.view(each).designated for each in want.own_types)
            return Want("subtype", [each.type for each in designated if each])
        case nodes.SubtypeIndication() if child is not parent.mark:
            is_known = child is parent.range and denotes_subtype(context, parent.mark)
            return value_of([subtype_mark(context, parent.mark).type] if is_known else [])
        case nodes.ArrayDefinition() if child is not parent.component:
            return Want("range")
        case nodes.SubtypeIndication() | nodes.ArrayDefinition() | nodes.AccessDefinition():
            return _SUBTYPE
        case nodes.Aggregate() if isinstance(child, nodes.IteratedAssociation):
            components = (context.view(each).component for each in want.own_types)
            return value_of([each.type for each in components if each])
        case nodes.Aggregate():
            return value_of(want.own_types if parent.is_delta else [])
    return ANYTHING


def _in_parentheses(context: Context, want: Want, node: nodes.Parenthesized) -> Want:
    """A first component looks like an expression in parentheses until a comma or an arrow follows."""
    is_composite = any(context.view(each).kind in ("record", "array") for each in want.own_types)
    if not is_composite or not isinstance(node.inner, nodes.Identifier | _Prefixed):
        return want.of_part()
    first = nodes.Association(node.inner.start, node.inner.end, (), node.inner)
    component = in_aggregate(context, want, [first], first, node.inner)
    return evolve(component, types=[*component.types, *want.own_types])


def _operand(context: Context, want: Want, node: nodes.Binary, child: nodes.Node) -> Want:
    key = node.operator.key
    other = node.left if child is node.right else node.right
    if key in RELATIONAL:
        return evolve(value_of(types_of(context, other), last_key(other)), apart=last_key(other))
    if key == '"**"' and child is node.right:
        return value_of([context.standard.integer])
    if key in ('"and"', '"or"', '"xor"') and want.role == "condition":
        return _CONDITION
    specific = [each for each in types_of(context, other) if each is not ANY_INTEGER and each is not ANY_REAL]
    types: Sequence[Type] = specific or want.own_types or types_of(context, other)
    if key == '"&"':
        types = want.own_types or specific or [context.standard.string]
        types = [*types, *(view.component.type for each in types if (view := context.view(each)).component)]
    return value_of(types)


def _in_construct(context: Context, want: Want, parent: nodes.Node, child: nodes.Node) -> Want:
    match parent:
        case nodes.Association() | nodes.Variant() | nodes.CaseAlternative() | nodes.IteratedAssociation():
            return want
        case nodes.CallStatement():
            return Want("statement")
        case nodes.Assignment() if child is parent.target:
            return Want("variable", types_of(context, parent.value))
        case nodes.Assignment():
            context.target = resolve_alone(context, parent.target)
            return value_of(types_of(context, parent.target), last_key(parent.target))
        case nodes.Guarded() | nodes.LoopStatement() if child is parent.condition:
            return _CONDITION
        case nodes.CaseStatement() | nodes.VariantPart():
            return _SELECTOR
        case nodes.Abort():
            return value_of([])
        case nodes.SimpleStatement():
            return _in_simple_statement(context, parent, child)
        case nodes.Handler() if child in parent.choices:
            return Want("exception")
        case nodes.Iterator():
            if child is parent.domain:
                return Want("container") if parent.is_of else Want("range", hint="iterate")
            return _CONDITION if child is parent.filter else _SUBTYPE if child is parent.subtype else _NOTHING
        case nodes.ObjectDeclaration() | nodes.Parameter():
            if child in parent.names:
                return _NOTHING
            if child is parent.subtype:
                return Want("subtype", hint=parent.names[0].key)
            types = [subtype_indication(context, parent.subtype).type] if parent.subtype else [ANY_INTEGER, ANY_REAL]
            return value_of(types, parent.names[0].key)
        case nodes.Accept():
            return Want("entry") if child is parent.name else ANYTHING
        case nodes.RepresentationClause() if child is parent.name:
            return Want("anything", is_specified=True)
        case nodes.Aspect() if child is parent.mark:
            return Want("aspect")
        case nodes.Aspect():
            key = last_key(parent.mark.prefix if isinstance(parent.mark, nodes.Attribute) else parent.mark)
            return _CONDITION if key in _CONDITIONS else Want("anything", hint=key, is_argument_of_pragma=True)
        case nodes.Pragma():
            return Want("pragma")
        case nodes.WithClause():
            return Want("unit")
        case nodes.CompilationUnit() if child is parent.separate:
            return Want("unit")
        case nodes.UseClause():
            return Want("package") if parent.kind == "package" else _SUBTYPE
        case nodes.Unit() if isinstance(child, nodes.Expression):
            return _in_unit(context, parent, child)
        case nodes.TypeDeclaration() | nodes.SubtypeDeclaration() | nodes.Label() | nodes.BlockStatement():
            return _NOTHING if child is parent.name else _SUBTYPE
        case nodes.Profile() | nodes.DerivedDefinition() | nodes.InterfaceDefinition():
            return _SUBTYPE
        case nodes.ExceptionDeclaration():
            return Want("exception") if child is parent.renamed else _NOTHING
        case nodes.IntegerDefinition() | nodes.ModularDefinition():
            return _INTEGER
        case nodes.EnumerationDefinition() | nodes.LoopStatement() | nodes.Handler():
            return _NOTHING
    return ANYTHING


def _in_unit(context: Context, unit: nodes.Unit, child: nodes.Expression) -> Want:
    if child is unit.name or child is unit.parent:
        return Want("body" if child is unit.name and isinstance(unit, nodes.Subprogram) else "nothing")
    match unit:
        case nodes.Instantiation():
            return Want("generic")
        case nodes.Renaming():
            return Want("package" if unit.kind == "package" else "generic")
        case nodes.Subprogram() if unit.form == "expression" and unit.profile.result is not None:
            return _result(subtype_indication(context, unit.profile.result).type)
        case nodes.Subprogram():
            return Want("subprogram", hint=unit.name.key)
        case nodes.Entry():
            return _CONDITION if child is unit.barrier else _NOTHING if child is unit.index else Want("range")
    return _SUBTYPE


def _result(type: Type) -> Want:
    return _CONDITION if type is BOOLEAN else value_of([type], "result")


def _in_simple_statement(context: Context, node: nodes.SimpleStatement, child: nodes.Node) -> Want:
    if child is node.name:
        return Want(_NAMED.get(node.kind, "anything"))
    if node.kind == "return":
        owners = (each.owner for each in context.place.regions() if each.kind == "profile")
        owner = next(owners, None)
        result = owner.profile.result if isinstance(owner, Callable) else None
        return value_of([result.type] if result else [], "result")
    if node.kind == "exit":
        return _CONDITION
    return value_of({"raise": [context.standard.string], "delay": [context.standard.duration]}.get(node.kind, []))


def _choice(context: Context, case: _Case, original: nodes.Node | None, own: nodes.Node | None) -> Want:
    """The file's own tree has the alternatives that follow the phrase."""
    selector = case.discriminant if isinstance(case, nodes.VariantPart) else case.selector
    subtype = selector_subtype(context, resolve_selector(context, selector))
    if subtype.type.is_poison:
        return Want("choice")
    choices = [each for each in _choices(case) if each is not own]
    source = next(each.file.source for each in context.place.regions() if each.file is not context.file)
    if isinstance(original, _Case) and own is not None:
        choices += [each for each in _choices(original) if source.offset(each.start) > own.end]
    meanings = (resolve_choice(context, each, subtype.type) for each in choices if not _is_unusable(each))
    covered = coverage.union(interval for each in meanings for interval in values_of(context, each) or ())
    needed = subtype_values(context, subtype)
    return Want("choice", [subtype.type], uncovered=None if needed is None else coverage.difference(needed, covered))


def _choices(case: _Case) -> Iterable[nodes.Expression]:
    alternatives = case.variants if isinstance(case, nodes.VariantPart) else case.alternatives
    return (choice for each in alternatives for choice in each.choices)


def _is_unusable(choice: nodes.Expression) -> bool:
    return is_syntax_only(choice) and not isinstance(choice, nodes.Range | nodes.SubtypeIndication)
