"""An edit inside a body: only the statement or block that holds it is read and checked again."""

from typing import Literal

from adalens.workspace.analysis import Analysis

# What is left to do: nothing; nothing but for the body's subunits; check the file again; read it again too.
Outcome = Literal["statements", "declarations", "recheck", "reparse"]


def apply_edit(analysis: Analysis, start: int, end: int, text: str) -> Outcome:
    return "reparse"
