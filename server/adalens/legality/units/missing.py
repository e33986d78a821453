"""Saying that a unit was not found, and what to do about it (RM 10.1.4). Only an unexplained absence is an error."""

from pathlib import Path

from adalens.declare.units import dotted
from adalens.diagnostics.catalogue import names as rules
from adalens.diagnostics.catalogue.guesses import AMBIGUOUS_UNIT
from adalens.diagnostics.diagnostic import Note, Severity
from adalens.model.absence import Absence, Cause
from adalens.resolve.core.context import Context
from adalens.syntax import nodes
from adalens.text.source import Source

PREDEFINED_ROOTS = frozenset(
    "ada system interfaces gnat text_io calendar unchecked_conversion unchecked_deallocation sequential_io direct_io "
    "io_exceptions machine_code".split()
)
_NAMED = 4  # files or dependencies in one report
_ADD_IT = "add its folder with `-I` or the setting `includeDirs`, or its project with `-P` or `projectFile`"


def report_missing(context: Context, name: nodes.Expression, what: str = "unit") -> None:
    loader, unit = context.file.loader, dotted(name)
    absence = loader.absence(unit, what == "body of") if loader else Absence()
    message = f"cannot find the {what} {context.quote(name)}"
    is_predefined = unit.partition(".")[0] in PREDEFINED_ROOTS
    if absence.cause is Cause.UNSETTLED:
        message = f"{len(absence.names)} files could be meant by {context.quote(name)}, so its uses are not checked"
        help = "name the project with `-P` or `projectFile`, or the right folder with `-I` or `includeDirs`"
        context.report(AMBIGUOUS_UNIT, name, message, help=help, notes=_notes(absence, "one is here"))
    elif absence.cause is not Cause.UNDECLARED:
        rule = rules.PREDEFINED_UNIT_NOT_FOUND if is_predefined else rules.UNIT_NOT_FOUND
        reason, help, notes = _explanation(absence)
        diagnostic = context.diagnostic(rule, name, f"{message}{reason}", "", help=help, notes=notes)
        diagnostic.level = Severity.INFORMATION
        context.emit(diagnostic)
    elif is_predefined:
        help = "install GNAT, or name its `adainclude` folder with `--runtime` or the setting `runtime`"
        context.report(rules.PREDEFINED_UNIT_NOT_FOUND, name, f"{message}, so its uses are not checked", help=help)
    else:
        context.report(rules.UNIT_NOT_FOUND, name, message, help=_ADD_IT)


def _explanation(absence: Absence) -> tuple[str, str, list[Note]]:
    """The rest of the message, the help and the notes."""
    if absence.cause is Cause.DEPENDENCY:
        *others, last = [*absence.names[:_NAMED], *["others"] * (len(absence.names) > _NAMED)]
        lacking = f"{', '.join(others)} and {last} are" if others else f"{last} is"
        return f", perhaps because {lacking} missing", absence.remedy, []
    if absence.cause is Cause.UNRELATED:
        return " that goes with this body", _ADD_IT, _notes(absence, "this one goes with another")
    if absence.cause is Cause.GENERATED:
        return ", which a build would generate", "build the project once", _notes(absence, "from this template")
    help = "add its folder to the project's sources, import its project, or choose another scenario with `-X`"
    return " among the project's sources", help, _notes(absence, "this file declares it")


def _notes(absence: Absence, message: str) -> list[Note]:
    return [Note(message, Source(Path(path), "")) for path in absence.names[:_NAMED]]
