"""The typed syntax tree. `start` and `end` are positions in the `Source`; `end` is one past the last character.

Semantic results live in side tables, never here. In broken text a required expression is a `Broken` node and a
required name is an `Identifier` with an empty key.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal

from attrs import define, fields

Mode = Literal["in", "in out", "out"]


@define(eq=False, repr=False)
class Node:
    start: int
    end: int

    def __repr__(self) -> str:  # one for all, since generating each slows the start
        values = ", ".join(f"{field.name}={getattr(self, field.name)!r}" for field in fields(type(self)))
        return f"{type(self).__name__}({values})"


# Names and expressions (RM 4)


@define(eq=False, repr=False)
class Expression(Node):
    """Also a range, a subtype indication or a choice: whatever may stand where an expression does."""


@define(eq=False, repr=False)
class Broken(Expression):
    """Text that already has a syntax error. Its parts are still resolved, in silence, for hovers."""

    parts: Sequence[Expression] = ()


@define(eq=False, repr=False)
class Identifier(Expression):
    """An identifier; also an operator, an operator symbol, or a character literal that is declared or selected.

    The key is case-folded. An operator's has quotation marks (`"and"`), however it is written; a character's has
    apostrophes and keeps its case. A string is an `Identifier` where it is a prefix, a selector or a designator.
    """

    text: str
    key: str


@define(eq=False, repr=False)
class NumericLiteral(Expression):
    text: str  # well formed: a malformed literal is `Broken`


@define(eq=False, repr=False)
class StringLiteral(Expression):
    value: str  # quotation marks and brackets notation undone


@define(eq=False, repr=False)
class CharacterLiteral(Expression):
    value: str


@define(eq=False, repr=False)
class NullLiteral(Expression):
    pass


@define(eq=False, repr=False)
class TargetName(Expression):
    pass


@define(eq=False, repr=False)
class Box(Expression):
    pass


@define(eq=False, repr=False)
class Others(Expression):
    pass


@define(eq=False, repr=False)
class Selected(Expression):
    prefix: Expression
    selector: Identifier


@define(eq=False, repr=False)
class Dereference(Expression):
    prefix: Expression


@define(eq=False, repr=False)
class Attribute(Expression):
    """Arguments, as in `A'Range (2)` or `[...]'Reduce ("+", 0)`, belong to an `Apply` around this."""

    prefix: Expression
    designator: Identifier


@define(eq=False, repr=False)
class Association(Node):
    """Positional if it has no choices; its value may then be a range, a subtype indication or a `Box`."""

    choices: Sequence[Expression]
    value: Expression


@define(eq=False, repr=False)
class Apply(Expression):
    """A call, indexing, slice, conversion, composite constraint or generic actual part."""

    prefix: Expression
    arguments: Sequence[Association]


@define(eq=False, repr=False)
class Qualified(Expression):
    prefix: Expression
    operand: Expression  # a `Parenthesized` or an `Aggregate`


@define(eq=False, repr=False)
class Parenthesized(Expression):
    """Also the parentheses around a conditional, quantified or declare expression."""

    inner: Expression


@define(eq=False, repr=False)
class Iterator(Node):
    """A loop parameter or iterator specification (RM 5.5, 5.5.2); a procedural iterator has `parameters`."""

    name: Identifier
    subtype: Expression | None
    is_of: bool
    is_reverse: bool
    domain: Expression
    filter: Expression | None
    parameters: Sequence[Identifier] = ()


@define(eq=False, repr=False)
class IteratedAssociation(Node):
    iterator: Iterator
    more_choices: Sequence[Expression]  # after the domain, in `for I in 1 | 3 => ...`
    key: Expression | None  # after `use`
    value: Expression
    is_parallel: bool = False
    chunk: Expression | Iterator | None = None


@define(eq=False, repr=False)
class Aggregate(Expression):
    components: Sequence[Association | IteratedAssociation]  # none in `(null record)` and `[]`
    has_brackets: bool = False
    ancestor: Expression | None = None  # before `with` or `with delta`
    is_delta: bool = False


@define(eq=False, repr=False)
class Unary(Expression):
    operator: Identifier
    operand: Expression


@define(eq=False, repr=False)
class Binary(Expression):
    """Chains nest to the left."""

    operator: Identifier
    left: Expression
    right: Expression


@define(eq=False, repr=False)
class ShortCircuit(Expression):
    is_and: bool
    left: Expression
    right: Expression


@define(eq=False, repr=False)
class Membership(Expression):
    operand: Expression
    is_negated: bool
    choices: Sequence[Expression]


@define(eq=False, repr=False)
class Range(Expression):
    low: Expression
    high: Expression


@define(eq=False, repr=False)
class SubtypeIndication(Expression):
    """Only where there is more than a name. `T (1 .. 3)` is an `Apply`, alone or as the `mark` after `not null`."""

    mark: Expression
    range: Expression | None = None  # a `Range`, a range attribute or a `Box`
    digits: Expression | None = None
    delta: Expression | None = None
    not_null: bool = False


@define(eq=False, repr=False)
class IfExpression(Expression):
    branches: Sequence[tuple[Expression, Expression]]  # condition, dependent expression
    otherwise: Expression | None


@define(eq=False, repr=False)
class CaseExpression(Expression):
    selector: Expression
    alternatives: Sequence[Association]


@define(eq=False, repr=False)
class Quantified(Expression):
    is_all: bool
    iterator: Iterator
    predicate: Expression


@define(eq=False, repr=False)
class DeclareExpression(Expression):
    declarations: Sequence[Declaration]
    body: Expression


@define(eq=False, repr=False)
class RaiseExpression(Expression):
    exception: Expression
    message: Expression | None


@define(eq=False, repr=False)
class Allocator(Expression):
    subpool: Expression | None
    subject: Expression  # a `Qualified`, or a subtype indication


# GNAT's extensions


@define(eq=False, repr=False)
class InterpolatedText(Expression):
    value: str  # escapes undone


@define(eq=False, repr=False)
class InterpolatedString(Expression):
    parts: Sequence[Expression]  # each an `InterpolatedText`, or what stands between braces


@define(eq=False, repr=False)
class OpenBound(Expression):
    """The `<>` after a fixed lower bound: the `high` of a `Range`."""


@define(eq=False, repr=False)
class DeltaBase(Expression):
    """The array that `(1).Volts` indexes in a deep delta aggregate. It has no text."""


@define(eq=False, repr=False)
class Binding(Expression):
    """`PATTERN is NAME` or `<NAME>`, as a component's value in a choice of a case statement."""

    pattern: Expression | None
    name: Identifier


