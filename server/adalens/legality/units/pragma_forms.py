"""The arguments and the places that language-defined pragmas have (RM 2.8, 10.1.5(8), 11.4.2, 11.5, Annex L)."""

from adalens.declare.items import Item
from adalens.diagnostics.catalogue.legality import ILLEGAL_ASPECT
from adalens.legality.rules import declaration_rule, statement_rule
from adalens.lookup.damage import has_syntax_errors
from adalens.model.printing import counted, listed
from adalens.model.regions import Region
from adalens.resolve.core.context import Context, Fault
from adalens.syntax import nodes
from adalens.syntax.names import choice_key, direct_key

_ANY = 1 << 16
# The least and the most arguments, as GNAT allows them.
_COUNTS = {
    "assert": (1, 2, "11.4.2(3)"),
    "assertion_policy": (1, _ANY, "11.4.2(6)"),
    "elaborate": (1, _ANY, "10.2.1(20)"),
    "elaborate_all": (1, _ANY, "10.2.1(21)"),
    "inline": (1, _ANY, "J.15.1(2)"),
    "list": (1, 1, "2.8(21)"),
    "no_return": (1, _ANY, "J.15.2(2)"),
    "optimize": (1, 1, "2.8(23)"),
    "page": (0, 0, "2.8(22)"),
    "preelaborable_initialization": (1, 1, "10.2.1(4.2)"),
    "suppress": (1, 2, "11.5(4)"),
    "unsuppress": (1, 2, "11.5(4.1)"),
}
_OF_ASSERT = ("check", "message")
_WORDS = {"list": ("On", "Off"), "optimize": ("Time", "Space", "Off")}
_AMONG_DECLARATIONS = {"assertion_policy": "11.4.2(7)", "suppress": "11.5(5)", "unsuppress": "11.5(5)"}
_CONFIGURATION_PRAGMAS = frozenset(
    "detect_blocking locking_policy normalize_scalars partition_elaboration_policy priority_specific_dispatching "
    "profile queuing_policy task_dispatching_policy".split()
)


def _argument_fault(node: nodes.Pragma) -> Fault | None:
    key, arguments = node.name.key, node.arguments
    least, most, clause = _COUNTS[key]
    names = [choice_key(each) for each in arguments]
    if key == "assert" and not set(names) <= {"", *_OF_ASSERT}:
        return None  # SPARK's levels of assertion
    if len(arguments) < least:
        return "needs an argument", clause
    if len(arguments) > most:
        return f"takes at most {counted(most, 'argument')}" if most else "takes no arguments", clause
    if key in _WORDS and direct_key(arguments[0].value) not in map(str.lower, _WORDS[key]):
        return f"takes {listed([f'`{each}`' for each in _WORDS[key]], 'or')}", clause
    if key == "assert":
        if any(name not in ("", wanted) for name, wanted in zip(names, _OF_ASSERT, strict=False)):
            return "takes `Check`, and then `Message`", clause
    elif key == "assertion_policy":
        if len(arguments) > 1 and not all(each.choices for each in arguments):
            return "takes one policy, or a kind of assertion and `=>` before each", clause
    elif key in _AMONG_DECLARATIONS and not isinstance(arguments[0].value, nodes.Identifier):
        return "takes the name of a check", clause
    return None


def _place_fault(key: str, region: Region, is_statement: bool) -> Fault | None:
    if key in _CONFIGURATION_PRAGMAS and region.kind != "context":
        return "configures the whole program, so it stands before all units, or in `gnat.adc`", "10.1.5(8)"
    if is_statement and key in _AMONG_DECLARATIONS:
        return "stands among declarations, not statements", _AMONG_DECLARATIONS[key]
    if is_statement and key == "no_return":
        return "stands among the declarations, after what it names", "J.15.2(3)"
    return None


def _check(context: Context, node: nodes.Pragma, *, is_statement: bool) -> None:
    key = node.name.key
    fault = _place_fault(key, context.place.region, is_statement) or (_argument_fault(node) if key in _COUNTS else None)
    if fault is not None and not has_syntax_errors(context.file):
        context.report(ILLEGAL_ASPECT, node, f"pragma `{node.name.text}` {fault[0]}", fault[1])


@declaration_rule(nodes.Pragma)
def check_form(item: Item, node: nodes.Pragma) -> None:
    _check(item.context(), node, is_statement=False)


@statement_rule(nodes.Pragma)
def check_form_among_statements(context: Context, node: nodes.Pragma) -> None:
    _check(context, node, is_statement=True)
