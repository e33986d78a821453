"""Sizes that depend on the machine are held against a program only where its target is stated."""

import pytest

from adalens.project.project import load_project
from adalens.project.settings import Settings
from adalens.workspace.workspace import Workspace

PROGRAM = """\
with System;
package Vectors is
   type Link is access Integer with Size => 32;
   type Table is array (1 .. 4) of System.Address with Component_Size => 32;
   type Count is new Integer with Size => 16;
end Vectors;
"""


@pytest.mark.parametrize(("target", "lines"), [(None, [5]), ("arm-eabi", [5]), ("aarch64-elf", [3, 4, 5]), ("avr", [])])
def test_sizes_follow_the_target(tmp_path, target, lines):
    workspace, path = Workspace(load_project(Settings(runtime="builtin", target=target))), tmp_path / "vectors.ads"
    workspace.open(path, PROGRAM)
    analysis = workspace.check(path)
    found = [(analysis.tree.source.line_and_column(each.start)[0] + 1, each.rule.code) for each in analysis.diagnostics]
    assert sorted(found) == [(line, "illegal-representation") for line in lines]
