"""Saying that a unit was not found, and what to do about it (RM 10.1.4)."""

from adalens.declare.units import dotted
from adalens.diagnostics.catalogue import names as rules
from adalens.resolve.core.context import Context
from adalens.syntax import nodes

PREDEFINED_ROOTS = frozenset(
    "ada system interfaces gnat text_io calendar unchecked_conversion unchecked_deallocation sequential_io direct_io "
    "io_exceptions machine_code".split()
)


def report_missing(context: Context, name: nodes.Expression, what: str = "unit") -> None:
    message = f"cannot find the {what} {context.quote(name)}"
    if dotted(name).partition(".")[0] in PREDEFINED_ROOTS:
        help = "install GNAT, or name its `adainclude` folder with `--runtime` or the setting `runtime`"
        context.report(rules.PREDEFINED_UNIT_NOT_FOUND, name, f"{message}, so its uses are not checked", help=help)
    else:
        help = "add its folder with `-I` or the setting `includeDirs`, or its project with `-P` or `projectFile`"
        context.report(rules.UNIT_NOT_FOUND, name, message, help=help)
