--  What the manual forbids and GNAT accepts, in declarations and context clauses.
limited with Ada.Containers.Vectors;  -- warning: illegal-library-unit 10.1.2(17)
limited with Ada.Strings.Unbounded;
package Whole_Views is
   package Lists is new Ada.Containers.Vectors (Positive, Integer);
   Empty : Ada.Strings.Unbounded.Unbounded_String := Ada.Strings.Unbounded.Null_Unbounded_String;
end Whole_Views;

package Repeated is
   type Port is range 1 .. 4;
   type Link (Port : Repeated.Port) is private;
   type Wire (Port : Port) is null record;  -- error: premature-use
   type Chain is record
      Next : access all Chain;  -- warning: syntax-error 3.10(6)
      Load : access all Port;  -- error: syntax-error 3.10(6)
   end record;
   Spare : access all Port;  -- error: syntax-error 3.10(6)
private
   type Link (Port : Port) is null record;  -- warning: premature-use
end Repeated;

package Scenes is
   type Brush;
   type Sponge;
   type Pen is tagged;
   type Canvas is tagged null record;
   procedure Paint (On : Canvas; Tool : Brush);  -- warning: illegal-primitive 3.9.2(12)
   procedure Draw (On : Canvas; Tool : Pen);  -- error: illegal-primitive 3.9.2(12)
   procedure Blot (On : Canvas; Tool : Sponge);  -- error: illegal-primitive 3.9.2(12)
   type Brush is tagged private;
   type Pen is tagged null record;
   type Sponge is tagged null record;
private
   type Brush is tagged null record;
end Scenes;

package Logs is
   type Log is tagged null record;
   procedure Flush (Item : Log) is null;
   procedure Put (Item : Log; Text : String; Level : Natural := 0) is null;
   procedure Mark (Item : Log; Text : String; Level : Natural) is null;
   type Quiet_Log is new Log with null record;
end Logs;

with Logs;
procedure Late_Bodies is
   type First is new Logs.Log with null record;
   type Second is new Logs.Log with null record;
   Main : First;
   overriding procedure Flush (Item : First) is begin null; end;  -- warning: declared-too-late 3.9.2(13)
   overriding procedure Flush (Item : Second) is begin null; end;  -- error: declared-too-late 3.9.2(13)
   procedure Say (Text : String) renames Main.Put;  -- warning: no-matching-subprogram 8.5.4(3)
   procedure Note (Text : String) renames Main.Mark;  -- error: no-matching-subprogram
   A, B : Logs.Quiet_Log;
   Same : Boolean := Logs."=" (X => A, Y => B);  -- warning: no-matching-operator 4.5(9)
begin
   null;
end Late_Bodies;

with Ada.Containers.Hashed_Sets;
with Ada.Strings.Unbounded.Hash;
package Titles is
   type Title is new Ada.Strings.Unbounded.Unbounded_String;
   package Sets is new Ada.Containers.Hashed_Sets (Title, Hash, "=");  -- warning: undeclared-name 3.2.3(6)
   Own : Title;
   Direct : Ada.Containers.Hash_Type := Hash (Own);  -- warning: undeclared-name 3.2.3(6)
end Titles;

with Ada.Containers;
with Titles; use Titles;
package Shelves is
   Expanded : Ada.Containers.Hash_Type := Titles.Hash (Own);  -- warning: undeclared-name 3.2.3(6)
   function Hash (Item : Integer) return Ada.Containers.Hash_Type is (0);
   Overloaded : Ada.Containers.Hash_Type := Hash (Own);  -- warning: undeclared-name 3.2.3(6)
end Shelves;

package Devices is
   type Handle is private;
private
   type Handle is record Number : Integer; end record;
end Devices;

package Devices.Disks is
   type Disk is new Handle;
end Devices.Disks;

with Devices.Disks;
package Devices.Tools is
   Boot : Disks.Disk;
   Early : Integer := Boot.Number;  -- error: no-such-component
private
   Late : Integer := Boot.Number;  -- warning: no-such-component 7.3.1(4)
end Devices.Tools;

package Preferred is
   type Word is tagged null record;
   function "=" (Left : String; Right : Word) return Boolean is (True);
   function Next return String is ("");
   function Next return Word is (null record);
   Last : Word;
   Differs : Boolean := Next /= Last;  -- warning: ambiguous-operator
   Equals : Boolean := Next = Last;  -- error: ambiguous-operator
   type Span is range 1 .. 9;
   function "abs" (Right : Span) return Span is (Right);
   function Size return Span is (1);
   function Size return Integer is (1);
   Overridden : Float := Float (abs Size);  -- warning: ambiguous-operator
   Predefined : Float := Float (-Size);  -- error: ambiguous-operator
end Preferred;

package Cells is
   type Cell is record Value : aliased Integer; end record;
   type Ref (Element : access constant Cell) is null record;
   function Peek (Item : aliased Cell) return access constant Cell is (Item'Access);
   function Value (Item : aliased Cell) return access constant Integer is
     (Peek (Item).Value'Access);  -- warning: illegal-access-attribute 3.10.2(28)
   function Whole (Item : aliased Cell) return Ref is
     (Element => Peek (Item).all'Access);  -- warning: illegal-statement 6.5(5.9)
end Cells;

package Counters is
   generic
      Count : access Integer;
   package Counter is end Counter;
   Plain : Integer;
   package Instance is new Counter (Plain'Access);  -- warning: not-aliased 3.10.2(24)
   Pointer : access Integer := Plain'Access;  -- error: not-aliased 3.10.2(24)
end Counters;