@define(eq=False, repr=False)
class GuardedName(Expression):
    """`NAME when CONDITION` in a `Modifies` aspect."""

    name: Expression
    condition: Expression


# Type definitions (RM 3). A generic formal's `<>` is a `Box`.


@define(eq=False, repr=False)
class Aspect(Node):
    mark: Expression  # an `Identifier`, or an `Attribute` for `Pre'Class`
    value: Expression | None


@define(eq=False, repr=False)
class Parameter(Node):
    """A parameter, a discriminant, or a generic formal object."""

    names: Sequence[Identifier]
    mode: Mode
    is_aliased: bool
    subtype: Expression
    default: Expression | None
    aspects: Sequence[Aspect] = ()


@define(eq=False, repr=False)
class Profile(Node):
    is_function: bool
    parameters: Sequence[Parameter]
    result: Expression | None


@define(eq=False, repr=False)
class AccessDefinition(Expression):
    """Named or anonymous; it has either `designated` or `profile`."""

    not_null: bool
    is_all: bool
    is_constant: bool
    is_protected: bool
    designated: Expression | None
    profile: Profile | None


@define(eq=False, repr=False)
class ArrayDefinition(Expression):
    indices: Sequence[Expression]  # `T range <>` is a `SubtypeIndication` whose range is a `Box`
    is_aliased: bool
    component: Expression


@define(eq=False, repr=False)
class EnumerationDefinition(Node):
    literals: Sequence[Identifier]  # none in the formal `(<>)`


@define(eq=False, repr=False)
class IntegerDefinition(Node):
    range: Expression


@define(eq=False, repr=False)
class ModularDefinition(Node):
    modulus: Expression


@define(eq=False, repr=False)
class RealDefinition(Node):
    """Floating point without `delta`, ordinary fixed point without `digits`, else decimal."""

    delta: Expression | None
    digits: Expression | None
    range: Expression | None


