"""What the checks of one file share."""

import os
import traceback
from collections.abc import Callable as Function
from types import TracebackType

from adalens.declare.items import Item
from adalens.diagnostics.catalogue.general import INTERNAL_ERROR, LIMIT_EXCEEDED
from adalens.diagnostics.diagnostic import Diagnostic
from adalens.model.regions import File
from adalens.syntax import nodes


class Walk:
    def __init__(self, file: File, defer: Function[[Function[[], None]], None]) -> None:
        self.file = file
        self.defer = defer
        self.bodies: dict[nodes.Node, Item] = {}  # kept only for editors

    def guard(self, node: nodes.Node) -> "_Guard":
        return _Guard(self, node)

    def report_failure(self, node: nodes.Node, error: Exception) -> None:
        """A fault of ours costs one construct, not the file."""
        if isinstance(error, RecursionError):
            rule, message = LIMIT_EXCEEDED, "this depends on too long a chain of declarations or operations"
        else:
            frame = traceback.extract_tb(error.__traceback__)[-1]
            where = f"{os.path.basename(frame.filename)}:{frame.lineno}"
            rule, message = INTERNAL_ERROR, f"adalens failed here: {type(error).__name__}: {error} ({where})"
        self.file.diagnostics.append(Diagnostic(rule, self.file.source, node.start, node.end, message))


class _Guard:
    def __init__(self, walk: Walk, node: nodes.Node) -> None:
        self._walk, self._node = walk, node

    def __enter__(self) -> None:
        pass

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, trace: TracebackType | None
    ) -> bool:
        if isinstance(error, Exception):
            self._walk.report_failure(self._node, error)
        return isinstance(error, Exception)
