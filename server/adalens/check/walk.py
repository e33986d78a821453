"""What the checks of one file share: the work that is waiting, and what an edit needs to find its own."""

import os
import traceback
from collections.abc import Callable as Function
from typing import TypeVarTuple

from adalens.declare.items import Item
from adalens.diagnostics.catalogue.general import INTERNAL_ERROR, LIMIT_EXCEEDED
from adalens.diagnostics.diagnostic import Diagnostic
from adalens.model.regions import File, Region
from adalens.model.results import ACTIVE, Owner, Work
from adalens.syntax import nodes

Values = TypeVarTuple("Values")


class Walk:
    def __init__(self, file: File) -> None:
        self.file = file
        self.jobs: dict[Owner, Function[[], None]] = {}  # in the order in which they are to run
        # Kept only for editors: each checked item, and the region of each package specification and body.
        self.items: dict[nodes.Node, Item] = {}
        self.regions: dict[nodes.Node, Region] = {}

    def perform(self, node: nodes.Node, work: Work, function: Function[[*Values], object], *values: *Values) -> None:
        """Do an owner's work. A fault of ours costs that one construct, not the file."""
        ACTIVE.append((self.file.results, (node, work)))
        try:
            function(*values)
        except Exception as error:
            self._report_failure(node, error)
        finally:
            ACTIVE.pop()

    def _report_failure(self, node: nodes.Node, error: Exception) -> None:
        if isinstance(error, RecursionError):
            rule, message = LIMIT_EXCEEDED, "this depends on too long a chain of declarations or operations"
        else:
            frame = traceback.extract_tb(error.__traceback__)[-1]
            where = f"{os.path.basename(frame.filename)}:{frame.lineno}"
            rule, message = INTERNAL_ERROR, f"adalens failed here: {type(error).__name__}: {error} ({where})"
        shown = _brief(node)
        self.file.results.report(Diagnostic(rule, self.file.source, shown.start, shown.end, message))


def _brief(node: nodes.Node) -> nodes.Node:
    """So that a whole package is never underlined."""
    if isinstance(node, nodes.CompilationUnit) and node.item is not None:
        node = node.item
    if isinstance(node, nodes.Generic):
        node = node.unit
    if isinstance(node, (nodes.Unit, nodes.TypeDeclaration)):
        return node.name
    return nodes.Node(node.start, node.start) if isinstance(node, nodes.Block) else node