@define(eq=False, repr=False)
class Variant(Node):
    choices: Sequence[Expression]
    components: Sequence[Node]


@define(eq=False, repr=False)
class VariantPart(Node):
    discriminant: Expression
    variants: Sequence[Variant]


@define(eq=False, repr=False)
class RecordDefinition(Node):
    components: Sequence[Node]  # object declarations, pragmas, representation clauses, a variant part


@define(eq=False, repr=False)
class PrivateDefinition(Node):
    pass


@define(eq=False, repr=False)
class InterfaceDefinition(Node):
    progenitors: Sequence[Expression]


@define(eq=False, repr=False)
class DerivedDefinition(Node):
    parent: Expression
    progenitors: Sequence[Expression]
    extension: RecordDefinition | PrivateDefinition | None


# Declarations (RM 3, 6 to 13)


@define(eq=False, repr=False)
class Statement(Node):
    pass


@define(eq=False, repr=False)
class Declaration(Node):
    pass


@define(eq=False, repr=False)
class Pragma(Declaration, Statement):
    name: Identifier
    arguments: Sequence[Association]


@define(eq=False, repr=False)
class ObjectDeclaration(Declaration):
    """An object, a component, a named number (constant, no subtype), or an object renaming."""

    names: Sequence[Identifier]
    is_aliased: bool
    is_constant: bool
    subtype: Expression | None
    value: Expression | None
    renamed: Expression | None
    aspects: Sequence[Aspect] = ()


@define(eq=False, repr=False)
class ExceptionDeclaration(Declaration):
    names: Sequence[Identifier]
    renamed: Expression | None
    aspects: Sequence[Aspect] = ()


@define(eq=False, repr=False)
class TypeDeclaration(Declaration):
    name: Identifier
    discriminants: Sequence[Parameter]
    has_unknown_discriminants: bool
    modifiers: frozenset[str]  # abstract, tagged, limited, synchronized, task, protected
    definition: Node | None  # none if the type is incomplete; `Broken` if it is half typed
    aspects: Sequence[Aspect] = ()
    default: Expression | None = None  # a formal type's `or use`


@define(eq=False, repr=False)
class SubtypeDeclaration(Declaration):
    name: Identifier
    subtype: Expression
    aspects: Sequence[Aspect] = ()


@define(eq=False, repr=False)
class Handler(Node):
    parameter: Identifier | None
    choices: Sequence[Expression]
    statements: list[Statement]


@define(eq=False, repr=False)
class Block(Node):
    """What follows the `is` of a proper body, up to its `end`; also the inside of a block, accept or return."""

    declarations: list[Declaration]
    statements: list[Statement]
    handlers: Sequence[Handler]
    final: Guarded | None = None  # after `finally`


@define(eq=False, repr=False)
class Unit(Declaration):
    """A program unit. For a child unit `A.B.C`, `name` is `C` and `parent` is `A.B`."""

    name: Identifier
    parent: Expression | None
    aspects: Sequence[Aspect]


@define(eq=False, repr=False)
class Subprogram(Unit):
    """Every form of subprogram but an instance.

    `value` is what is renamed, the expression function's `Parenthesized` or `Aggregate`, or a formal
    subprogram's default: a name, a `Box`, a `NullLiteral`, or again an expression. `T'Destructor` is one `name`.
    """

    form: Literal["declaration", "abstract", "null", "expression", "renaming", "body", "stub"]
    profile: Profile
    value: Expression | None = None
    block: Block | None = None
    overriding: bool | None = None


@define(eq=False, repr=False)
class Package(Unit):
    visible: list[Declaration]
    private: list[Declaration]


@define(eq=False, repr=False)
class Body(Unit):
    kind: Literal["package", "task", "protected"]
    block: Block | None  # none in a stub


@define(eq=False, repr=False)
class Renaming(Unit):
    """Of a package, or of a generic unit (not wrapped in `Generic`)."""

    kind: Literal["package", "generic package", "generic procedure", "generic function"]
    renamed: Expression


@define(eq=False, repr=False)
class Instantiation(Unit):
    """Also a formal package."""

    kind: Literal["package", "procedure", "function"]
    generic: Expression
    actuals: Sequence[Association]
    overriding: bool | None = None


