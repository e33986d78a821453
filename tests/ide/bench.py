"""Ada text in a workspace of its own. In a test's text, `¦` marks the cursor."""

from pathlib import Path

from adalens.project.project import load_project
from adalens.project.settings import Settings
from adalens.workspace.workspace import Workspace

FOLDER = Path("/no such folder").absolute()

DECLARATIONS = """\
   package Units is
      type Meters is range 0 .. 10_000;
   end Units;
   type Color is (Red, Green, Blue);
   type Light is (Red, Amber, Green);
   type Byte is mod 256;
   type Row is array (Positive range <>) of Integer;
   type Pair is record
      X, Y : Integer;
   end record;
   Kilo : constant := 1_000;
   I, Count : Integer := 0;
   U : Byte := 0;
   F : Float := 0.0;
   A, B : Boolean := False;
   C : Color := Blue;
   S : String (1 .. 3) := "abc";
   R : Row (1 .. 1) := (1 => 0);
   P, Q : Pair := (0, 0);
   M : Units.Meters := 0;
   function "+" (Left, Right : Pair) return Pair is (Left);
   procedure Put (Item : Color) is null;
   procedure Put (Item : Light) is null;
   procedure Put (Item : Float; Fore : Natural := 2; Aft : Natural := 3) is null;
"""


def program(statements="null;", declarations=""):
    return f"procedure Main is\n{DECLARATIONS}   {declarations}\nbegin\n   {statements}\nend Main;\n"


class Bench:
    def __init__(self, text, **others):
        """`others` are specs, by the name of their file."""
        files = [FOLDER / f"{name}.ads" for name in others]
        self.workspace = Workspace(load_project(Settings(runtime="builtin"), files=files, lenient=True))
        self.path = FOLDER / "main.adb"
        self.cursor = text.find("¦")
        self.text = text.replace("¦", "")
        for name, other in others.items():
            self.workspace.open(FOLDER / f"{name}.ads", other)
        self.workspace.open(self.path, self.text)

    @property
    def analysis(self):
        return self.workspace.check(self.path)

    @property
    def messages(self):
        return [f"{each.rule.code}: {each.message}" for each in self.analysis.diagnostics]
