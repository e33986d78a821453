"""What the server asks of the process that checks closed files.

The answer is lines of JSON: `{"path", "diagnostics"}` for each file that has or had any, and `{"done", "total"}`.
"""

from pathlib import Path
from typing import NamedTuple

from adalens.lsp.columns import Encoding
from adalens.project.settings import Settings


class Errand(NamedTuple):
    plan: dict[Settings, list[Path]]
    left_alone: set[Path]  # those of its folders whose closed files are not to be checked
    shown: list[Path]  # the files whose problems the editor has been given
    last_saved: Path | None
    encoding: Encoding
    shows_related: bool

    @property
    def has_work(self) -> bool:
        return any(root not in self.left_alone for roots in self.plan.values() for root in roots)