@define(eq=False, repr=False)
class Generic(Declaration):
    formals: Sequence[Node]  # `Parameter`, `TypeDeclaration`, `Subprogram`, `Instantiation`, `UseClause`, `Pragma`
    unit: Subprogram | Package


@define(eq=False, repr=False)
class Concurrent(Unit):
    """A task or protected type, or a single task or protected object."""

    kind: Literal["task", "protected"]
    is_type: bool
    discriminants: Sequence[Parameter]
    progenitors: Sequence[Expression]
    visible: list[Declaration]
    private: list[Declaration]


@define(eq=False, repr=False)
class Entry(Unit):
    """An entry declaration, or with `block` its body."""

    family: Expression | None
    index: Identifier | None  # a body's `for I in`
    profile: Profile
    barrier: Expression | None = None
    block: Block | None = None
    overriding: bool | None = None


@define(eq=False, repr=False)
class UseClause(Declaration):
    kind: Literal["package", "type", "all type"]
    names: Sequence[Expression]


@define(eq=False, repr=False)
class ComponentClause(Node):
    name: Expression
    position: Expression
    bits: Expression


@define(eq=False, repr=False)
class RepresentationClause(Declaration):
    """`for NAME use [at] VALUE`; a record layout has `components`, and its `at mod` as the value."""

    name: Expression
    value: Expression | None
    is_at: bool = False
    components: Sequence[ComponentClause] | None = None


@define(eq=False, repr=False)
class WithClause(Declaration):
    names: Sequence[Expression]
    is_limited: bool
    is_private: bool


@define(eq=False, repr=False)
class CompilationUnit(Node):
    context: Sequence[WithClause | UseClause | Pragma]
    item: Unit | Generic | None  # none for clauses or pragmas that end the file
    is_private: bool = False
    separate: Expression | None = None  # a subunit's parent


# Statements (RM 5, 6.5, 9, 11)


@define(eq=False, repr=False)
class SimpleStatement(Statement):
    """`name` is the label, loop, exception or entry; `value` the condition, message, delay or result."""

    kind: Literal["null", "terminate", "goto", "exit", "continue", "raise", "delay", "delay until", "requeue", "return"]
    name: Expression | None = None
    value: Expression | None = None
    condition: Expression | None = None  # GNAT's `when` on a return, raise or goto


@define(eq=False, repr=False)
class LocalDeclaration(Statement):
    """An object, a renaming or a use clause among statements. Its scope ends with their sequence."""

    declaration: Declaration


@define(eq=False, repr=False)
class Abort(Statement):
    names: Sequence[Expression]


@define(eq=False, repr=False)
class Label(Statement):
    name: Identifier


@define(eq=False, repr=False)
class Assignment(Statement):
    target: Expression
    value: Expression


@define(eq=False, repr=False)
class CallStatement(Statement):
    call: Expression  # `Broken` if the statement is cut off, since it may have been meant as an assignment


@define(eq=False, repr=False)
class Guarded(Node):
    """A branch of an if, select or parallel block statement. An `else` part has no condition."""

    condition: Expression | None
    statements: list[Statement]


@define(eq=False, repr=False)
class IfStatement(Statement):
    branches: Sequence[Guarded]


@define(eq=False, repr=False)
class Alternatives(Statement):
    """A select statement or a parallel block."""

    branches: Sequence[Guarded]
    chunk: Expression | Iterator | None = None
    kind: Literal["select", "select else", "then abort", "parallel"] = "select"


@define(eq=False, repr=False)
class CaseAlternative(Node):
    choices: Sequence[Expression]
    statements: list[Statement]


@define(eq=False, repr=False)
class CaseStatement(Statement):
    selector: Expression
    alternatives: Sequence[CaseAlternative]


@define(eq=False, repr=False)
class LoopStatement(Statement):
    name: Identifier | None
    condition: Expression | None
    iterator: Iterator | None
    statements: list[Statement]
    chunk: Expression | Iterator | None = None
    is_parallel: bool = False


@define(eq=False, repr=False)
class BlockStatement(Statement):
    name: Identifier | None
    block: Block


@define(eq=False, repr=False)
class ExtendedReturn(Statement):
    object: ObjectDeclaration
    block: Block | None


@define(eq=False, repr=False)
class Accept(Statement):
    name: Identifier
    index: Expression | None
    profile: Profile
    block: Block | None
