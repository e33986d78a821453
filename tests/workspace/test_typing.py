"""While a legal line is typed, nothing is reported on other lines that was not reported before it was begun."""

import re

import pytest

from adalens.project.project import load_project
from adalens.project.settings import Settings
from adalens.workspace.workspace import Workspace

TEXT = """\
package Shapes is
   type Shape is tagged null record;
   type Lock is limited interface;
   type Circle is new Shape with null record;
   type Solid is abstract new Shape with private;
   type Color is (Red, Green, Blue);
   Sides : constant Integer;
   type Paint is new Color;
   generic
      type Held is limited new Lock with private;
   package Holders is end Holders;
   function Any (C : Circle) return Shape'Class is (C);
   Last : constant Paint := Blue;
   Third : constant Color := Color'Val (2);
   function Pick (
      Count : Integer;
      Shade : Color) return Integer is (Count);
private
   type Solid is abstract new Shape with null record;
   Sides : constant Integer := 3;
end Shapes;
"""


@pytest.mark.parametrize("start", ["type Lock", "type Circle", "type Solid", "type Color", "Sides", "Count"])
def test_a_half_typed_declaration_troubles_no_other_line(tmp_path, start):
    path, line = tmp_path / "shapes.ads", re.search(rf"{start}.*", TEXT)
    workspace = Workspace(load_project(Settings(runtime="builtin")))
    workspace.open(path, TEXT.replace(line[0], ""))

    def elsewhere():
        analysis = workspace.check(path)
        source = analysis.tree.source
        lines = ((source.line_and_column(source.offset(each.start))[0], each) for each in analysis.diagnostics)
        return {(number, each.rule.code) for number, each in lines if number != TEXT.count("\n", 0, line.start())}

    before, at = elsewhere(), line.start()
    for word in re.findall(r"\s*(?:\w+|\S)", line[0]):
        workspace.edit(path, at, at, word)
        at += len(word)
        assert elsewhere() <= before, TEXT[line.start() : at]
    assert workspace.check(path).diagnostics == []


def test_half_an_assignment_before_a_loop_leaves_the_variable_alone(tmp_path):
    path, workspace = tmp_path / "main.adb", Workspace(load_project(Settings(runtime="builtin")))
    workspace.open(path, "procedure Main (N : out Integer) is begin N := 0; N : loop N := 1; end loop; end Main;")
    assert "wrong-kind-of-name" not in [each.rule.code for each in workspace.check(path).diagnostics]
