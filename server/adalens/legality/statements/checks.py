"""The pragmas that choose which checks are made (RM 11.4.2, 11.5), with GNAT's further names."""

from adalens.declare.items import Item
from adalens.diagnostics.catalogue.names import UNDECLARED_NAME
from adalens.legality.rules import declaration_rule, statement_rule
from adalens.model.printing import listed
from adalens.resolve.core.context import Context
from adalens.resolve.names.undeclared import spelling
from adalens.syntax import nodes
from adalens.syntax.names import direct_key

_POLICIES = ("Check", "Ignore", "Disable", "Suppressible")
_ASSERTIONS = (
    "Assert Static_Predicate Dynamic_Predicate Pre Post Type_Invariant Default_Initial_Condition Assert_And_Cut Assume "
    "Contract_Cases Debug Ghost Ghost_Predicate Initial_Condition Invariant Loop_Invariant Loop_Variant Postcondition "
    "Precondition Predicate Refined_Post Statement_Assertions Subprogram_Variant Policy Runtime Static"
).split()
_CLASS_WIDE = ["Pre", "Post", "Type_Invariant", "Invariant"]
_KINDS = (
    "Access Accessibility Alignment Allocation Discriminant Division Duplicated_Tag Elaboration Index Length Overflow "
    "Predicate Program_Error Raise Range Storage Tag Tampering Tasking Validity Characters_Assertion "
    "Containers_Assertion Interfaces_Assertion IO_Assertion Numerics_Assertion Strings_Assertion System_Assertion"
).split()
_CHECKS = ["All_Checks", "Container_Checks", "Atomic_Synchronization", *(f"{each}_Check" for each in _KINDS)]


def _require(context: Context, name: nodes.Node, known: list[str], what: str, clause: str, help: str = "") -> None:
    if isinstance(name, nodes.Identifier) and name.key and name.key not in map(str.lower, known):
        advice, fixes = spelling(name, known)
        context.report(UNDECLARED_NAME, name, f"`{name.text}` is not {what}", clause, help=advice or help, fixes=fixes)


def _check_kind(context: Context, name: nodes.Node) -> None:
    """Newer GNATs have levels of assertion, which a configuration pragma declares."""
    if isinstance(name, nodes.Attribute):
        _require(context, name.prefix, _CLASS_WIDE, "a kind of assertion that can be class-wide", "11.4.2(9)")
    if not isinstance(name, nodes.Identifier) or name.key in map(str.lower, _ASSERTIONS):
        return
    if spelling(name, _ASSERTIONS)[0]:
        _require(context, name, _ASSERTIONS, "a kind of assertion", "11.4.2(9)")
    elif "assertion_level" not in context.file.configuration.pragmas:
        message = f"`{name.text}` is not a kind of assertion, unless it is a level that the project declares"
        context.tolerate(UNDECLARED_NAME, name, message, "11.4.2(9)")


def _may_declare_checks(context: Context) -> bool:
    """GNAT's pragma Check_Name does so for all units that depend on its own."""
    file, withs = context.file, context.place.withs
    units = (file.loader.declaration(each) for each in withs.units if file.loader)
    files = {file, *(each.region.file for each in units if each is not None)}
    is_configured = "check_name" in file.configuration.pragmas
    return is_configured or any("check_name" in each.source.text.lower() for each in files)


@statement_rule(nodes.Pragma)
def check_names(context: Context, node: nodes.Pragma) -> None:
    if node.name.key == "assertion_policy":
        for argument in node.arguments:
            help = f"write {listed([f'`{each}`' for each in _POLICIES[:2]], 'or')}"
            _require(context, argument.value, [*_POLICIES], "an assertion policy", "11.4.2(9)", help)
            for choice in argument.choices:
                _check_kind(context, choice)
    elif node.name.key in ("suppress", "unsuppress") and node.arguments:
        name = node.arguments[0].value
        if direct_key(name) not in map(str.lower, _CHECKS) and not _may_declare_checks(context):
            _require(context, name, _CHECKS, "the name of a check", "11.5(6)")


@declaration_rule(nodes.Pragma)
def check_names_among_declarations(item: Item, node: nodes.Pragma) -> None:
    check_names(item.context(), node)
