-- Nothing follows from a unit that is not found.
-- unresolved
with Lost_Levels; use Lost_Levels;  -- error: unit-not-found
procedure Report (L : Lost_Levels.Level) is
   function Low (Text : String := "") return String is (Text);
begin
   case L is
      when Low => null;
      when others => null;
   end case;
end Report;

with Lost_Base;  -- error: unit-not-found
package Items is
   type Other is new Lost_Base.Root with null record;
   function "=" (L, R : Other'Class) return Boolean is (True);
   type Item is new Lost_Base.Root with null record;
end Items;

with Ada.Containers.Vectors;
with Items;
with Lost_Ids;  -- error: unit-not-found
procedure Mark (Id : Lost_Ids.Id) is
   function Same (L, R : Items.Item) return Boolean renames Items."=";
   type Slot is record
      Used : Boolean;
   end record;
   package Lists is new Ada.Containers.Vectors (Lost_Ids.Id, Slot);
   Slots : Lists.Vector;
begin
   Slots (Id).Used := True;
end Mark;

with Report.Types;  -- error: unit-not-found
procedure Client is
   use Report.Types;
begin
   null;
end Client;

with Ada.Calendar; use Ada.Calendar;
package Lost_Parent.Timer is  -- error: unit-not-found
   procedure Set (To : Clock.Reading) is null;
end Lost_Parent.Timer;

package Top is
   Count : Integer;
end Top;

package Top.Lost.Leaf is  -- error: unit-not-found
   Flag : Boolean := Count;  -- error: type-mismatch
end Top.Lost.Leaf;

package Board is
   type Port is private;
private
   type Port is mod 256;
end Board;

separate (Board.Lost)  -- error: unit-not-found
procedure Start is
   Serial : Board.Port := 16#F8#;
   Flag   : Boolean := Serial;  -- error: type-mismatch
begin
   null;
end Start;

with Lost_Types;  -- error: unit-not-found
procedure Spawn is
   function fork return Lost_Types.Id with Import;
   function Fork return Integer is (0);
begin
   null;
end Spawn;

with Lost_Overloads; use Lost_Overloads;  -- error: unit-not-found
procedure Unseen_Results is
   procedure Next (N : in out Integer) is null;
   function Step (N : in out Integer) return Integer is (N);
   K : constant Integer := 1;
   I : Integer;
begin
   Lost_Call (Next (K), Step (K));
   I := Next (K).Part;
   I := Step (K) (1);
   I := Step (K).all;
   I := Step (K);  -- error: not-a-variable
   Next (K);  -- error: not-a-variable
end Unseen_Results;

package Sinks is
   type Instance is tagged null record;
end Sinks;

package Left_Names is
   Size : Integer;
end Left_Names;

package Right_Names is
   Size : Integer;
end Right_Names;

private with Left_Names;
package Lost_Root.Leaf is  -- error: unit-not-found
   X : Integer := Left_Names.Size;
end Lost_Root.Leaf;

with Left_Names, Right_Names; use Left_Names, Right_Names;
package body Sinks.Files is  -- error: unit-not-found
   function Count (Self : Instance) return Integer is (Self.Lines + Size);
end Sinks.Files;
